<?xml version="1.0" encoding="UTF-8"?>
<!-- Each way to miss the extended form. None is also reported for its zone or its order. -->
<?also-as tsml/1.0 waterml/2.0?>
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
    <?expect iso8601-time.basic-format suggestion="2024-03-01T09:00:00Z"?>
    <tsml:time>20240301T090000Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.basic-format suggestion="2024-03-01T09:00:00+10:00"?>
    <tsml:time>20240301T0900+1000</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.space-separator suggestion="2024-03-01T09:00:00Z"?>
    <tsml:time>2024-03-01 09:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.space-separator suggestion="2024-03-01T09:00:00" says="and add its zone"?>
    <tsml:time>2024-03-01 09:00:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.date-only says='"2024-03-01Thh:mm:ss+hh:mm"'?>
    <tsml:time>2024-03-01</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.date-only?>
    <tsml:time>2024-03-01+10:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.date-only?>
    <tsml:time>2024-03</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.date-only?>
    <tsml:time>2024</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.no-such-time?>
    <tsml:time>2023-02-29T09:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.no-such-time?>
    <tsml:time>2024-03-01T25:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.no-such-time says="is a leap second"?>
    <tsml:time>2016-12-31T23:59:60Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.no-such-time says="is a leap second"?>
    <tsml:time>2017-01-01T09:29:60.5+09:30</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.no-such-time says="does not exist"?>
    <tsml:time>2016-12-30T23:59:60Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.offset suggestion="2024-03-01T09:00:00+01:00"?>
    <tsml:time>2024-03-01T09:00:00+01</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.offset suggestion="2024-03-01T09:00:00.5-03:30"?>
    <tsml:time>2024-03-01T09:00:00.5-0330</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.offset?>
    <tsml:time>2024-03-01T09:00:00+99:99</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.offset?>
    <tsml:time>2024-03-01T09:00:00+01:</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.malformed?>
    <tsml:time>2024-03-01+01:</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.offset?>
    <tsml:time>2024-03-01T09:00:00 AEST</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.no-seconds suggestion="2024-03-01T09:00:00Z"?>
    <tsml:time>2024-03-01T09:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.empty?>
    <tsml:time></tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.malformed?>
    <tsml:time>Zebra</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.malformed?>
    <tsml:time>01/03/2024 09:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect iso8601-time.malformed suggestion="2024-03-01T09:00:00.5Z"?>
    <tsml:time>2024-03-01t09:00:00,5z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
