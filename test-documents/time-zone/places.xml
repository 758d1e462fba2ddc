<?xml version="1.0" encoding="UTF-8"?>
<!-- Every place that holds an instant. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:Collection gml:id="id1"
    xmlns:gco="http://www.isotc211.org/2005/gco"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect time-zone.instant?>
  <tsml:generationDate>2024-03-01T00:00:00</tsml:generationDate>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id2">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="id3">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime>
        <gml:TimeInstant gml:id="id4">
          <?expect time-zone.instant?>
          <gml:timePosition>2024-03-01T00:00:00</gml:timePosition>
        </gml:TimeInstant>
      </om:resultTime>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:parameter>
        <om:NamedValue>
          <om:name xlink:href="http://example.org/parameter" xlink:title="Parameter"/>
          <om:value>
            <?expect time-zone.instant?>
            <gco:DateTime>2024-03-01T00:00:00</gco:DateTime>
          </om:value>
        </om:NamedValue>
      </om:parameter>
      <om:parameter>
        <om:NamedValue>
          <om:name xlink:href="http://example.org/parameter" xlink:title="Parameter"/>
          <om:value>
            <swe:DataRecord>
              <swe:field name="f1">
                <swe:Time definition="http://example.org/property">
                  <swe:uom xlink:href="http://www.opengis.net/def/uom/ISO-8601/0/Gregorian"/>
                  <?expect time-zone.instant?>
                  <swe:value>2024-03-01T00:00:00</swe:value>
                </swe:Time>
              </swe:field>
              <swe:field name="f2">
                <swe:Time definition="http://example.org/property">
                  <swe:uom xlink:href="http://www.opengis.net/def/uom/ISO-8601/0/Gregorian"/>
                  <?near-miss iso8601-time.malformed?>
                  <swe:value>now</swe:value>
                </swe:Time>
              </swe:field>
              <swe:field name="f3">
                <?expect time-zone.instant at="@referenceTime"?>
                <swe:Time definition="http://example.org/property" referenceTime="2024-03-01T00:00:00">
                  <swe:uom code="s"/>
                  <swe:value>86400</swe:value>
                </swe:Time>
              </swe:field>
            </swe:DataRecord>
          </om:value>
        </om:NamedValue>
      </om:parameter>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <tsml:TimeseriesTVP gml:id="id5">
          <tsml:metadata>
            <tsml:TimeseriesMetadata>
              <tsml:temporalExtent>
                <gml:TimePeriod gml:id="id6">
                  <?expect time-zone.instant?>
                  <gml:beginPosition>2024-03-01T00:00:00</gml:beginPosition>
                  <?expect time-zone.instant?>
                  <gml:endPosition>2024-03-09T00:00:00</gml:endPosition>
                </gml:TimePeriod>
              </tsml:temporalExtent>
              <?expect time-zone.instant?>
              <tsml:baseTime>2024-03-01T00:00:00</tsml:baseTime>
              <tsml:spacing>PT15M</tsml:spacing>
              <?expect time-zone.instant?>
              <tsml:startAnchorPoint>2024-03-01T00:00:00</tsml:startAnchorPoint>
              <?near-miss time-zone.instant?>
              <tsml:endAnchorPoint>2024-03-09T00:00:00Z</tsml:endAnchorPoint>
            </tsml:TimeseriesMetadata>
          </tsml:metadata>
          <tsml:defaultPointMetadata>
            <tsml:PointMetadata>
              <tsml:uom code="m"/>
              <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
            </tsml:PointMetadata>
          </tsml:defaultPointMetadata>
          <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
</tsml:Collection>
