<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML's observation metadata is its own kind, or a link. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gco="http://www.isotc211.org/2005/gco"
    xmlns:gmd="http://www.isotc211.org/2005/gmd"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <?expect metadata.kind?>
    <om:metadata>
      <gmd:MD_Metadata>
        <gmd:contact/>
        <gmd:dateStamp><gco:Date>2024-03-09</gco:Date></gmd:dateStamp>
        <gmd:identificationInfo/>
      </gmd:MD_Metadata>
    </om:metadata>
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
    <?near-miss metadata.kind?>
    <om:metadata>
      <wml2:ObservationMetadata>
        <gmd:contact/>
        <gmd:dateStamp><gco:Date>2024-03-09</gco:Date></gmd:dateStamp>
        <gmd:identificationInfo/>
      </wml2:ObservationMetadata>
    </om:metadata>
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
    <?near-miss metadata.kind?>
    <om:metadata xlink:href="http://example.org/metadata"/>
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
