<!-- Blocks of defaults may repeat or add to each other, but not differ. -->
<wml2:MeasurementTimeseries gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:uom code="m"/>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="A term"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:qualifier xlink:href="http://example.org/ice" xlink:title="A term"/>
      <?near-miss default-consistency.disagree?>
      <wml2:uom code="m"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <?near-miss default-consistency.disagree?>
      <wml2:qualifier xlink:href="http://example.org/weed" xlink:title="A term"/>
      <?expect default-consistency.disagree says='"s" here, but "m"'?>
      <wml2:uom code="s"/>
      <?expect default-consistency.disagree?>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/TotalPrec" xlink:title="A term"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
</wml2:MeasurementTimeseries>
