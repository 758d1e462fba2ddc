<?xml version="1.0" encoding="UTF-8"?>
<!-- Collects the schemas that namespaces.xml reaches: whole, with a catalog, for editors, and lean for the validator. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="gml-3.2.2.xsl"/>
  <xsl:include href="lean.xsl"/>
  <xsl:include href="timeseriesml.xsl"/>

  <xsl:output indent="yes"/>
  <xsl:mode name="offline" on-no-match="shallow-copy"/>

  <xsl:param name="ogc" as="xs:string" required="yes"/>
  <xsl:param name="ratings" as="xs:string" required="yes"/>
  <xsl:param name="w3c" as="xs:string" required="yes"/>

  <xsl:variable name="roots" as="element()+" select="/namespaces/*"/>
  <xsl:variable name="checked" as="element()+" select="doc('../../../schematron/namespaces.xml')/*/checked"/>

  <!-- Keyed by official address. -->
  <xsl:variable name="schemas" as="map(xs:string, document-node())" select="build:reach($roots/@address, map {})"/>
  <xsl:variable name="addresses" as="xs:string+" select="sort(map:keys($schemas))"/>

  <xsl:template match="/">
    <xsl:for-each select="$addresses">
      <xsl:result-document href="{build:path(.)}" indent="no">
        <xsl:apply-templates select="$schemas(.)" mode="offline">
          <xsl:with-param name="address" select="." tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:result-document>
    </xsl:for-each>
    <xsl:call-template name="lean"/>
    <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <xsl:for-each select="$roots">
        <uri name="{build:namespace(.)}" uri="{build:path(@address)}"/>
      </xsl:for-each>
      <xsl:for-each select="$addresses ! (., replace(., '^http:', 'https:'))">
        <system systemId="{.}" uri="{build:path(.)}"/>
        <uri name="{.}" uri="{build:path(.)}"/>
      </xsl:for-each>
    </catalog>
  </xsl:template>

  <!-- Relative locations work in a tool that knows nothing of catalogs. -->
  <xsl:template match="@schemaLocation[starts-with(., 'http:')]" mode="offline">
    <xsl:param name="address" as="xs:string" tunnel="yes"/>
    <xsl:attribute name="schemaLocation"
        select="string-join(tail(tokenize(build:path($address), '/')) ! '../') || build:path(.)"/>
  </xsl:template>

  <xsl:function name="build:reach" as="map(xs:string, document-node())">
    <xsl:param name="wanted" as="xs:string*"/>
    <xsl:param name="found" as="map(xs:string, document-node())"/>
    <xsl:variable name="new" as="map(xs:string, document-node())"
        select="map:merge(distinct-values($wanted)[not(map:contains($found, .))] ! map:entry(., build:read(.)))"/>
    <xsl:sequence select="if (map:size($new) = 0) then $found else build:reach(
        map:for-each($new, function($address, $schema) {
          $schema/*/*/@schemaLocation ! string(resolve-uri(., $address))
        }),
        map:merge(($found, $new)))"/>
  </xsl:function>

  <xsl:function name="build:read" as="document-node()">
    <xsl:param name="address" as="xs:string"/>
    <xsl:variable name="path" as="xs:string" select="substring-after(build:path($address), '/')"/>
    <xsl:sequence select="
        if (contains($address, 'www.w3.org')) then doc(resolve-uri($path, $w3c))
        else if (matches($path, '^tsml/1\.[23]/')) then build:derive-timeseriesml($address)
        else if (starts-with($path, 'waterml/part2/')) then doc(resolve-uri($path, $ratings))
        else if (starts-with($path, 'gml/3.2.1/')) then build:correct-gml(doc(resolve-uri($path, $ogc)))
        else doc(resolve-uri(replace($path, '^tsml/1\.0/', 'tsml/1.0.0/'), $ogc))"/>
  </xsl:function>

  <xsl:function name="build:path" as="xs:string">
    <xsl:param name="address" as="xs:string"/>
    <xsl:sequence select="substring-after($address, '://')"/>
  </xsl:function>

  <xsl:function name="build:namespace" as="xs:string">
    <xsl:param name="root" as="element()"/>
    <xsl:sequence select="$schemas(string($root/@address))/*/@targetNamespace"/>
  </xsl:function>

</xsl:stylesheet>
