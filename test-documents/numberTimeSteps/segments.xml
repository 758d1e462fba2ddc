<?xml version="1.0" encoding="UTF-8"?>
<!-- Segments add up to the series. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.3"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect derived-standard.timeseriesml-1-3?>
  <tsml:TimeseriesDomainRange gml:id="right">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="right.times">
        <tsml:timePositionList>
          2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T06:00:00Z 2024-03-01T12:00:00Z 2024-03-01T18:00:00Z
        </tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3 4 5</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <tsml:TimeseriesMetadataExtension>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <?near-miss numberTimeSteps.disagrees?>
              <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <tsml:numberTimeSteps>3</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
        </tsml:TimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="short">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="short.times">
        <tsml:timePositionList>
          2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T06:00:00Z 2024-03-01T12:00:00Z 2024-03-01T18:00:00Z
        </tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3 4 5</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <tsml:TimeseriesMetadataExtension>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <?expect numberTimeSteps.disagrees says="of 2 segments adds up to 4, but the series has 5 points"?>
              <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
        </tsml:TimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="with-total">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="with-total.times">
        <tsml:timePositionList>
          2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T06:00:00Z 2024-03-01T12:00:00Z 2024-03-01T18:00:00Z
        </tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3 4 5</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <tsml:TimeseriesMetadataExtension>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <?near-miss numberTimeSteps.disagrees?>
              <tsml:numberTimeSteps>5</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <tsml:numberTimeSteps>3</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
        </tsml:TimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="one-unstated">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="one-unstated.times">
        <tsml:timePositionList>
          2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T06:00:00Z 2024-03-01T12:00:00Z 2024-03-01T18:00:00Z
        </tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3 4 5</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <tsml:TimeseriesMetadataExtension>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <?near-miss numberTimeSteps.disagrees?>
              <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <tsml:cumulative>false</tsml:cumulative>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
        </tsml:TimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="too-many">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="too-many.times">
        <tsml:timePositionList>
          2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T06:00:00Z 2024-03-01T12:00:00Z 2024-03-01T18:00:00Z
        </tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1 2 3 4 5</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <tsml:TimeseriesMetadataExtension>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <?expect numberTimeSteps.disagrees?>
              <tsml:numberTimeSteps>6</tsml:numberTimeSteps>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
          <tsml:timeseriesMetadata>
            <tsml:TimeseriesMetadata>
              <tsml:cumulative>false</tsml:cumulative>
            </tsml:TimeseriesMetadata>
          </tsml:timeseriesMetadata>
        </tsml:TimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
