<?xml version="1.0" encoding="UTF-8"?>
<!-- A term is an HTTP URL, and on OGC's host a term of OGC's list. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <tsml:uom code="m"/>
      <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.not-http at="@xlink:href"?>
        <tsml:qualifier xlink:href="urn:example:ice" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.not-http at="@xlink:href" suggestion="http://www.example.org/ice"?>
        <tsml:qualifier xlink:href="www.example.org/ice" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss vocabulary-references.not-http?>
        <tsml:qualifier xlink:href="https://example.org/ice" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.unknown-term at="@xlink:href" says="BelowDetectionRange"?>
        <tsml:censoredReason xlink:href="http://www.opengis.net/def/nil/OGC/0/TooLow" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss vocabulary-references.unknown-term?>
        <tsml:censoredReason xlink:href="http://www.opengis.net/def/nil/OGC/0/BelowDetectionRange" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T05:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss vocabulary-references.unknown-term?>
        <tsml:censoredReason xlink:href="http://example.org/TooLow" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T06:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
