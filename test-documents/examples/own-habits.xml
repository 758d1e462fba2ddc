<?xml version="1.0" encoding="UTF-8"?>
<!-- A series whose faults only its publisher can explain. -->
<wml2:MeasurementTimeseries gml:id="flow"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPMeasurementMetadata>
      <?expect quality.not-listed?>
      <wml2:quality xlink:href="130" xlink:title="Unverified"/>
      <?expect unit-of-measure.false-friend?>
      <wml2:uom code="ft3/s"/>
      <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="Continuous"/>
    </wml2:DefaultTVPMeasurementMetadata>
  </wml2:defaultPointMetadata>
  <wml2:point><wml2:MeasurementTVP>
    <?expect time-zone.point?>
    <wml2:time>2024-03-01T09:00:00</wml2:time>
    <wml2:value>438</wml2:value>
  </wml2:MeasurementTVP></wml2:point>
  <wml2:point><wml2:MeasurementTVP>
    <?expect time-zone.point?>
    <wml2:time>2024-03-01T09:15:00</wml2:time>
    <wml2:value>-9999</wml2:value>
  </wml2:MeasurementTVP></wml2:point>
</wml2:MeasurementTimeseries>
