<?xml version="1.0" encoding="UTF-8"?>
<tsml:TimeseriesTVP gml:id="series"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/timeseriesml/1.2 http://schemas.opengis.net/tsml/1.2/timeseriesML.xsd">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <tsml:uom code="m3/s"/>
      <tsml:interpolationType xlink:title="Continuous"
          xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point>
    <tsml:MeasurementTVP>
      <tsml:time>2026-01-01T00:00:00Z</tsml:time>
      <tsml:value>12.4</tsml:value>
    </tsml:MeasurementTVP>
  </tsml:point>
  <tsml:point>
    <tsml:MeasurementTVP>
      <tsml:time>2026-01-01T00:15:00Z</tsml:time>
      <tsml:value>12.9</tsml:value>
    </tsml:MeasurementTVP>
  </tsml:point>
</tsml:TimeseriesTVP>
