<?xml version="1.0" encoding="UTF-8"?>
<wml2:MeasurementTimeseries gml:id="series"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/waterml/2.0 http://schemas.opengis.net/waterml/2.0/waterml2.xsd">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:uom code="m3/s"/>
      <wml2:interpolationType xlink:title="Continuous"
          xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2026-01-01T00:00:00Z</wml2:time>
      <wml2:value>12.4</wml2:value>
    </wml2:MeasurementTVP>
  </wml2:point>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2026-01-01T00:15:00Z</wml2:time>
      <wml2:value>12.9</wml2:value>
    </wml2:MeasurementTVP>
  </wml2:point>
</wml2:MeasurementTimeseries>
