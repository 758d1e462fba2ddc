<?xml version="1.0" encoding="UTF-8"?>
<!-- Units of points and uncertainties fit the series' unit. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <?expect unit-consistency.point at="@uom"?>
      <tsml:value uom="m3/s">1</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <?expect unit-consistency.point at="@code"?>
          <tsml:uom code="Cel"/>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T03:00:00Z</tsml:time>
      <?near-miss unit-consistency.point?>
      <tsml:value uom="[in_i]">1</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <tsml:uncertainty>
            <swe:Quantity definition="http://example.org/property">
              <?expect unit-consistency.uncertainty at="@code"?>
              <swe:uom code="s"/>
            </swe:Quantity>
          </tsml:uncertainty>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T04:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <tsml:uncertainty>
            <swe:Quantity definition="http://example.org/property">
              <?near-miss unit-consistency.uncertainty?>
              <swe:uom code="mm"/>
            </swe:Quantity>
          </tsml:uncertainty>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T05:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <tsml:uncertainty>
            <swe:Quantity definition="http://example.org/property">
              <?near-miss unit-consistency.uncertainty?>
              <swe:uom code="%"/>
            </swe:Quantity>
          </tsml:uncertainty>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T06:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id2">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value uom="m">1</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <?expect unit-consistency.point at="@uom"?>
      <tsml:value uom="kPa">1</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
