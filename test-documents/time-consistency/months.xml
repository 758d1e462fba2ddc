<?xml version="1.0" encoding="UTF-8"?>
<!-- P15M is fifteen months. The points that it throws out of the extent are not also reported. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id2">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <?expect time-consistency.months-for-minutes suggestion="PT15M"?>
        <tsml:spacing>P15M</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id3">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id4">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <?expect time-consistency.months-for-minutes suggestion="PT1M"?>
        <tsml:spacing>P1M</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id5">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id6">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <?near-miss time-consistency.months-for-minutes?>
        <tsml:spacing>PT15M</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id7">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id8">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2025-06-01T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <?near-miss time-consistency.months-for-minutes?>
        <tsml:spacing>P15M</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id9">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <?expect time-consistency.months-for-minutes suggestion="PT30M"?>
          <tsml:aggregationDuration>P30M</tsml:aggregationDuration>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <?near-miss time-consistency.months-for-minutes?>
          <tsml:aggregationDuration>P12M</tsml:aggregationDuration>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
