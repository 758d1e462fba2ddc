<?xml version="1.0" encoding="UTF-8"?>
<!-- Each of fix.xsl and convert.xsl decides on a plan: edits, and notes that tell the user about them. As stylesheets
     they make the edits to a copy of the tree. The command line takes the plan instead, and edits the file's text. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="common/copy.xsl"/>

  <xsl:output method="xml" encoding="UTF-8" indent="no"/>

  <xsl:param name="repair:plan-only" as="xs:boolean" select="false()"/>

  <!-- New text for an element that has no child elements. As many words as it had take their places one by one, so
       that a list keeps its layout. Any other text takes the place of all its words. -->
  <xsl:function name="repair:set-text" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="map {'kind': 'text', 'element': $element, 'value': $text}"/>
  </xsl:function>

  <!-- Replaces or adds an attribute. Without a value, removes it. -->
  <xsl:function name="repair:set-attribute" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="name" as="xs:QName"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="map {'kind': 'attribute', 'element': $element, 'name': $name, 'value': $value}"/>
  </xsl:function>

  <xsl:function name="repair:set" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="if ($node instance of attribute())
        then repair:set-attribute($node/.., node-name($node), $value) else repair:set-text($node, $value)"/>
  </xsl:function>

  <xsl:function name="repair:declare" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="namespace" as="xs:string"/>
    <xsl:sequence select="map {'kind': 'prefix', 'element': $element, 'name': $prefix, 'value': $namespace}"/>
  </xsl:function>

  <xsl:function name="repair:rename" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="local-name" as="xs:string"/>
    <xsl:sequence select="map {'kind': 'name', 'element': $element, 'name': repair:name-like($element, $local-name)}"/>
  </xsl:function>

  <!-- Each child element once, in the order wanted, among or within new elements. A child takes along the comments and
       white space before it. -->
  <xsl:function name="repair:set-children" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="children" as="item()*"/>
    <xsl:sequence select="map {'kind': 'children', 'element': $element, 'children': $children}"/>
  </xsl:function>

  <!-- An attribute is a map of its name and its value. -->
  <xsl:function name="repair:new-element" as="map(*)">
    <xsl:param name="name" as="xs:QName"/>
    <xsl:param name="attributes" as="map(*)*"/>
    <xsl:param name="children" as="item()*"/>
    <xsl:sequence select="map {'name': $name, 'attributes': $attributes, 'children': $children}"/>
  </xsl:function>

  <!-- A name with the namespace and the prefix of another. -->
  <xsl:function name="repair:name-like" as="xs:QName">
    <xsl:param name="model" as="node()"/>
    <xsl:param name="local-name" as="xs:string"/>
    <xsl:sequence select="QName(namespace-uri($model), (prefix-from-QName(node-name($model)) ! (. || ':'))
        || $local-name)"/>
  </xsl:function>

  <!-- Where several edits would change one thing, the first stands. -->
  <xsl:function name="repair:distinct-edits" as="map(*)*">
    <xsl:param name="edits" as="map(*)*"/>
    <xsl:for-each-group select="$edits" group-by="generate-id(?element) || ' ' || ?kind || ' ' || ?name">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Says that something was done, or left, in so many places, of which the element is the first. -->
  <xsl:function name="repair:note" as="map(*)">
    <xsl:param name="done" as="xs:boolean"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="places" as="xs:integer"/>
    <xsl:param name="message" as="xs:string"/>
    <xsl:sequence select="map {'done': $done, 'element': $element, 'places': $places, 'message': $message}"/>
  </xsl:function>

  <xsl:template name="repair:deliver">
    <xsl:context-item as="document-node()" use="required"/>
    <xsl:param name="plan" as="map(*)" required="yes"/>
    <xsl:param name="verb" as="xs:string" required="yes"/>
    <xsl:choose>
      <xsl:when test="$repair:plan-only">
        <xsl:sequence
            select="map:put($plan, 'gaps', $all-series[repair:is-folded(.)] ! repair:declared-gaps(.))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$plan?notes, $plan?hints">
          <xsl:message select="(if (?done) then $verb else 'left') || ': ' || ?message"/>
        </xsl:for-each>
        <xsl:for-each select="repair:edited(., $plan?edits)/node()">
          <xsl:text>&#10;</xsl:text>
          <xsl:sequence select="."/>
        </xsl:for-each>
        <xsl:text>&#10;</xsl:text>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
