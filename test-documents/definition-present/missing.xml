<?xml version="1.0" encoding="UTF-8"?>
<!-- A simple component says what it represents. -->
<?also-as tsml/1.0 waterml/2.0?>
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:phenomenonTime>
    <gml:TimePeriod gml:id="id2">
      <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
      <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
    </gml:TimePeriod>
  </om:phenomenonTime>
  <om:resultTime xlink:href="http://example.org/issued"/>
  <om:procedure xlink:href="http://example.org/gauge"/>
  <om:parameter>
    <om:NamedValue>
      <om:name xlink:href="http://example.org/parameter" xlink:title="Parameter"/>
      <om:value>
        <swe:DataRecord>
          <swe:field name="f1">
            <?expect definition-present.missing?>
            <swe:Boolean/>
          </swe:field>
          <swe:field name="f2">
            <?near-miss definition-present.missing?>
            <swe:Boolean definition="http://example.org/property"/>
          </swe:field>
        </swe:DataRecord>
      </om:value>
    </om:NamedValue>
  </om:parameter>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result><tsml:TimeseriesTVP gml:id="id3"/></om:result>
</om:OM_Observation>
