<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks a document and makes its HTML report in one step, for a transformation scenario of an editor. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:import href="html.xsl"/>

  <xsl:param name="phase" as="xs:anyAtomicType" select="'all'"/>
  <xsl:param name="validator" as="xs:anyAtomicType" select="resolve-uri('../../tsmlcheck.xsl', static-base-uri())"/>
  <xsl:param name="file" as="xs:anyAtomicType?" select="f:last-segment(base-uri(/))"/>

  <xsl:variable name="f:source" as="document-node()" select="/"/>

  <xsl:variable name="f:readers" as="function(*)" select="f:reader(transform(map {
      'stylesheet-location': string($validator),
      'source-node': $f:source,
      'stylesheet-params': map {xs:QName('phase'): string($phase)}
    })?output/*)"/>

</xsl:stylesheet>
