<?xml version="1.0" encoding="UTF-8"?>
<!-- A profile claims it for every observation without a type of its own. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:Collection gml:id="id1">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
    <tsml:profile xlink:href="http://www.opengis.net/spec/timeseriesml/1.2/conf/xsd-timeseries-tvp-observation"/>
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
        <?expect result.not-tvp says='the text "42"'?>
        <om:result>42</om:result>
      </om:OM_Observation>
    </tsml:observationMember>
    <tsml:observationMember>
      <om:OM_Observation gml:id="id4">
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
        <?near-miss result.not-tvp?>
        <om:result>
          <tsml:TimeseriesTVP gml:id="id6">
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
      <om:OM_Observation gml:id="id7">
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
        <?expect result.remote?>
        <om:result xlink:href="http://example.org/series"/>
      </om:OM_Observation>
    </tsml:observationMember>
  </tsml:Collection>
  <tsml:Collection gml:id="id9">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
    <tsml:profile xlink:href="http://www.opengis.net/spec/timeseriesml/1.2/conf/xsd-measurement-timeseries-tvp-observation"/>
    <tsml:profile xlink:href="http://www.opengis.net/spec/timeseriesml/1.2/conf/xsd-categorical-timeseries-tvp-observation"/>
    <tsml:observationMember>
      <om:OM_Observation gml:id="id10">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id11">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <om:featureOfInterest xlink:href="http://example.org/site"/>
        <om:result>
          <tsml:TimeseriesTVP gml:id="id12">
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
      <om:OM_Observation gml:id="id13">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id14">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <om:featureOfInterest xlink:href="http://example.org/site"/>
        <?near-miss result.not-measurement-tvp?>
        <om:result>
          <tsml:TimeseriesTVP gml:id="id15">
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
  <tsml:Collection gml:id="id16">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
    <tsml:observationMember>
      <om:OM_Observation gml:id="id17">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id18">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <om:featureOfInterest xlink:href="http://example.org/site"/>
        <?near-miss result.not-tvp?>
        <om:result>42</om:result>
      </om:OM_Observation>
    </tsml:observationMember>
  </tsml:Collection>
</ex:Archive>
