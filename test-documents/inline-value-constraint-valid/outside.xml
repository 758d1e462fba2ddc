<?xml version="1.0" encoding="UTF-8"?>
<!-- A value meets the constraint of its component. -->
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
            <?expect inline-value-constraint-valid.outside?>
            <swe:Count definition="http://example.org/property">
              <swe:constraint><swe:AllowedValues><swe:interval>0 10</swe:interval></swe:AllowedValues></swe:constraint>
              <swe:value>11</swe:value>
            </swe:Count>
          </swe:field>
          <swe:field name="f2">
            <?near-miss inline-value-constraint-valid.outside?>
            <swe:Count definition="http://example.org/property">
              <swe:constraint><swe:AllowedValues><swe:interval>0 10</swe:interval></swe:AllowedValues></swe:constraint>
              <swe:value>10</swe:value>
            </swe:Count>
          </swe:field>
          <swe:field name="f3">
            <?expect inline-value-constraint-valid.outside?>
            <swe:Text definition="http://example.org/property">
              <swe:constraint>
                <swe:AllowedTokens><swe:pattern>[A-Z]{2}</swe:pattern></swe:AllowedTokens>
              </swe:constraint>
              <swe:value>ABC</swe:value>
            </swe:Text>
          </swe:field>
          <swe:field name="f4">
            <?near-miss inline-value-constraint-valid.outside?>
            <swe:Text definition="http://example.org/property">
              <swe:constraint>
                <swe:AllowedTokens><swe:pattern>[A-Z]{2}</swe:pattern></swe:AllowedTokens>
              </swe:constraint>
              <swe:value>AB</swe:value>
            </swe:Text>
          </swe:field>
          <swe:field name="f5">
            <?expect inline-value-constraint-valid.outside?>
            <swe:Time definition="http://example.org/property">
              <swe:uom xlink:href="http://www.opengis.net/def/uom/ISO-8601/0/Gregorian"/>
              <swe:constraint>
                <swe:AllowedTimes>
                  <swe:interval>2024-03-02T00:00:00Z 2024-03-03T00:00:00Z</swe:interval>
                </swe:AllowedTimes>
              </swe:constraint>
              <swe:value>2024-03-01T00:00:00Z</swe:value>
            </swe:Time>
          </swe:field>
        </swe:DataRecord>
      </om:value>
    </om:NamedValue>
  </om:parameter>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result><tsml:TimeseriesTVP gml:id="id3"/></om:result>
</om:OM_Observation>
