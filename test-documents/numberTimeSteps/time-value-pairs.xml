<?xml version="1.0" encoding="UTF-8"?>
<!-- The element may stand anywhere, but once. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.3"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect derived-standard.timeseriesml-1-3?>
  <tsml:TimeseriesTVP gml:id="first">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss numberTimeSteps.disagrees?>
        <tsml:numberTimeSteps> +2 </tsml:numberTimeSteps>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <tsml:spacing>PT1H</tsml:spacing>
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
  <tsml:TimeseriesTVP gml:id="between">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <?expect numberTimeSteps.disagrees says="is 1, but the series has 2 points"?>
        <tsml:numberTimeSteps>1</tsml:numberTimeSteps>
        <tsml:spacing>PT1H</tsml:spacing>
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
  <tsml:TimeseriesTVP gml:id="last">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <tsml:spacing>PT1H</tsml:spacing>
        <?expect numberTimeSteps.disagrees?>
        <tsml:numberTimeSteps>3</tsml:numberTimeSteps>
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
  <tsml:TimeseriesTVP gml:id="twice">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <tsml:spacing>PT1H</tsml:spacing>
        <?expect numberTimeSteps.repeated?>
        <tsml:numberTimeSteps>3</tsml:numberTimeSteps>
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
  <tsml:TimeseriesTVP gml:id="side-by-side">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <tsml:spacing>PT1H</tsml:spacing>
        <tsml:numberTimeSteps>2</tsml:numberTimeSteps>
        <?expect numberTimeSteps.repeated?>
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
</ex:Archive>
