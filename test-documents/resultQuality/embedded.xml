<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML advises a link to quality tests. -->
<om:OM_Observation gml:id="id1"
    xmlns:gmd="http://www.isotc211.org/2005/gmd"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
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
  <?expect resultQuality.embedded?>
  <om:resultQuality><gmd:DQ_DomainConsistency><gmd:result/></gmd:DQ_DomainConsistency></om:resultQuality>
  <?near-miss resultQuality.embedded?>
  <om:resultQuality xlink:href="http://example.org/test"/>
  <om:result><wml2:MeasurementTimeseries gml:id="id3"/></om:result>
</om:OM_Observation>
