<!-- An observation of a single number is not made valid by its process. -->
<?also-as tsml/1.0 waterml/2.0?>
<?expect namespace.subject-not-checked says="om:OM_Observation was not checked"?>
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:phenomenonTime>
    <gml:TimePeriod gml:id="span">
      <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
      <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
    </gml:TimePeriod>
  </om:phenomenonTime>
  <om:resultTime xlink:href="http://example.org/issued"/>
  <om:procedure>
    <tsml:ObservationProcess gml:id="id2">
      <tsml:processType xlink:href="http://www.opengis.net/def/timeseries/ProcessTypeCode/Sensor" xlink:title="Sensor"/>
    </tsml:ObservationProcess>
  </om:procedure>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result>42</om:result>
</om:OM_Observation>
