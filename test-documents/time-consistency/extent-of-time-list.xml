<?xml version="1.0" encoding="UTF-8"?>
<!-- So does a domain-range series. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id2">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?expect time-consistency.outside-extent?>
      <tsml:TimeseriesDomainRange gml:id="id3">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id4">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-10T00:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType>
          <swe:DataRecord>
            <swe:field name="f1">
              <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
            </swe:field>
          </swe:DataRecord>
        </gmlcov:rangeType>
      </tsml:TimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id5">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id6">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?near-miss time-consistency.outside-extent?>
      <tsml:TimeseriesDomainRange gml:id="id7">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id8">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-09T00:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType>
          <swe:DataRecord>
            <swe:field name="f1">
              <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
            </swe:field>
          </swe:DataRecord>
        </gmlcov:rangeType>
      </tsml:TimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
