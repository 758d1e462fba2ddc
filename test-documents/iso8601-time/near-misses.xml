<?xml version="1.0" encoding="UTF-8"?>
<!-- Unusual, and right. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:metadata>
    <tsml:TimeseriesMetadata>
      <tsml:temporalExtent>
        <gml:TimePeriod gml:id="id2">
          <gml:beginPosition>2024-02-29T00:00:00Z</gml:beginPosition>
          <?near-miss iso8601-time.empty?>
          <gml:endPosition indeterminatePosition="now"/>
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
    <?near-miss iso8601-time.no-such-time iso8601-time.date-only?>
    <tsml:time>2024-02-29T00:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss iso8601-time.space-separator?>
    <tsml:time> 2024-03-01T09:00:00+10:00 </tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss iso8601-time.malformed?>
    <tsml:time>2024-03-01T<!-- read late -->10:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss iso8601-time.basic-format?>
    <tsml:time><![CDATA[2024-03-01T11:00:00Z]]></tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss iso8601-time.no-seconds?>
    <tsml:time>2024-03-01T12:00:00.123456-00:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss iso8601-time.no-such-time?>
    <tsml:time>2024-03-01T24:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss iso8601-time.offset?>
    <tsml:time>2024-03-03T00:00:00+14:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
