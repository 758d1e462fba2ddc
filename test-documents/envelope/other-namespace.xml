<!-- An element that keeps its name and its children, but not its namespace, is no envelope. -->
<?without-schema?>
<?expect envelope.misnamed says="write tsml:Collection"?>
<ex:Collection gml:id="id1"
    xmlns:ex="http://example.org/extension"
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
      <om:result><tsml:TimeseriesTVP gml:id="id3"/></om:result>
    </om:OM_Observation>
  </tsml:observationMember>
</ex:Collection>
