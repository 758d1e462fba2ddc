<?xml version="1.0" encoding="UTF-8"?>
<!-- The domain is a list of times that advance. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id2">
    <?near-miss informative-domain-range.not-time domain-range-separate.remote?>
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id1">
        <?near-miss informative-domain-range.order?>
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:TimeseriesDomainRange gml:id="id4">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id3">
        <?expect informative-domain-range.order says="Entry 3"?>
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T02:00:00Z 2024-03-01T01:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:TimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id6">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id5">
        <?expect time-zone.list-entry?>
        <wml2dr:timePositionList>2024-03-01T00:00:00 2024-03-01T01:00:00 2024-03-01T02:00:00</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id7">
    <?expect informative-domain-range.not-time says="holds Point"?>
    <gml:domainSet><gml:Point gml:id="place"><gml:pos>-35.3 149.1</gml:pos></gml:Point></gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id8">
    <?expect domain-range-separate.remote?>
    <gml:domainSet xlink:href="http://example.org/times"/>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
</ex:Archive>
