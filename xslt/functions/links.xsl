<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids, and the links that point at them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:key name="ids" use="normalize-space()" match="@gml:id | @xml:id | @id[f:is-id(.)]"/>
  <xsl:key name="ids-in-any-case" use="lower-case(normalize-space())" match="@gml:id | @xml:id | @id[f:is-id(.)]"/>

  <!-- A plain id attribute is an xs:ID in SWE Common and ISO 19139. Elsewhere it may mean anything. -->
  <xsl:function name="f:is-id" as="xs:boolean">
    <xsl:param name="id" as="attribute()"/>
    <xsl:sequence select="exists($id/parent::swe:*) or starts-with(namespace-uri($id/..), 'http://www.isotc211.org/')"/>
  </xsl:function>

  <xsl:function name="f:href" as="xs:string">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="normalize-space($element/@xlink:href)"/>
  </xsl:function>

  <!-- The id in "#id", or in the XPointer forms that GML allows: #xpointer(id('id')), #xpointer(//*[@gml:id='id']). -->
  <xsl:function name="f:fragment" as="xs:string">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="if (starts-with($href, '#xpointer('))
                          then string(tokenize($href, '[&quot;'']')[2]) else substring($href, 2)"/>
  </xsl:function>

  <!-- Two at most: enough to tell that a link is ambiguous. -->
  <xsl:function name="f:local-targets" as="element()*">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:if test="starts-with($href, '#')">
      <xsl:variable name="id" as="xs:string" select="f:fragment($href)"/>
      <xsl:sequence select="
          if (contains($id, '%')) then $targets-by-escaped-id(upper-case($id))
          else key('ids', $id, root($link))[position() le 2] ! .."/>
    </xsl:if>
  </xsl:function>

  <xsl:variable name="targets-by-escaped-id" as="map(xs:string, element())" select="map:merge(
      /descendant::*/(@gml:id | @xml:id | @id[f:is-id(.)]) ! map:entry(upper-case(encode-for-uri(.)), ..))"/>

  <xsl:function name="f:lacks-hash" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:sequence select="$href and not(contains($href, '/')) and exists(key('ids', $href, root($link)))"/>
  </xsl:function>

  <xsl:function name="f:is-external-link" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:sequence select="$href and not(starts-with($href, '#') or f:lacks-hash($link))"/>
  </xsl:function>

  <!-- The value of a GML property, inline or behind a local link that has one target. -->
  <xsl:function name="f:content" as="element()?">
    <xsl:param name="property" as="element()?"/>
    <xsl:sequence select="if ($property/*) then $property/*[1] else $property ! f:local-targets(.)[last() = 1]"/>
  </xsl:function>

  <!-- False where a link leads out of the document, or to no one place in it. -->
  <xsl:function name="f:is-at-hand" as="xs:boolean">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="exists(f:content($property)) or not(f:href($property))"/>
  </xsl:function>

</xsl:stylesheet>
