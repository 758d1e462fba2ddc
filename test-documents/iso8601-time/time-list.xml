<?xml version="1.0" encoding="UTF-8"?>
<!-- One finding for each requirement names the first faulty entry and counts the rest. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id2">
        <?expect iso8601-time.list-entry says='Entry 2, "20240302T000000Z"'?>
        <?expect time-zone.list-entry says="Entry 3,"?>
        <tsml:timePositionList>2024-03-01T00:00:00Z 20240302T000000Z 2024-03-03T00:00:00 2024-03-04</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3 4</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
        <?near-miss iso8601-time.list-entry time-zone.list-entry?>
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T24:00:00+10:00</tsml:timePositionList>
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
</ex:Archive>
