<?xml version="1.0" encoding="UTF-8"?>
<!-- Says what a run has checked, for the head of the report. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xlink="http://www.w3.org/1999/xlink">

  <xsl:function name="f:summary" as="element()">
    <summary xmlns="urn:tsmlcheck:report"
        series="{count($all-series)}"
        points="{sum($all-series ! f:point-count(.))}"
        links="{sum($parts ! count(descendant-or-self::*/@xlink:href))}"
        standards="{distinct-values(($parts, $all-series) ! f:standard(.))}"
        classes="{'xsd-xml-rules'[exists($parts)]}"/>
  </xsl:function>

  <!-- For the Java side, which validates the same parts against the XML Schemas. -->
  <xsl:function name="f:parts" as="element()*" visibility="public">
    <xsl:sequence select="$parts"/>
  </xsl:function>

</xsl:stylesheet>
