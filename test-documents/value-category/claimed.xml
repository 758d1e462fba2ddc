<?xml version="1.0" encoding="UTF-8"?>
<!-- The profiles claim categories only. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:Collection gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
  <tsml:profile xlink:href="http://www.opengis.net/spec/timeseriesml/1.2/conf/xsd-categorical-timeseries-tvp"/>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id2">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="id3">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <?expect value-category.claimed?>
        <tsml:TimeseriesTVP gml:id="id4">
          <tsml:defaultPointMetadata>
            <tsml:PointMetadata>
              <tsml:uom code="m"/>
              <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
            </tsml:PointMetadata>
          </tsml:defaultPointMetadata>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:time>2024-03-01T01:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id5">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="id6">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <?near-miss value-category.claimed?>
        <tsml:TimeseriesTVP gml:id="id7">
          <tsml:point><tsml:CategoricalTVP>
            <tsml:time>2024-03-01T01:00:00Z</tsml:time>
            <tsml:value>
              <swe:Category definition="http://example.org/property">
                <swe:codeSpace xlink:href="http://example.org/weather"/>
                <swe:value>Rain</swe:value>
              </swe:Category>
            </tsml:value>
          </tsml:CategoricalTVP></tsml:point>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
</tsml:Collection>
