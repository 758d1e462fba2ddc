<?xml version="1.0" encoding="UTF-8"?>
<!-- The first is as 52°North writes one of a single value: with an instant, and a type of TimeseriesML. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id4">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.0/MeasurementTimeseriesDomainRangeObservation"
        xlink:title="Series"/>
    <om:phenomenonTime>
      <gml:TimeInstant gml:id="id3">
        <gml:timePosition>2024-03-01T00:00:00Z</gml:timePosition>
      </gml:TimeInstant>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <?near-miss informative-domain-range.not-series?>
    <om:result>
      <wml2dr:MeasurementTimeseriesDomainRange gml:id="id2">
        <gml:domainSet>
          <wml2dr:TimePositionList gml:id="id1">
            <wml2dr:timePositionList>2024-03-01T00:00:00Z</wml2dr:timePositionList>
          </wml2dr:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1.5</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType xlink:href="http://example.org/level"/>
      </wml2dr:MeasurementTimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id7">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="span">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-01T01:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <om:result>
      <?expect time-consistency.outside-extent?>
      <wml2dr:MeasurementTimeseriesDomainRange gml:id="id5">
        <gml:domainSet>
          <wml2dr:TimePositionList gml:id="id6">
            <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
          </wml2dr:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType xlink:href="http://example.org/level"/>
      </wml2dr:MeasurementTimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id10">
    <om:type xlink:href="http://www.opengis.net/def/observationType/waterml/2.0/MeasurementTimeseriesTVPObservation"
        xlink:title="Series"/>
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <?expect result.not-measurement-tvp?>
    <om:result>
      <wml2dr:MeasurementTimeseriesDomainRange gml:id="id8">
        <gml:domainSet>
          <wml2dr:TimePositionList gml:id="id9">
            <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
          </wml2dr:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType xlink:href="http://example.org/level"/>
      </wml2dr:MeasurementTimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id12">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <?expect informative-domain-range.not-series?>
    <om:result>
      <wml2dr:TimePositionList gml:id="id11">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
