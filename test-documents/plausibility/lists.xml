<!-- The same in lists. -->
<?also-as tsml/1.0?>
<?phase strict?>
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
      <?expect plausibility.gap-marker-entry says="The list has 2"?>
      <?expect plausibility.not-finite-entry says="Entry 3"?>
      <gml:QuantityList uom="m">-9999 -999 NaN</gml:QuantityList>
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
      <?near-miss plausibility.gap-marker-entry plausibility.not-finite-entry?>
      <gml:QuantityList uom="m">-99 missing 999</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
  <?expect plausibility.no-points?>
  <tsml:TimeseriesDomainRange gml:id="id5">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id6">
        <tsml:timePositionList></tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m"></gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
