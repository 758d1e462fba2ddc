<!-- Markers of gaps, and numbers that are not finite. -->
<?also-as tsml/1.0 waterml/2.0?>
<?phase strict?>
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
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <?expect plausibility.gap-marker?>
    <tsml:value>-9999</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <?expect plausibility.gap-marker?>
    <tsml:value>-999.90</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <?expect plausibility.gap-marker?>
    <tsml:value>9.96921e36</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <?near-miss plausibility.gap-marker?>
    <tsml:value>999.9</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T05:00:00Z</tsml:time>
    <?near-miss plausibility.gap-marker plausibility.not-finite?>
    <tsml:value>-9997</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T06:00:00Z</tsml:time>
    <?expect plausibility.not-finite?>
    <tsml:value>NaN</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T07:00:00Z</tsml:time>
    <?expect plausibility.not-finite?>
    <tsml:value>-INF</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T09:00:00Z</tsml:time>
    <?expect null-value.marked-gap?>
    <tsml:value>-9999</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T10:00:00Z</tsml:time>
    <?near-miss plausibility.not-finite?>
    <tsml:value xsi:nil="true"/>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
