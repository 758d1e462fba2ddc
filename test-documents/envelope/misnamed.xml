<!-- Each wrong ancestor of a series is told its right name. -->
<?also-as tsml/1.0 waterml/2.0?>
<sos:GetObservationResponse
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sos="http://www.opengis.net/sos/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <sos:observationData>
    <om:OM_Observation gml:id="id1">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="span">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result><tsml:TimeseriesTVP gml:id="id2"/></om:result>
    </om:OM_Observation>
  </sos:observationData>
  <?expect envelope.misnamed says="write sos:observationData"?>
  <sos:ObservationData>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result><tsml:TimeseriesTVP gml:id="id4"/></om:result>
    </om:OM_Observation>
  </sos:ObservationData>
  <sos:observationData>
    <?expect envelope.misnamed says="write om:OM_Observation"?>
    <om:Observation gml:id="id5">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result><tsml:TimeseriesTVP gml:id="id6"/></om:result>
    </om:Observation>
  </sos:observationData>
  <sos:observationData>
    <om:OM_Observation gml:id="id7">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect envelope.misnamed says="write om:result"?>
      <om:Result><tsml:TimeseriesTVP gml:id="id8"/></om:Result>
    </om:OM_Observation>
  </sos:observationData>
  <sos:observationData>
    <om:OM_Observation gml:id="id9">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect envelope.misnamed says="write om:result"?>
      <result><tsml:TimeseriesTVP gml:id="id10"/></result>
    </om:OM_Observation>
  </sos:observationData>
  <sos:observationData>
    <om:OM_Observation gml:id="id11">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect envelope.misnamed says="wrap it in om:result"?>
      <tsml:TimeseriesTVP gml:id="id12"/>
    </om:OM_Observation>
  </sos:observationData>
</sos:GetObservationResponse>
