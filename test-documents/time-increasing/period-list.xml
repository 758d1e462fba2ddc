<?xml version="1.0" encoding="UTF-8"?>
<!-- Periods, new in TimeseriesML 1.2, are ordered by their starts and may overlap. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <?expect time-increasing.period says='Period 2 starts at "2024-03-01T00:00:00Z", no later than the one before it, "2024-03-02T00:00:00Z"'?>
      <tsml:TimePeriodList gml:id="id2">
        <tsml:timePeriod>
          <gml:TimePeriod gml:id="id3">
            <gml:beginPosition>2024-03-02T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-03T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:timePeriod>
        <tsml:timePeriod>
          <gml:TimePeriod gml:id="id4">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-02T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:timePeriod>
      </tsml:TimePeriodList>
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
  <tsml:TimeseriesDomainRange gml:id="id5">
    <gml:domainSet>
      <?near-miss time-increasing.period?>
      <tsml:TimePeriodList gml:id="id6">
        <tsml:timePeriod>
          <gml:TimePeriod gml:id="id7">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-05T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:timePeriod>
        <tsml:timePeriod>
          <gml:TimePeriod gml:id="id8">
            <gml:beginPosition>2024-03-02T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-03T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:timePeriod>
      </tsml:TimePeriodList>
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
</ex:Archive>
