<?xml version="1.0" encoding="UTF-8"?>
<!-- The uom attribute of a value, where the schema allows no URI. -->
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
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <?expect unit-of-measure.value at="@uom" suggestion="[ft_i]"?>
    <tsml:value uom="feet">1</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <?expect unit-of-measure.value at="@uom"?>
    <tsml:value uom="http://example.org/metre">1</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <?expect unit-of-measure.false-friend at="@uom" suggestion="[ft_i]"?>
    <tsml:value uom="ft">1</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <?near-miss unit-of-measure.value unit-of-measure.false-friend?>
    <tsml:value uom="[ft_i]">1</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
