<?xml version="1.0" encoding="UTF-8"?>
<!-- A type that just misses the standard's table is a warning, and any other an error. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <?expect observation-type.not-listed?>
    <om:type xlink:href="http://www.opengis.net/def/observationType/OGC-OM/2.0/OM_Observation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id2">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><wml2:MeasurementTimeseries gml:id="id3"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id4">
    <?expect observation-type.not-listed?>
    <om:type xlink:href="http://www.opengis.net/def/observationType/waterml/2.0/RatingObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id5">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><wml2:MeasurementTimeseries gml:id="id6"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id7">
    <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/observationType/waterml/2.0/MeasurementTimeseriesTVPObservation"?>
    <om:type xlink:href="http://www.opengis.net/def/observationType/waterml/2.0/measurementTVPTimeseriesObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id8">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><wml2:MeasurementTimeseries gml:id="id9"/></om:result>
  </om:OM_Observation>
</ex:Archive>
