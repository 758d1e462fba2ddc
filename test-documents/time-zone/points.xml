<?xml version="1.0" encoding="UTF-8"?>
<!-- A point without a zone is not compared with its neighbours that have one. -->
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
    <?near-miss time-zone.point?>
    <tsml:time>2024-03-02T00:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?expect time-zone.point says='"2024-03-01T00:00:00" has no time zone'?>
    <tsml:time>2024-03-01T00:00:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <?near-miss time-zone.point?>
    <tsml:time>2024-03-03T00:00:00-05:00</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
