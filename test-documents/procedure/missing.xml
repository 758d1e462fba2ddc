<?xml version="1.0" encoding="UTF-8"?>
<!-- A procedure is a link or a description. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id2">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <?expect procedure.missing?>
    <om:procedure xlink:title="Gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id3"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id4">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id5">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <?near-miss procedure.missing?>
    <om:procedure xlink:href="urn:example:gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id6"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id7">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id8">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <?near-miss procedure.missing?>
    <om:procedure>
      <tsml:ObservationProcess gml:id="id9">
        <tsml:processType xlink:href="http://www.opengis.net/def/timeseries/ProcessTypeCode/Sensor" xlink:title="Sensor"/>
      </tsml:ObservationProcess>
    </om:procedure>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id10"/></om:result>
  </om:OM_Observation>
</ex:Archive>
