<?xml version="1.0" encoding="UTF-8"?>
<!-- Metadata of a domain-range series goes in the extension element. -->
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
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <?expect timeseries-metadata-extension.unwrapped?>
        <tsml:TimeseriesMetadata/>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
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
    <gmlcov:metadata>
      <gmlcov:Extension>
        <?near-miss timeseries-metadata-extension.unwrapped?>
        <tsml:TimeseriesMetadataExtension/>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
