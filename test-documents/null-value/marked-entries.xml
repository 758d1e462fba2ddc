<!-- The same in a list. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id2">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect null-value.marked-entry says='Entry 2, "-1"'?>
      <gml:QuantityList uom="m">1 -1 -1.0</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <tsml:metadata>
      <tsml:TimeseriesMetadataExtension>
        <tsml:timeseriesMetadata>
          <tsml:TimeseriesMetadata>
            <tsml:parameter>
              <om:NamedValue>
                <om:name xlink:href="http://example.org/_FillValue" xlink:title="_FillValue"/>
                <om:value>-1</om:value>
              </om:NamedValue>
            </tsml:parameter>
          </tsml:TimeseriesMetadata>
        </tsml:timeseriesMetadata>
      </tsml:TimeseriesMetadataExtension>
    </tsml:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss null-value.marked-entry?>
      <gml:QuantityList uom="m">1 missing -2</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <tsml:metadata>
      <tsml:TimeseriesMetadataExtension>
        <tsml:timeseriesMetadata>
          <tsml:TimeseriesMetadata>
            <tsml:parameter>
              <om:NamedValue>
                <om:name xlink:href="http://example.org/_FillValue" xlink:title="_FillValue"/>
                <om:value>-1</om:value>
              </om:NamedValue>
            </tsml:parameter>
          </tsml:TimeseriesMetadata>
        </tsml:timeseriesMetadata>
      </tsml:TimeseriesMetadataExtension>
    </tsml:metadata>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
