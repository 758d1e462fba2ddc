<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the numberTimeSteps of TimeseriesML 1.3 with the points. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:v13="urn:tsmlcheck:timeseriesml-1.3"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The first "node" that states steps, the number "stated" in all, by how many "blocks", and the "points". Beside
       segments a block may count the whole series, and where a segment has no number the others may fall short. -->
  <xsl:function name="f:miscounted-steps" as="map(*)?">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="points" as="xs:integer?" select="f:countable-points($series)"/>
    <xsl:variable name="blocks" as="element()*"
        select="f:facts($series)?metadata[not(v13:numberTimeSteps ! number() = $points)]"/>
    <xsl:variable name="steps" as="element()*"
        select="$blocks ! v13:numberTimeSteps[last() = 1][. castable as xs:integer]"/>
    <xsl:variable name="stated" as="xs:integer" select="sum($steps ! xs:integer(.))"/>
    <xsl:sequence select="$steps[1][$stated gt $points or $stated lt $points and count($steps) = count($blocks)]
        ! map {'node': ., 'stated': $stated, 'blocks': count($steps), 'points': $points}"/>
  </xsl:function>

  <!-- A domain that does not list its times leaves the values to count. Where the two differ, a finding says so. -->
  <xsl:function name="f:countable-points" as="xs:integer?">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="
        if ($series/self::v13:TimeseriesTVP) then f:point-count($series)
        else distinct-values((f:time-count($series), $series/gml:rangeSet/* ! f:value-count(.)))[last() = 1]"/>
  </xsl:function>

</xsl:stylesheet>
