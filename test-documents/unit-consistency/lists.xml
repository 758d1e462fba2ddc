<?xml version="1.0" encoding="UTF-8"?>
<!-- A quantity list agrees with its range type, and with physics. -->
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
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect unit-consistency.range-type says="1 [ft_i] is 0.3048 m"?>
      <gml:QuantityList uom="[ft_i]">1.5 1.6</gml:QuantityList>
    </gml:rangeSet>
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
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect unit-consistency.range-type says="something else"?>
      <gml:QuantityList uom="s">1.5 1.6</gml:QuantityList>
    </gml:rangeSet>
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
      <tsml:TimePositionList gml:id="id6">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss unit-consistency.range-type?>
      <gml:QuantityList uom="dm3">1.5 1.6</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="L"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id7">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id8">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect unit-consistency.list-below-absolute-zero says='Entry 2, "-300"'?>
      <gml:QuantityList uom="Cel">missing -300</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="Cel"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id9">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id10">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss unit-consistency.list-below-absolute-zero?>
      <gml:QuantityList uom="Cel">missing -273.15</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="Cel"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
