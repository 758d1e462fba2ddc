<?xml version="1.0" encoding="UTF-8"?>
<!-- Inside a collection the XML rules reach it. -->
<?without-schema?>
<wml2:Collection gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:metadata>
    <wml2:DocumentMetadata gml:id="id2">
      <wml2:generationDate>2024-03-09T00:00:00Z</wml2:generationDate>
    </wml2:DocumentMetadata>
  </wml2:metadata>
  <wml2:observationMember>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="id4">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <?near-miss namespace.waterml-domain-range?>
        <wml2dr:TimePositionList gml:id="id5">
          <?expect time-zone.list-entry?>
          <wml2dr:timePositionList>2024-03-01T00:00:00</wml2dr:timePositionList>
        </wml2dr:TimePositionList>
      </om:result>
    </om:OM_Observation>
  </wml2:observationMember>
</wml2:Collection>
