<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML allows only its own process inline. -->
<?without-schema?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sml="http://www.opengis.net/sensorml/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id2">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <?expect procedure.kind?>
    <om:procedure><sml:PhysicalSystem gml:id="id3"/></om:procedure>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><wml2:MeasurementTimeseries gml:id="id4"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id5">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id6">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <?near-miss procedure.kind?>
    <om:procedure>
      <wml2:ObservationProcess gml:id="id7">
        <wml2:processType xlink:href="http://www.opengis.net/def/waterml/2.0/processType/Sensor" xlink:title="Sensor"/>
      </wml2:ObservationProcess>
    </om:procedure>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><wml2:MeasurementTimeseries gml:id="id8"/></om:result>
  </om:OM_Observation>
</ex:Archive>
