<?xml version="1.0" encoding="UTF-8"?>
<!-- What fix.xsl and convert.xsl share. Each decides on a plan: edits, and notes that tell the user about them. Here
     the edits are made to a copy of the tree. The command line takes the plan instead, and edits the file's text. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:output method="xml" encoding="UTF-8" indent="no"/>
  <xsl:mode name="repair:copy" on-no-match="shallow-copy"/>

  <xsl:param name="repair:plan-only" as="xs:boolean" select="false()"/>

  <!-- New text for an element that has no child elements. As many words as it had take their places one by one, so
       that a list keeps its layout. Any other text takes the place of all its words. -->
  <xsl:function name="repair:set-text" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="map {'element': $element, 'value': $text}"/>
  </xsl:function>

  <!-- Replaces or adds an attribute. Without a value, removes it. -->
  <xsl:function name="repair:set-attribute" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="name" as="xs:QName"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="map {'element': $element, 'attribute': $name, 'value': $value}"/>
  </xsl:function>

  <xsl:function name="repair:set" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="if ($node instance of attribute())
        then repair:set-attribute($node/.., node-name($node), $value) else repair:set-text($node, $value)"/>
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
    <xsl:param name="edits" as="map(*)*" required="yes"/>
    <xsl:param name="notes" as="map(*)*" required="yes"/>
    <xsl:param name="verb" as="xs:string" required="yes"/>
    <xsl:choose>
      <xsl:when test="$repair:plan-only">
        <xsl:sequence select="map {'edits': $edits, 'notes': $notes}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$notes">
          <xsl:message select="(if (?done) then $verb else 'left') || ': ' || ?message"/>
        </xsl:for-each>
        <xsl:variable name="by-element" as="map(xs:string, map(*)+)"
            select="map:merge($edits ! map:entry(generate-id(?element), .), map {'duplicates': 'combine'})"/>
        <xsl:for-each select="node()">
          <xsl:text>&#10;</xsl:text>
          <xsl:apply-templates select="." mode="repair:copy">
            <xsl:with-param name="edits" select="$by-element" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:for-each>
        <xsl:text>&#10;</xsl:text>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="repair:copy">
    <xsl:param name="edits" as="map(*)" tunnel="yes"/>
    <xsl:variable name="own" as="map(*)*" select="$edits(generate-id())"/>
    <xsl:variable name="text" as="xs:string?" select="$own[empty(?attribute)]?value"/>
    <xsl:copy>
      <xsl:copy-of select="@*[not(node-name() = $own[empty(?value)]?attribute)]"/>
      <xsl:for-each select="$own[exists(?attribute) and exists(?value)]">
        <xsl:attribute name="{?attribute}" namespace="{namespace-uri-from-QName(?attribute)}" select="?value"/>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="exists($text)">
          <xsl:sequence select="repair:reworded(., $text)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates mode="#current"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
  </xsl:template>

  <!-- The children of an element with its new text. White space and comments stay where they are. -->
  <xsl:function name="repair:reworded" as="node()*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="word-for-word" as="xs:boolean"
        select="count(tokenize($text)) = count($element/text() ! tokenize(.))"/>
    <xsl:iterate select="$element/node()[$text or not(self::text())]">
      <xsl:param name="words" as="xs:string*" select="if ($word-for-word) then tokenize($text) else $text"/>
      <xsl:variable name="gaps" as="xs:string*" select="self::text() ! tokenize(., '\S+')"/>
      <xsl:variable name="count" as="xs:integer" select="max((count($gaps) - 1, 0))"/>
      <xsl:choose>
        <xsl:when test="$count = 0">
          <xsl:sequence select="."/>
        </xsl:when>
        <xsl:when test="$word-for-word">
          <xsl:value-of select="for-each-pair($gaps, subsequence($words, 1, $count), concat#2), $gaps[last()]" separator=""/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="$gaps[1] || $words || $gaps[last()]"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="words" select="subsequence($words, $count + 1)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
