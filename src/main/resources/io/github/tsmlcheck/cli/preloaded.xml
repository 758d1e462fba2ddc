<?xml version="1.0" encoding="UTF-8"?>
<!-- Read by Rehearsal. The faults are meant: they load the code that words findings. -->
<wml2:MeasurementTimeseries xmlns:wml2="http://www.opengis.net/waterml/2.0" xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xlink="http://www.w3.org/1999/xlink" gml:id="series">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <wml2:quality xlink:href="#missing"/>
      <wml2:uom code="m3/s"/>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/continuous"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2024-03-01T00:00:00Z</wml2:time>
      <wml2:value>1.5</wml2:value>
    </wml2:MeasurementTVP>
  </wml2:point>
  <wml2:point>
    <wml2:MeasurementTVP>
      <wml2:time>2024-03-01T01:00:00</wml2:time>
      <wml2:value uom="cumec">high</wml2:value>
    </wml2:MeasurementTVP>
  </wml2:point>
</wml2:MeasurementTimeseries>
