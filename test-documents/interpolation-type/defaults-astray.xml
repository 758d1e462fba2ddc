<!-- Defaults in the wrong place are one fault. -->
<?without-schema?>
<?expect unit-of-measure.missing-in-series says="the wml2:uom in defaultMetadata/DefaultTVPMeasurementMetadata does not count"?>
<?near-miss interpolation-type.missing-in-series?>
<wml2:MeasurementTimeseries gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:defaultMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:uom code="m"/>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="A term"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultMetadata>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2024-03-01T01:00:00Z</wml2:time>
      <wml2:value>1.5</wml2:value>
    </wml2:MeasurementTVP>
  </wml2:point>
</wml2:MeasurementTimeseries>
