<?xml version="1.0" encoding="UTF-8"?>
<!-- No temperature is below absolute zero, in whatever unit. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="Cel"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?expect unit-consistency.below-absolute-zero?>
      <tsml:value>-9999</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <?near-miss unit-consistency.below-absolute-zero?>
      <tsml:value>-273.15</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T03:00:00Z</tsml:time>
      <?near-miss unit-consistency.below-absolute-zero?>
      <tsml:value uom="[degF]">-400</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T04:00:00Z</tsml:time>
      <?expect unit-consistency.below-absolute-zero?>
      <tsml:value uom="K">-0.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id2">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?near-miss unit-consistency.below-absolute-zero?>
      <tsml:value>-9999</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
