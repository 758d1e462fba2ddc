<?xml version="1.0" encoding="UTF-8"?>
<!-- A series with three everyday faults. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="discharge"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <?expect unit-of-measure.not-ucum?>
      <tsml:uom code="cumec"/>
      <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T09:00:00+10:00</tsml:time>
    <tsml:value>12.4</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.space-separator?>
    <tsml:time>2024-03-01 09:15:00+10:00</tsml:time>
    <tsml:value>12.9</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect time-zone.point?>
    <tsml:time>2024-03-01T09:30:00</tsml:time>
    <tsml:value>13.1</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
