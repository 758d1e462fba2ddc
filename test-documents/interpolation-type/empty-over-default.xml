<!-- Over a default, an empty element is only unclear. -->
<wml2:MeasurementTimeseries gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="A term"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2024-03-01T01:00:00Z</wml2:time>
      <wml2:value uom="m">1.5</wml2:value>
      <wml2:metadata>
        <wml2:TVPMeasurementMetadata>
          <?expect interpolation-type.empty says="AveragePrec"?>
          <wml2:interpolationType/>
        </wml2:TVPMeasurementMetadata>
      </wml2:metadata>
    </wml2:MeasurementTVP>
  </wml2:point>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2024-03-01T02:00:00Z</wml2:time>
      <wml2:value uom="m">1.5</wml2:value>
      <wml2:metadata>
        <wml2:TVPMeasurementMetadata>
          <?near-miss interpolation-type.empty?>
          <?expect interpolation-type.not-listed?>
          <wml2:interpolationType xlink:title="Daily mean"/>
        </wml2:TVPMeasurementMetadata>
      </wml2:metadata>
    </wml2:MeasurementTVP>
  </wml2:point>
</wml2:MeasurementTimeseries>
