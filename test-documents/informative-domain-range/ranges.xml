<?xml version="1.0" encoding="UTF-8"?>
<!-- Only the count is a requirement of WaterML. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id2">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss informative-domain-range.list-entry domain-range-separate.values domain-range-separate.not-counted?>
      <gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id4">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect domain-range-separate.values says="2 values for 3 times"?>
      <gml:QuantityList uom="m">1.5 1.6</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id5">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id6">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect informative-domain-range.list-entry says="decimal comma"?>
      <gml:QuantityList uom="m">1.5 1,6 1.7</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id7">
    <gml:domainSet>
      <gml:TimePeriod gml:id="day">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-02T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect domain-range-separate.not-counted?>
      <gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:CategoricalTimeseriesDomainRange gml:id="id9">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id10">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss informative-domain-range.mixed?>
      <gml:ValueArray gml:id="id8">
        <gml:valueComponents>
          <gml:Category>low</gml:Category>
          <gml:Category>low</gml:Category>
          <gml:Null>missing</gml:Null>
        </gml:valueComponents>
      </gml:ValueArray>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:CategoricalTimeseriesDomainRange>
  <wml2dr:CategoricalTimeseriesDomainRange gml:id="id12">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id13">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect informative-domain-range.mixed?>
      <gml:ValueArray gml:id="id11">
        <gml:valueComponents>
          <gml:Category>low</gml:Category>
          <gml:Category>low</gml:Category>
          <gml:Count>3</gml:Count>
        </gml:valueComponents>
      </gml:ValueArray>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </wml2dr:CategoricalTimeseriesDomainRange>
</ex:Archive>
