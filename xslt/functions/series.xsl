<?xml version="1.0" encoding="UTF-8"?>
<!-- The series of a document, and what holds for all the points of each. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dr="urn:tsmlcheck:any-domain-range"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <xsl:variable name="all-series" as="element()*" select="
      /(descendant::wml2:MeasurementTimeseries | descendant::wml2:CategoricalTimeseries
        | descendant::tsml:TimeseriesTVP | descendant::dr:TimeseriesDomainRange
        | descendant::wml2dr:MeasurementTimeseriesDomainRange | descendant::wml2dr:CategoricalTimeseriesDomainRange)"/>

  <!-- Looking for a child of a series passes all its points, so a rule on a point must ask here instead. -->
  <xsl:variable name="facts-by-series" as="map(xs:string, map(*))"
      select="map:merge($all-series ! map:entry(generate-id(), f:gather-facts(.)))"/>

  <xsl:function name="f:facts" as="map(*)?">
    <xsl:param name="series" as="node()?"/>
    <xsl:sequence select="$facts-by-series(generate-id($series))"/>
  </xsl:function>

  <xsl:function name="f:gather-facts" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="head" as="element()*" select="$series/(* except ts:point)"/>
    <xsl:variable name="extension" as="element()*"
        select="$head/(. | self::gmlcov:metadata/gmlcov:Extension)/*[f:is-metadata-extension(.)]"/>
    <xsl:variable name="metadata" as="element()*" select="
        if (f:is-domain-range($series)) then $extension/dr:timeseriesMetadata/*
        else $head/self::ts:metadata/*"/>
    <xsl:variable name="defaults" as="element()*" select="
        ($head/self::ts:defaultPointMetadata | $extension/(tsml:defaultPointMetadata | wml2dr:defaultMetadata))/*"/>
    <xsl:sequence select="map {
        'metadata': $metadata,
        'defaults': $defaults,
        'kind': f:kind-of-values($series),
        'equidistant': exists($metadata[ts:baseTime and ts:spacing]),
        'unit': ($head/self::gml:rangeSet/gml:QuantityList ! f:unit-code(.), $defaults/ts:uom ! f:unit-code(.))[1]
      }"/>
  </xsl:function>

  <xsl:function name="f:is-metadata-extension" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element/(self::tsml:TimeseriesMetadataExtension
        | self::wml2dr:MeasurementTimeseriesMetadataExtension | self::wml2dr:CategoricalTimeseriesMetadataExtension))"/>
  </xsl:function>

  <!-- "measurement" or "categorical". TimeseriesML has one element for both, so there most points decide. -->
  <xsl:function name="f:kind-of-values" as="xs:string?">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="categories" as="xs:integer"
        select="f:count($series/self::tsml:*/tsml:point/tsml:CategoricalTVP[not(f:is-null(tsml:value[1]))])"/>
    <xsl:variable name="measures" as="element()*"
        select="$series/tsml:point/tsml:MeasurementTVP[not(f:is-null(tsml:value[1]))]"/>
    <xsl:sequence select="
        if ($series/self::wml2:MeasurementTimeseries) then 'measurement'
        else if ($series/self::wml2:CategoricalTimeseries) then 'categorical'
        else if (exists($measures) and ($categories = 0 or f:count($measures) ge $categories)) then 'measurement'
        else 'categorical'[$categories gt 0]"/>
  </xsl:function>

  <xsl:function name="f:series-of" as="element()?">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="$node/ancestor::*[self::wml2:MeasurementTimeseries or self::wml2:CategoricalTimeseries
        or self::tsml:TimeseriesTVP or self::dr:TimeseriesDomainRange or self::wml2dr:MeasurementTimeseriesDomainRange
        or self::wml2dr:CategoricalTimeseriesDomainRange][1]"/>
  </xsl:function>

  <xsl:function name="f:point-count" as="xs:integer">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="
        if (f:is-domain-range($series)) then (f:time-count($series), 0)[1] else f:count($series/ts:point)"/>
  </xsl:function>

  <xsl:function name="f:is-null" as="xs:boolean">
    <xsl:param name="value" as="element()?"/>
    <xsl:sequence select="normalize-space($value/@xsi:nil) = ('true', '1')"/>
  </xsl:function>

  <!-- The official examples give a reason as a link or in the nilReason attribute. -->
  <xsl:function name="f:gives-null-reason" as="xs:boolean">
    <xsl:param name="point-metadata" as="element()*"/>
    <xsl:sequence select="exists($point-metadata/(ts:nilReason | ts:censoredReason)
        /(@xlink:href | @xlink:title | @nilReason)[normalize-space()]) or $misdeclared = 'xlink'"/>
  </xsl:function>

  <!-- What every point lacks is one fault, of the series. What some lack is a fault of each of them. -->
  <xsl:function name="f:series-or-points" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="lacking" as="element()*"/>
    <xsl:param name="having" as="element()*"/>
    <xsl:sequence select="if (empty($lacking) or exists($having)) then $lacking else $series"/>
  </xsl:function>

  <xsl:function name="f:without-time" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:if test="not(f:facts($series)?equidistant)">
      <xsl:sequence select="
          f:series-or-points($series, $series/ts:point/*[not(ts:time)][ends-with(local-name(), 'TVP') or not(../*[2])],
                             ($series/ts:point/*[ts:time])[1])"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:without-interpolation-type" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="facts" as="map(*)?" select="f:facts($series)"/>
    <xsl:if test="$facts?kind = 'measurement' and not(f:gives-interpolation-type($facts?defaults))">
      <xsl:variable name="lacking" as="element()*"
          select="$series/ts:point/ts:MeasurementTVP[not(f:gives-interpolation-type(ts:metadata/*))]"/>
      <!-- Defaults that have gone astray together are one fault, which is reported for the unit. -->
      <xsl:sequence select="
          if (empty($lacking)) then ()
          else if (f:stray($series, 'interpolationType')) then $series[not(f:stray(., 'uom') and f:without-unit(.))]
          else f:series-or-points($series, $lacking,
                                  ($series/ts:point/*[f:gives-interpolation-type(ts:metadata/*)])[1])"/>
    </xsl:if>
  </xsl:function>

  <!-- One that names no term has a finding of its own. -->
  <xsl:function name="f:gives-interpolation-type" as="xs:boolean">
    <xsl:param name="point-metadata" as="element()*"/>
    <xsl:sequence select="exists($point-metadata/ts:interpolationType)"/>
  </xsl:function>

  <!-- A property of points that is misspelt, or lies neither in the defaults nor in the metadata of a point. -->
  <xsl:function name="f:stray" as="element()?">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="(
        ($series/(* except ts:point), $series/parent::om:result/ts:defaultPointMetadata)/descendant-or-self::*
          [not(self::swe:*)][f:resembles(local-name(), $name) or starts-with(local-name(), $name)]
          [not(self::ts:* and local-name() = $name and (.. intersect f:facts($series)?defaults))],
        $series/ts:point/descendant::ts:*[local-name() = $name][not(../parent::ts:metadata/../parent::ts:point)])[1]"/>
  </xsl:function>

  <xsl:variable name="astray-by-series" as="map(xs:string, xs:boolean)"
      select="map:merge($all-series ! map:entry(generate-id(),
      f:stray(., 'uom') and f:without-unit(.) or f:stray(., 'interpolationType') and f:without-interpolation-type(.)))"/>

  <!-- Whether a finding says so. Whatever else its points then seem to lack may be there too. -->
  <xsl:function name="f:has-stray-defaults" as="xs:boolean">
    <xsl:param name="series" as="node()?"/>
    <xsl:sequence select="$astray-by-series(generate-id($series)) = true()"/>
  </xsl:function>

  <xsl:function name="f:default-advice" as="xs:string">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="addition" as="xs:string"/>
    <xsl:sequence select="(
        f:stray($series, $name) ! ('the ' || name() || ' in ' || string-join((../.., ..) ! local-name(), '/')
            || ' does not count, so write it as the ' || $name || ' of the metadata in defaultPointMetadata'),
        'add ' || $addition || ' to the defaultPointMetadata')[1]"/>
  </xsl:function>

  <!-- A null needs no unit. A uom element counts even if it is faulty: that has a finding of its own. -->
  <xsl:function name="f:without-unit" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="facts" as="map(*)?" select="f:facts($series)"/>
    <xsl:if test="$facts?kind = 'measurement' and not($facts?defaults/ts:uom)">
      <xsl:sequence select="f:series-or-points($series,
          $series/ts:point/ts:MeasurementTVP[not(ts:value/@uom or ts:metadata/*/ts:uom)][ts:value[normalize-space()]],
          ($series/ts:point/*[ts:value/@uom or ts:metadata/*/ts:uom])[1][not(f:stray($series, 'uom'))])"/>
    </xsl:if>
  </xsl:function>

  <!-- A null of either kind may occur anywhere, but WaterML's schema fixes the element. -->
  <xsl:function name="f:points-of-the-other-kind" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="
        (if (f:facts($series)?kind = 'measurement') then $series/ts:point/ts:CategoricalTVP
         else $series/ts:point/ts:MeasurementTVP)
        [self::wml2:* or not(f:is-null(ts:value[1]) or $misdeclared = 'xsi')]"/>
  </xsl:function>

</xsl:stylesheet>
