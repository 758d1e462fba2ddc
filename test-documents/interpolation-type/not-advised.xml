<?xml version="1.0" encoding="UTF-8"?>
<!-- TimeseriesML's list is advice, and has two spellings of one term. -->
<?also-as tsml/1.0?>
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
        <?expect interpolation-type.not-advised?>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Spline" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss interpolation-type.not-advised?>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/PrecTotal" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss interpolation-type.not-advised?>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/TotalPrec" xlink:title="A term"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
