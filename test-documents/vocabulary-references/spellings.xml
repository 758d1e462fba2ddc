<?xml version="1.0" encoding="UTF-8"?>
<!-- A near miss is answered with the exact URI. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <tsml:uom code="m"/>
      <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" says="not how OGC spells"?>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/continuous" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous"?>
        <tsml:interpolationType xlink:href="www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous"?>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseriesType/WaterML/2.0/continuous" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous"?>
        <tsml:interpolationType xlink:href="https://www.opengis.net/def/timeseries/InterpolationCode/Continuous/" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/nil/OGC/0/unknown"?>
        <tsml:censoredReason xlink:href="urn:ogc:def:nil:OGC::unknown" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T05:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss vocabulary-references.near-miss?>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Discontinuous" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T06:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/nil/OGC/0/missing"?>
        <tsml:nilReason xlink:href="missing" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T07:00:00Z</tsml:time>
    <tsml:value xsi:nil="true"/>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
