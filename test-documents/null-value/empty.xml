<?xml version="1.0" encoding="UTF-8"?>
<!-- A null is written with xsi:nil. NaN and INF are numbers. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?expect null-value.empty?>
      <tsml:value/>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <?near-miss null-value.empty?>
      <tsml:value xsi:nil="true"/>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T03:00:00Z</tsml:time>
      <?near-miss null-value.empty?>
      <tsml:value>NaN</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T04:00:00Z</tsml:time>
      <tsml:value>INF</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id2">
    <tsml:point><tsml:CategoricalTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value>
        <swe:Category definition="http://example.org/property">
          <swe:codeSpace xlink:href="http://example.org/weather"/>
          <swe:value>Rain</swe:value>
        </swe:Category>
      </tsml:value>
    </tsml:CategoricalTVP></tsml:point>
    <tsml:point><tsml:CategoricalTVP>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <?expect null-value.empty?>
      <tsml:value/>
    </tsml:CategoricalTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
