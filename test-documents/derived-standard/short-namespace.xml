<?xml version="1.0" encoding="UTF-8"?>
<!-- The other spelling that the namespace may have. -->
<?expect derived-standard.timeseriesml-1-3 says="requirements of 1.2"?>
<tsml:TimeseriesTVP gml:id="level"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/tsml/1.3"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:metadata>
    <tsml:TimeseriesMetadata>
      <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
      <tsml:spacing>PT1H</tsml:spacing>
      <?near-miss numberTimeSteps.disagrees numberTimeSteps.repeated?>
      <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
    </tsml:TimeseriesMetadata>
  </tsml:metadata>
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <tsml:uom code="m"/>
      <tsml:interpolationType xlink:title="Continuous"
          xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP><tsml:value>1.75</tsml:value></tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
