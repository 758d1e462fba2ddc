<?xml version="1.0" encoding="UTF-8"?>
<!-- Since 2016 the address of GML 3.2.1 has served its corrigendum 3.2.2, which the Maven artifact predates. Without
     these two of its changes, documents that pass the official schemas would fail ours. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="correct" on-no-match="shallow-copy"/>

  <xsl:function name="build:correct-gml" as="document-node()">
    <xsl:param name="schema" as="document-node()"/>
    <xsl:apply-templates select="$schema" mode="correct"/>
  </xsl:function>

  <xsl:template match="xs:complexType[@name = 'AbstractGMLType']/xs:attribute[@ref = 'gml:id']" mode="correct">
    <xsl:comment select="' Changed by tsmlcheck after GML 3.2.2: gml:id is optional. '"/>
    <xsl:copy>
      <xsl:copy-of select="@* except @use"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="xs:complexType[@name = 'AbstractRingType']/xs:sequence" mode="correct">
    <xsl:comment select="' Changed by tsmlcheck after GML 3.2.2: a ring is a curve. '"/>
    <xs:complexContent>
      <xs:extension base="gml:AbstractCurveType"/>
    </xs:complexContent>
  </xsl:template>

  <xsl:template match="xs:element[@name = 'AbstractRing']/@substitutionGroup" mode="correct">
    <xsl:attribute name="substitutionGroup" select="'gml:AbstractCurve'"/>
  </xsl:template>

</xsl:stylesheet>
