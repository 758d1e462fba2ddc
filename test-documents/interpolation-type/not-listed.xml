<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML's list is mandatory. The register's aliases are on it. -->
<wml2:MeasurementTimeseries gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:uom code="m"/>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="Continuous"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:point><wml2:MeasurementTVP>
    <wml2:time>2024-03-01T01:00:00Z</wml2:time>
    <wml2:value>1.5</wml2:value>
    <wml2:metadata>
      <wml2:TVPMeasurementMetadata>
        <?expect interpolation-type.not-listed says="Continuous, Discontinuous"?>
        <wml2:interpolationType xlink:href="http://example.org/spline" xlink:title="A term"/>
      </wml2:TVPMeasurementMetadata>
    </wml2:metadata>
  </wml2:MeasurementTVP></wml2:point>
  <wml2:point><wml2:MeasurementTVP>
    <wml2:time>2024-03-01T02:00:00Z</wml2:time>
    <wml2:value>1.5</wml2:value>
    <wml2:metadata>
      <wml2:TVPMeasurementMetadata>
        <?expect interpolation-type.not-listed?>
        <wml2:interpolationType xlink:href="http://www.opengis.net/def/nil/OGC/0/unknown" xlink:title="A term"/>
      </wml2:TVPMeasurementMetadata>
    </wml2:metadata>
  </wml2:MeasurementTVP></wml2:point>
  <wml2:point><wml2:MeasurementTVP>
    <wml2:time>2024-03-01T03:00:00Z</wml2:time>
    <wml2:value>1.5</wml2:value>
    <wml2:metadata>
      <wml2:TVPMeasurementMetadata>
        <?near-miss interpolation-type.not-listed?>
        <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolation-type/total-prec" xlink:title="A term"/>
      </wml2:TVPMeasurementMetadata>
    </wml2:metadata>
  </wml2:MeasurementTVP></wml2:point>
</wml2:MeasurementTimeseries>
