<?xml version="1.0" encoding="UTF-8"?>
<!-- What the phase strict needs: forecasts, readings that series share, and coordinates. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dr="urn:tsmlcheck:any-domain-range"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- By its validTime, or by a word in its links and titles, such as the process type Simulation. -->
  <xsl:function name="f:is-forecast" as="xs:boolean">
    <xsl:param name="observation" as="element()"/>
    <xsl:sequence select="exists($observation/om:validTime) or exists(
        ($observation/(* except (om:result | om:featureOfInterest)), $observation/om:procedure ! f:content(.),
         f:facts(f:content($observation/om:result[1]))?metadata)
        /descendant-or-self::*/(@xlink:href | @xlink:title | self::gml:description | self::gml:name)
        [matches(f:spelling(.), 'forecast|simulat|predict|analysistime')])"/>
  </xsl:function>

  <!-- The time of the last point, if it was measured after the result was made. -->
  <xsl:function name="f:late-point" as="xs:dateTime?">
    <xsl:param name="observation" as="element()"/>
    <xsl:sequence select="
        for $made in f:limit(f:content($observation/om:resultTime[1])/gml:timePosition[1]),
            $series in f:content($observation/om:result[1])[exists(f:facts(.))]
        return max(f:end-times($series))[. gt $made][not(f:is-forecast($observation))]"/>
  </xsl:function>

  <!-- The numbers of a series that have an instant. -->
  <xsl:function name="f:readings" as="map(*)*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="facts" as="map(*)?" select="f:facts($series)"/>
    <xsl:variable name="base" as="xs:dateTime?" select="f:instant(($facts?metadata/ts:baseTime)[1])"/>
    <xsl:variable name="spacing" as="element()?" select="($facts?metadata/ts:spacing)[1]"/>
    <xsl:sequence select="
        if (f:is-domain-range($series))
        then for $list in $series/gml:rangeSet[count(*) = 1]/gml:QuantityList return
             for-each-pair(f:domain($series)/dr:timePositionList[1] ! f:entries(.), f:entries($list),
                           function($time, $value) {f:reading($series, f:instant($time), $value, $facts?unit)})
        else $series/ts:point/ts:MeasurementTVP ! f:reading($series,
            if (ts:time) then f:instant(ts:time[1]) else f:after-steps($base, $spacing, position() - 1),
            normalize-space(ts:value[1]), f:point-unit(.))"/>
  </xsl:function>

  <xsl:function name="f:reading" as="map(*)?">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="time" as="xs:dateTime?"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="unit" as="xs:string?"/>
    <xsl:sequence select="$time[number($value) = number($value)]
        ! map {'series': $series, 'time': ., 'value': $value, 'unit': string($unit)}"/>
  </xsl:function>

  <!-- Equal for two series that should agree. Another statistic, or another parameter such as a depth, sets one
       apart. -->
  <xsl:function name="f:what-is-observed" as="xs:string?">
    <xsl:param name="observation" as="element()"/>
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="site" as="element()?" select="$observation/om:featureOfInterest[1]"/>
    <xsl:variable name="site-name" as="xs:string" select="
        normalize-space((f:content($site) ! (gml:identifier, gml:name, @gml:id), f:href($site))[1])"/>
    <xsl:variable name="property" as="xs:string" select="f:href($observation/om:observedProperty[1])"/>
    <xsl:variable name="defaults" as="element()*" select="f:facts($series)?defaults"/>
    <xsl:sequence select="string-join((
        $site-name, $property, $defaults/(ts:interpolationType | ts:aggregationDuration) ! f:default-statement(.),
        f:content($observation/om:procedure[1])/ts:aggregationDuration,
        $observation/om:parameter/*/(om:name/@xlink:href | om:value)), ' ')
        [$site-name and $property and not(f:is-forecast($observation))]"/>
  </xsl:function>

  <!-- For a series that contradicts an earlier one: its first such "reading", the "earlier" one, and their "count". -->
  <xsl:variable name="conflict-by-series" as="map(xs:string, map(*))" select="map:merge(f:conflicts())"/>

  <xsl:function name="f:conflicts" as="map(*)*">
    <xsl:for-each-group select="$all-series[f:observations-of(.)]"
        group-by="for $series in . return f:observations-of(.) ! f:what-is-observed(., $series)">
      <xsl:variable name="pairs" as="map(*)*">
        <xsl:for-each-group select="current-group()[last() gt 1] ! f:readings(.)" group-by="?time, ?unit"
            composite="yes">
          <xsl:variable name="first" as="map(*)" select="."/>
          <xsl:sequence select="current-group()[not(?series is $first?series)][number(?value) ne number($first?value)]
              ! map {'reading': ., 'earlier': $first}"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:for-each-group select="$pairs" group-by="generate-id(?reading?series)">
        <xsl:sequence select="map:entry(current-grouping-key(), map:put(., 'count', count(current-group())))"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The usual geographic systems, by their EPSG codes. -->
  <xsl:variable name="systems-in-degrees" as="xs:string+" select="tokenize(
      '4148 4167 4171 4230 4258 4267 4269 4277 4283 4326 4490 4612 4617 4674 4937 4979 6318 6668 7844')"/>

  <!-- Nothing unless the system is known to be in degrees. The old names of EPSG's systems are used in both orders. -->
  <xsl:function name="f:axis-order" as="xs:string?">
    <xsl:param name="position" as="element()"/>
    <xsl:variable name="system" as="xs:string"
        select="lower-case(normalize-space($position/ancestor-or-self::*[@srsName][1]/@srsName))"/>
    <xsl:sequence select="
        if (matches($system, 'crs:?8[34]h?$')) then 'longitude first'
        else if (not(contains($system, 'epsg') and tokenize($system, '[:/#]')[last()] = $systems-in-degrees)) then ()
        else if (starts-with($system, 'epsg:') or contains($system, 'epsg.xml')) then 'either first'
        else 'latitude first'"/>
  </xsl:function>

  <xsl:function name="f:is-on-earth" as="xs:boolean">
    <xsl:param name="latitude" as="xs:double"/>
    <xsl:param name="longitude" as="xs:double"/>
    <xsl:sequence select="not(abs($latitude) gt 90 or $longitude lt -180 or $longitude gt 360)"/>
  </xsl:function>

</xsl:stylesheet>
