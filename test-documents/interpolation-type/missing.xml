<?xml version="1.0" encoding="UTF-8"?>
<!-- In WaterML each point has an interpolation type. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect interpolation-type.missing-in-series?>
  <wml2:MeasurementTimeseries gml:id="id1">
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMeasurementMetadata>
        <wml2:uom code="m"/>
      </wml2:DefaultTVPMeasurementMetadata>
    </wml2:defaultPointMetadata>
    <wml2:point><wml2:MeasurementTVP>
      <wml2:time>2024-03-01T01:00:00Z</wml2:time>
      <wml2:value>1.5</wml2:value>
    </wml2:MeasurementTVP></wml2:point>
    <wml2:point><wml2:MeasurementTVP>
      <wml2:time>2024-03-01T02:00:00Z</wml2:time>
      <wml2:value>1.5</wml2:value>
    </wml2:MeasurementTVP></wml2:point>
  </wml2:MeasurementTimeseries>
  <?near-miss interpolation-type.missing-in-series?>
  <wml2:MeasurementTimeseries gml:id="id2">
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMeasurementMetadata><wml2:uom code="m"/></wml2:DefaultTVPMeasurementMetadata>
    </wml2:defaultPointMetadata>
    <wml2:point>
      <?near-miss interpolation-type.missing-in-point?>
      <wml2:MeasurementTVP>
        <wml2:time>2024-03-01T01:00:00Z</wml2:time>
        <wml2:value>1.5</wml2:value>
        <wml2:metadata>
          <wml2:TVPMeasurementMetadata>
            <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="Continuous"/>
          </wml2:TVPMeasurementMetadata>
        </wml2:metadata>
      </wml2:MeasurementTVP>
    </wml2:point>
    <wml2:point>
      <?expect interpolation-type.missing-in-point?>
      <wml2:MeasurementTVP><wml2:time>2024-03-01T02:00:00Z</wml2:time><wml2:value>1.5</wml2:value></wml2:MeasurementTVP>
    </wml2:point>
  </wml2:MeasurementTimeseries>
  <?near-miss interpolation-type.missing-in-series?>
  <wml2:MeasurementTimeseries gml:id="id3"/>
</ex:Archive>
