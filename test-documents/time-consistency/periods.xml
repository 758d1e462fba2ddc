<?xml version="1.0" encoding="UTF-8"?>
<!-- A period does not end before it begins. Its points are not also reported. -->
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
          <?expect time-consistency.reversed-period?>
          <gml:TimePeriod gml:id="id2">
            <gml:beginPosition>2024-03-09T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-02T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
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
  <tsml:TimeseriesTVP gml:id="id3">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <?near-miss time-consistency.reversed-period?>
          <gml:TimePeriod gml:id="id4">
            <gml:beginPosition>2024-03-01T10:00:00+10:00</gml:beginPosition>
            <gml:endPosition>2024-03-01T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
</ex:Archive>
