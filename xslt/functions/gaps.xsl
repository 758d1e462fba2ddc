<?xml version="1.0" encoding="UTF-8"?>
<!-- Numbers that stand for gaps. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- By the element that has them as parameters. -->
  <xsl:variable name="gaps-by-owner" as="map(xs:string, xs:double*)" select="map:merge(
      /descendant::om:NamedValue[om:name/(@xlink:href | @xlink:title)[f:names-gap(.)]]
        ! map:entry(generate-id(../..), om:value[. castable as xs:double] ! number()),
      map {'duplicates': 'combine'})"/>

  <xsl:variable name="gaps-by-series" as="map(xs:string, xs:double*)"
      select="map:merge($all-series ! map:entry(generate-id(), (
      if (map:size($gaps-by-owner) = 0) then ()
      else (f:facts(.)?metadata, f:collection-of(.),
            f:observations-of(.) ! (., (om:procedure | om:metadata) ! f:content(.))) ! $gaps-by-owner(generate-id()),
      .[f:is-domain-range(.)]/gmlcov:rangeType ! f:content(.)//swe:nilValue
        [. castable as xs:double] ! number())))"/>

  <xsl:function name="f:names-gap" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="matches(f:spelling($name),
        '(nodata|missingdata|missval|(missing|missingdata|nodata|fill|null|nil|gap)(value|marker|code))$')"/>
  </xsl:function>

  <!-- What a parameter such as noDataValue, or a swe:nilValue, declares for a series. -->
  <xsl:function name="f:declared-gaps" as="xs:double*">
    <xsl:param name="series" as="node()?"/>
    <xsl:sequence select="$gaps-by-series(generate-id($series))"/>
  </xsl:function>

  <!-- Here NaN equals NaN. -->
  <xsl:function name="f:is-among" as="xs:boolean">
    <xsl:param name="number" as="xs:double"/>
    <xsl:param name="numbers" as="xs:double*"/>
    <xsl:sequence select="$number = $numbers or $number ne $number and exists($numbers[. ne .])"/>
  </xsl:function>

  <!-- What says in a point's own metadata that it has no value. -->
  <xsl:function name="f:gap-mark" as="element()?">
    <xsl:param name="point" as="element()"/>
    <xsl:sequence select="($point/ts:metadata/*/(ts:nilReason[@*]
        | ts:quality[ends-with(@xlink:href, '/missing') or ends-with(@xlink:href, '/Missing')]))[1]"/>
  </xsl:function>

  <xsl:function name="f:is-marked-gap" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="$value castable as xs:double and not(f:is-null($value))
        and (f:gap-mark($value/..) or f:is-among(number($value), f:declared-gaps($value/../../..)))"/>
  </xsl:function>

  <xsl:function name="f:marked-gaps" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="
        (if (exists(f:declared-gaps($series))) then $series/ts:point/ts:MeasurementTVP
         else $series/ts:point/ts:MeasurementTVP[ts:metadata][f:gap-mark(.)]) ! ts:value[f:is-marked-gap(.)]"/>
  </xsl:function>

  <!-- 999 and 999.9 are left out: they are everyday air pressures. -->
  <xsl:variable name="sentinels" as="xs:double+" select="
      -99.9e0, -99.99e0, -999e0, -999.9e0, -999.99e0, -999.999e0, -6999e0, -7777e0, -8888e0, -9998e0, -9999e0,
      -9999.9e0, -9999.99e0, -9999.999e0, -32767e0, -32768e0, -99999e0, -99999.9e0, -99999.99e0, -999999e0,
      -9999999e0, -99999999e0, -999999999e0, -2147483647e0, -2147483648e0,
      9999e0, 9999.9e0, 9999.99e0, 99999e0, 99999.9e0, 999999e0, 9999999e0, 99999999e0, 999999999e0"/>

  <!-- Whether a number is a customary marker of a gap. The huge ones are the fill values of netCDF and GRIB. -->
  <xsl:function name="f:is-sentinel" as="xs:boolean">
    <xsl:param name="number" as="xs:double"/>
    <xsl:sequence select="($number le -99.9e0 or $number ge 9999e0)
        and ($number = $sentinels or abs($number) ge 1e20 and abs($number) lt xs:double('INF'))"/>
  </xsl:function>

</xsl:stylesheet>
