<?xml version="1.0" encoding="UTF-8"?>
<!-- Says what a run has checked, for the head of the report. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:summary" as="element()">
    <summary xmlns="urn:tsmlcheck:report"
        series="{count($all-series)}"
        points="{sum($all-series ! f:point-count(.))
                 + count($rating-elements[self::rgs:TableTuple or self::rgs:RangeEntry or self::rgs:Gauging])}"
        links="{sum($parts ! f:count(descendant-or-self::*[@xlink:href]))}"
        standards="{distinct-values((($parts, $all-series, $rating-elements[1]) ! f:standard(.),
                                     'waterml/part2/1.0'[$has-surveys]) ! (., $governing(.)))}"
        classes="{sort(distinct-values(f:classes-applied()))}"/>
  </xsl:function>

  <!-- The requirements classes that had something to judge. -->
  <xsl:function name="f:classes-applied" as="xs:string*">
    <xsl:variable name="outline" as="element()*" select="$document-outline[self::ts:*]"/>
    <xsl:sequence select="
        ('xsd-xml-rules', 'uml-timeseries-core')[exists($parts)],
        $series-results ! (f:claimed-result-classes(..), .[f:observes-series(..)]
          ! ('xsd-timeseries-observation', f:claims(.)[. = $feature-of-interest-classes])),
        $all-series ! (
          if (f:is-domain-range(.)) then (self::tsml:* ! 'xsd-timeseries-dr', 'uml-timeseries-domain-range')
          else ('xsd-timeseries-tvp', f:facts(.)?kind ! (
                  'xsd-' || . || '-timeseries-tvp', .[. = 'measurement'] ! 'uml-measurement-timeseries-tvp'))),
        'xsd-collection'[exists($outline/self::ts:Collection) or $rating-elements/self::rgs:Collection],
        'xml-rules'[$rating-elements or $has-surveys],
        'xml-collection'[$rating-elements/self::rgs:Collection],
        'xml-conversions'[$rating-elements[starts-with(local-name(), 'Conversion')]],
        'xml-range-values'[$rating-elements[starts-with(local-name(), 'Range')]],
        'xml-gaugings'[$kind-by-survey?* = 'gauging'],
        ('xml-section-observation', 'uml-section-observations')[$kind-by-survey?* = 'section'],
        'xsd-monitoring-feature'[$outline/self::tsml:MonitoringFeature],
        'xsd-monitoring-point'[$outline/self::wml2:MonitoringPoint],
        ('xsd-observation-process', 'uml-observation-process')
          [$outline/self::ts:ObservationProcess or $rating-elements/self::rgs:GaugingProcess],
        'xsd-metadata'[$outline/(self::tsml:TimeseriesMetadata | self::tsml:PointMetadata)]"/>
  </xsl:function>

</xsl:stylesheet>
