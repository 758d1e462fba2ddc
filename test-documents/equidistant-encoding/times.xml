<?xml version="1.0" encoding="UTF-8"?>
<!-- With baseTime and spacing, no point has a time. -->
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
        <?near-miss equidistant-encoding.incomplete?>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <tsml:spacing>PT1H</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point>
      <?near-miss equidistant-encoding.time-given?>
      <tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP>
    </tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <?expect equidistant-encoding.time-given?>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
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
        <?expect equidistant-encoding.incomplete says="without spacing"?>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
