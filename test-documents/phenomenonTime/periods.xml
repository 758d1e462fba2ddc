<?xml version="1.0" encoding="UTF-8"?>
<!-- The phenomenon time is a period, inline or behind a local link. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <?expect phenomenonTime.not-period says="holds TimeInstant"?>
    <om:phenomenonTime>
      <gml:TimeInstant gml:id="instant"><gml:timePosition>2024-03-09T00:00:00Z</gml:timePosition></gml:TimeInstant>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id2"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id3">
    <?expect phenomenonTime.not-period says="links to TimeInstant"?>
    <om:phenomenonTime xlink:href="#instant"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id4"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id5">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="period">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id6"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id7">
    <?near-miss phenomenonTime.not-period phenomenonTime.remote?>
    <om:phenomenonTime xlink:href="#period"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id8"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id9">
    <?expect phenomenonTime.remote?>
    <om:phenomenonTime xlink:href="http://example.org/period"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id10"/></om:result>
  </om:OM_Observation>
</ex:Archive>
