<!-- The same in TimeseriesML, where the list is advice. -->
<?also-as tsml/1.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <?expect interpolation-type.not-advised says="followed by AveragePrec"?>
      <tsml:interpolationType/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point>
    <tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value uom="m">1.5</tsml:value>
    </tsml:MeasurementTVP>
  </tsml:point>
</tsml:TimeseriesTVP>
