<!-- A wrong separator is one finding, and spoils neither the zones nor the count. -->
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
        <?expect iso8601-time.list-entry says="spaces alone"?>
        <tsml:timePositionList>2024-03-01T00:00:00Z,2024-03-01T01:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
        <?expect iso8601-time.list-entry says="spaces alone"?>
        <tsml:timePositionList>2024-03-01T00:00:00Z, 2024-03-01T01:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id5">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id6">
        <?expect iso8601-time.list-entry says='write "2024-03-01T00:00:00+10:00". The list has 2'?>
        <tsml:timePositionList>2024-03-01T00:00:00 +10:00 2024-03-01T01:00:00 +10:00</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
