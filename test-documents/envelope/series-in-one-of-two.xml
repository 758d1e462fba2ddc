<!-- An observation that holds a series somewhere else than its result is not covered by its neighbour. -->
<?also-as tsml/1.0 waterml/2.0?>
<?expect namespace.subject-not-checked?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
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
  <om:OM_Observation gml:id="id3">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><ex:Bundle><tsml:TimeseriesTVP gml:id="id4"/></ex:Bundle></om:result>
  </om:OM_Observation>
</ex:Archive>
