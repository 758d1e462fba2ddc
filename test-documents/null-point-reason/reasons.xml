<?xml version="1.0" encoding="UTF-8"?>
<!-- A null of either kind has a reason, its own or the default. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?expect null-point-reason.missing?>
      <tsml:value xsi:nil="true"/>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata><tsml:PointMetadata><tsml:nilReason/></tsml:PointMetadata></tsml:metadata>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <?expect null-point-reason.missing?>
      <tsml:value xsi:nil="1"/>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T03:00:00Z</tsml:time>
      <?near-miss null-point-reason.missing?>
      <tsml:value xsi:nil="false">1</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <tsml:censoredReason xlink:href="http://www.opengis.net/def/nil/OGC/0/BelowDetectionRange" xlink:title="A term"/>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T04:00:00Z</tsml:time>
      <?near-miss null-point-reason.missing?>
      <tsml:value xsi:nil="true"/>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata><tsml:PointMetadata><tsml:nilReason nilReason="missing"/></tsml:PointMetadata></tsml:metadata>
      <tsml:time>2024-03-01T05:00:00Z</tsml:time>
      <?near-miss null-point-reason.missing?>
      <tsml:value xsi:nil="true"/>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id2">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
        <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?near-miss null-point-reason.missing?>
      <tsml:value xsi:nil="true"/>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id3">
    <tsml:point><tsml:CategoricalTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?expect null-point-reason.missing?>
      <tsml:value xsi:nil="true"/>
    </tsml:CategoricalTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
