<!-- An entry is a value or a nil reason. A bad separator does not also spoil the count. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id2">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect record-homogenous.list-entry says='write "1.21". The list has 3'?>
      <gml:QuantityList uom="m">1,21 1,22 N/A</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect record-homogenous.list-entry says='Entry 2, "-", is not a number'?>
      <gml:QuantityList uom="m">1.2 - 1.4</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id5">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id6">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect record-homogenous.list-entry?>
      <gml:QuantityList uom="m">1.2,1.3,1.4</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id7">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id8">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect record-homogenous.list-entry says="whole number"?>
      <gml:CountList>1 2.5 3</gml:CountList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id9">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id10">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss record-homogenous.list-entry?>
      <gml:QuantityList uom="m">1e3 missing other:ice</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id11">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id12">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss record-homogenous.list-entry?>
      <gml:QuantityList uom="m">NaN -.5 http://www.opengis.net/def/nil/OGC/0/missing</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
