<!-- A draft is named once, and none of its elements. -->
<?expect namespace.waterml-draft says="wml2:MeasurementTVP"?>
<wml2:WaterMonitoringObservation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:phenomenonTime>
    <gml:TimePeriod gml:id="span">
      <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
      <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
    </gml:TimePeriod>
  </om:phenomenonTime>
  <om:resultTime xlink:href="http://example.org/issued"/>
  <om:procedure><wml2:WaterObservationProcess gml:id="id2"/></om:procedure>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result>
    <wml2:Timeseries gml:id="id3">
      <wml2:domainExtent xlink:href="#span"/>
      <wml2:element>
        <wml2:TimeValuePair>
          <wml2:time>2024-03-01T00:00:00Z</wml2:time>
          <wml2:value>1.5</wml2:value>
        </wml2:TimeValuePair>
      </wml2:element>
    </wml2:Timeseries>
  </om:result>
</wml2:WaterMonitoringObservation>
