<?xml version="1.0" encoding="UTF-8"?>
<!-- In TimeseriesML a value without a unit is a warning. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect unit-of-measure.unstated-in-series?>
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <?near-miss unit-of-measure.unstated-in-series?>
  <tsml:TimeseriesTVP gml:id="id2">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point>
      <?near-miss unit-of-measure.unstated-in-point?>
      <tsml:MeasurementTVP>
        <tsml:time>2024-03-01T01:00:00Z</tsml:time>
        <tsml:value uom="m">1</tsml:value>
      </tsml:MeasurementTVP>
    </tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata><tsml:PointMetadata><tsml:uom code="m"/></tsml:PointMetadata></tsml:metadata>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point>
      <?expect unit-of-measure.unstated-in-point?>
      <tsml:MeasurementTVP><tsml:time>2024-03-01T03:00:00Z</tsml:time><tsml:value>1.5</tsml:value></tsml:MeasurementTVP>
    </tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
