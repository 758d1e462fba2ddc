<?xml version="1.0" encoding="UTF-8"?>
<!-- In TimeseriesML most points decide the kind, and a null may be of either. -->
<?also-as tsml/1.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tsml:point>
    <?expect record-homogenous.point?>
    <tsml:MeasurementTVP><tsml:time>2024-03-01T01:00:00Z</tsml:time><tsml:value>1.5</tsml:value></tsml:MeasurementTVP>
  </tsml:point>
  <tsml:point><tsml:CategoricalTVP>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>
      <swe:Category definition="http://example.org/property">
        <swe:codeSpace xlink:href="http://example.org/weather"/>
        <swe:value>Rain</swe:value>
      </swe:Category>
    </tsml:value>
  </tsml:CategoricalTVP></tsml:point>
  <tsml:point>
    <?near-miss record-homogenous.point?>
    <tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T03:00:00Z</tsml:time>
      <tsml:value xsi:nil="true"/>
    </tsml:MeasurementTVP>
  </tsml:point>
  <tsml:point><tsml:CategoricalTVP>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <tsml:value>
      <swe:Category definition="http://example.org/property">
        <swe:codeSpace xlink:href="http://example.org/weather"/>
        <swe:value>Rain</swe:value>
      </swe:Category>
    </tsml:value>
  </tsml:CategoricalTVP></tsml:point>
</tsml:TimeseriesTVP>
