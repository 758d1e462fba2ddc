<?xml version="1.0" encoding="UTF-8"?>
<!-- The location of a finding, as fn:path writes it but without its cost, which is quadratic in siblings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Built only if a finding lies far down a long list of siblings. -->
  <xsl:variable name="positions-in-long-lists" as="map(xs:string, xs:integer)"
      select="map:merge(/descendant::*[*[100]] ! f:positions-of-children(.))"/>

  <xsl:function name="f:positions-of-children" as="map(xs:string, xs:integer)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:for-each-group select="$parent/*" group-by="node-name()">
      <xsl:sequence select="current-group() ! map:entry(generate-id(), position())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:location" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:value-of>
      <xsl:for-each select="$node/ancestor-or-self::*">
        <xsl:value-of select="'/Q{' || namespace-uri() || '}' || local-name() || '[' || (
            if (preceding-sibling::*[100]) then $positions-in-long-lists(generate-id())
            else count(preceding-sibling::*[node-name() eq node-name(current())]) + 1) || ']'"/>
      </xsl:for-each>
      <xsl:value-of select="$node/self::attribute()
          ! ('/@' || ('Q{' || namespace-uri() || '}')[namespace-uri($node)] || local-name())"/>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
