<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills in the UCUM symbols that the rules need when the Java functions are absent. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:param name="ucum-essence" as="xs:string" required="yes"/>

  <xsl:template match="xsl:function[@name = 'f:ucum-symbols']/xsl:sequence/@select" mode="assemble" priority="1"
      xpath-default-namespace="http://unitsofmeasure.org/ucum-essence">
    <xsl:variable name="table" as="element()" select="doc($ucum-essence)/*"/>
    <xsl:attribute name="select" expand-text="yes">map {{
      'prefixes': {build:symbols($table/prefix)},
      'metric': {build:symbols($table/(base-unit | unit[@isMetric = 'yes']))},
      'other': {build:symbols($table/unit[@isMetric = 'no'])},
      'special': {build:symbols($table/unit[@isSpecial = 'yes'])}
    }}</xsl:attribute>
  </xsl:template>

  <xsl:function name="build:symbols" as="xs:string">
    <xsl:param name="entries" as="element()+"/>
    <xsl:sequence select="'tokenize(&quot;' || string-join($entries/@Code, ' ') || '&quot;)'"/>
  </xsl:function>

</xsl:stylesheet>
