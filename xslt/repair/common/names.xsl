<?xml version="1.0" encoding="UTF-8"?>
<!-- Names elements whatever prefixes a document uses. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="repair:prefixes" as="map(xs:string, xs:string)" select="map:merge((
      $namespace-table/checked ! map:entry(string(@uri), (tokenize(@shorthands)[. = 'ts'], @prefix)[1] || ':'),
      map {'http://www.opengis.net/gml/3.2': 'gml:', 'http://www.opengis.net/gmlcov/1.0': 'gmlcov:',
           'http://www.opengis.net/om/2.0': 'om:', 'http://www.opengis.net/swe/2.0': 'swe:',
           'http://www.opengis.net/sampling/2.0': 'sam:', 'http://www.opengis.net/samplingSpatial/2.0': 'sams:'}))"/>

  <!-- "ts:point" in any standard that has it, "rgs:point", "gml:name"; no prefix in an unknown namespace. -->
  <xsl:function name="repair:name" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$repair:prefixes(namespace-uri($element)) || local-name($element)"/>
  </xsl:function>

  <xsl:function name="repair:children" as="element()*">
    <xsl:param name="parents" as="element()*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$parents ! *[repair:name(.) eq $name]"/>
  </xsl:function>

</xsl:stylesheet>
