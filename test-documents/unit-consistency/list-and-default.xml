<!-- A list and its default give one unit. -->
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
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <tsml:metadata>
      <tsml:TimeseriesMetadataExtension>
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <?expect unit-consistency.two-units at="@code"?>
            <tsml:uom code="cm"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
      </tsml:TimeseriesMetadataExtension>
    </tsml:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <tsml:metadata>
      <tsml:TimeseriesMetadataExtension>
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <?near-miss unit-consistency.two-units?>
            <tsml:uom code="m"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
      </tsml:TimeseriesMetadataExtension>
    </tsml:metadata>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
