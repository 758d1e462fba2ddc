<?xml version="1.0" encoding="UTF-8"?>
<!-- The series of a document, and what holds for all their points. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="all-series" as="element()*" select="
      /(descendant::wml2:MeasurementTimeseries | descendant::wml2:CategoricalTimeseries
        | descendant::tsml:TimeseriesTVP | descendant::tsml:TimeseriesDomainRange)"/>

  <xsl:function name="f:point-count" as="xs:integer">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="count($series/ts:point)"/>
  </xsl:function>

</xsl:stylesheet>
