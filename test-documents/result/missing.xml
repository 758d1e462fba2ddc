<!-- A result leads somewhere. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:Collection gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id2">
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
      <om:result><tsml:TimeseriesTVP gml:id="levels"/></om:result>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect result.missing says='"#gone"'?>
      <om:result xlink:href="#gone"/>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id4">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect result.missing suggestion="#levels"?>
      <om:result xlink:href="#Levels"/>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id5">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect result.missing says="is empty"?>
      <om:result/>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id6">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?expect result.unknown-series says="links to TimePeriod"?>
      <om:result xlink:href="#span"/>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id7">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?near-miss result.missing?>
      <om:result xlink:href="#levels"/>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id8">
      <om:phenomenonTime xlink:href="#span"/>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <?near-miss result.missing?>
      <om:result nilReason="withheld"/>
    </om:OM_Observation>
  </tsml:observationMember>
</tsml:Collection>
