<?xml version="1.0" encoding="UTF-8"?>
<!-- The domain is time alone. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <?expect domain-time.not-time says="holds Point"?>
    <gml:domainSet><gml:Point gml:id="id2"><gml:pos>-35.3 149.1</gml:pos></gml:Point></gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6</gml:QuantityList></gml:rangeSet>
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
      <tsml:TimePositionList gml:id="days">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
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
  <tsml:TimeseriesDomainRange gml:id="id4">
    <?near-miss domain-time.not-time domain-time.remote?>
    <gml:domainSet xlink:href="#days"/>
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
    <?expect domain-time.remote?>
    <gml:domainSet xlink:href="http://example.org/days"/>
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
