<!-- An empty element, or a bare word, is reported where it stands, with the terms. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:MeasurementTimeseries gml:id="id1">
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMeasurementMetadata>
        <?expect interpolation-type.not-listed says="followed by AveragePrec"?>
        <wml2:interpolationType/>
      </wml2:DefaultTVPMeasurementMetadata>
    </wml2:defaultPointMetadata>
    <wml2:point>
      <wml2:MeasurementTVP>
        <wml2:time>2024-03-01T01:00:00Z</wml2:time>
        <wml2:value uom="m">1.5</wml2:value>
      </wml2:MeasurementTVP>
    </wml2:point>
  </wml2:MeasurementTimeseries>
  <wml2:MeasurementTimeseries gml:id="id2">
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMeasurementMetadata>
        <?expect interpolation-type.not-listed says="followed by AveragePrec"?>
        <wml2:interpolationType xlink:href="Continuous" xlink:title="Continuous"/>
      </wml2:DefaultTVPMeasurementMetadata>
    </wml2:defaultPointMetadata>
    <wml2:point>
      <wml2:MeasurementTVP>
        <wml2:time>2024-03-01T01:00:00Z</wml2:time>
        <wml2:value uom="m">1.5</wml2:value>
      </wml2:MeasurementTVP>
    </wml2:point>
  </wml2:MeasurementTimeseries>
</ex:Archive>
