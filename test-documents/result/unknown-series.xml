<?xml version="1.0" encoding="UTF-8"?>
<!-- XML Schema lets a misspelt series through. -->
<?also-as tsml/1.0 waterml/2.0?>
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesTVPObservation" xlink:title="A term"/>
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
  <om:result>
    <?expect result.unknown-series?>
    <tsml:TimeSeries gml:id="id3"/>
  </om:result>
</om:OM_Observation>
