<?xml version="1.0" encoding="UTF-8"?>
<!-- What the standards exclude from SWE Common. -->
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
            <swe:Quantity definition="http://example.org/property">
              <?expect swe-types.quality?>
              <swe:quality>
                <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
              </swe:quality>
              <swe:uom code="m"/>
            </swe:Quantity>
          </swe:field>
          <swe:field name="f2">
            <swe:Count definition="http://example.org/property">
              <?expect swe-types.nil-values?>
              <swe:nilValues>
                <swe:NilValues>
                  <swe:nilValue reason="http://www.opengis.net/def/nil/OGC/0/missing">-99</swe:nilValue>
                </swe:NilValues>
              </swe:nilValues>
            </swe:Count>
          </swe:field>
          <swe:field name="f3">
            <swe:Quantity definition="http://example.org/property">
              <swe:uom code="m"/>
              <?expect swe-types.constraint?>
              <swe:constraint><swe:AllowedValues><swe:interval>0 10</swe:interval></swe:AllowedValues></swe:constraint>
            </swe:Quantity>
          </swe:field>
          <swe:field name="f4">
            <swe:QuantityRange definition="http://example.org/property">
              <swe:uom code="m"/>
              <?expect swe-types.constraint?>
              <swe:constraint><swe:AllowedValues><swe:interval>0 10</swe:interval></swe:AllowedValues></swe:constraint>
            </swe:QuantityRange>
          </swe:field>
          <swe:field name="f5">
            <swe:Category definition="http://example.org/property">
              <swe:codeSpace xlink:href="http://example.org/weather"/>
              <?expect swe-types.constraint?>
              <swe:constraint><swe:AllowedTokens><swe:value>Rain</swe:value></swe:AllowedTokens></swe:constraint>
            </swe:Category>
          </swe:field>
          <swe:field name="f6">
            <?expect swe-types.optional at="@optional"?>
            <swe:Quantity definition="http://example.org/property" optional="false"><swe:uom code="m"/></swe:Quantity>
          </swe:field>
          <swe:field name="f7">
            <?expect swe-types.updatable at="@updatable"?>
            <swe:DataRecord updatable="true">
              <swe:field name="f1">
                <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
              </swe:field>
            </swe:DataRecord>
          </swe:field>
        </swe:DataRecord>
      </om:value>
    </om:NamedValue>
  </om:parameter>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result><tsml:TimeseriesTVP gml:id="id3"/></om:result>
</om:OM_Observation>
