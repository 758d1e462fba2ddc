<?xml version="1.0" encoding="UTF-8"?>
<!-- Says what a run has checked, for the head of the report. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:summary" as="element()">
    <summary xmlns="urn:tsmlcheck:report"
        series="{count($all-series)}"
        points="{sum($all-series ! f:point-count(.))}"
        links="{sum($parts ! f:count(descendant-or-self::*[@xlink:href]))}"
        standards="{distinct-values(($parts, $all-series) ! f:standard(.) ! (., $governing(.)))}"
        classes="{sort(distinct-values(f:classes-applied()))}"/>
  </xsl:function>

  <!-- The requirements classes that had something to judge. -->
  <xsl:function name="f:classes-applied" as="xs:string*">
    <xsl:variable name="outline" as="element()*" select="$document-outline[self::ts:*]"/>
    <xsl:sequence select="
        ('xsd-xml-rules', 'uml-timeseries-core')[exists($parts)],
        $series-results ! ('xsd-timeseries-observation', f:claimed-result-classes(..),
                           f:claims(.)[. = $feature-of-interest-classes]),
        $all-series ! (
          if (self::tsml:TimeseriesDomainRange) then ('xsd-timeseries-dr', 'uml-timeseries-domain-range')
          else ('xsd-timeseries-tvp', f:facts(.)?kind ! (
                  'xsd-' || . || '-timeseries-tvp', .[. = 'measurement'] ! 'uml-measurement-timeseries-tvp'))),
        'xsd-collection'[exists($outline/self::ts:Collection)],
        'xsd-monitoring-feature'[$outline/self::tsml:MonitoringFeature],
        'xsd-monitoring-point'[$outline/self::wml2:MonitoringPoint],
        ('xsd-observation-process', 'uml-observation-process')[$outline/self::ts:ObservationProcess],
        'xsd-metadata'[$outline/(self::tsml:TimeseriesMetadata | self::tsml:PointMetadata)]"/>
  </xsl:function>

</xsl:stylesheet>
