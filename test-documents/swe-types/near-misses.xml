<?xml version="1.0" encoding="UTF-8"?>
<!-- Other components may have a constraint, and a point's own quality is not SWE Common's. -->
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
            <?near-miss swe-types.optional swe-types.updatable swe-types.nil-values?>
            <swe:Quantity definition="http://example.org/property" axisID="h"><swe:uom code="m"/></swe:Quantity>
          </swe:field>
          <swe:field name="f2">
            <swe:Count definition="http://example.org/property">
              <?near-miss swe-types.constraint?>
              <swe:constraint><swe:AllowedValues><swe:interval>0 10</swe:interval></swe:AllowedValues></swe:constraint>
            </swe:Count>
          </swe:field>
          <swe:field name="f3">
            <swe:Text definition="http://example.org/property">
              <?near-miss swe-types.constraint?>
              <swe:constraint><swe:AllowedTokens><swe:value>Rain</swe:value></swe:AllowedTokens></swe:constraint>
            </swe:Text>
          </swe:field>
        </swe:DataRecord>
      </om:value>
    </om:NamedValue>
  </om:parameter>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result>
    <tsml:TimeseriesTVP gml:id="id3">
      <tsml:defaultPointMetadata>
        <tsml:PointMetadata>
          <tsml:uom code="m"/>
          <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
        </tsml:PointMetadata>
      </tsml:defaultPointMetadata>
      <tsml:point><tsml:MeasurementTVP>
        <tsml:metadata>
          <tsml:PointMetadata>
            <?near-miss swe-types.quality?>
            <tsml:quality xlink:href="http://www.opengis.net/def/timeseries/DataQualityCode/Good" xlink:title="Good"/>
          </tsml:PointMetadata>
        </tsml:metadata>
        <tsml:time>2024-03-01T01:00:00Z</tsml:time>
        <tsml:value>1.5</tsml:value>
      </tsml:MeasurementTVP></tsml:point>
    </tsml:TimeseriesTVP>
  </om:result>
</om:OM_Observation>
