<?xml version="1.0" encoding="UTF-8"?>
<!-- om:type claims the kind of series. Local links are followed. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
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
    <?expect result.not-measurement-tvp?>
    <om:result>
      <tsml:TimeseriesTVP gml:id="id3">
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
  <om:OM_Observation gml:id="id4">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesTVPObservation" xlink:title="A term"/>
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
    <?near-miss result.not-measurement-tvp result.unknown-series?>
    <om:result>
      <tsml:TimeseriesTVP gml:id="levels">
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
  <om:OM_Observation gml:id="id6">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/CategoricalTimeseriesTVPObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id7">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?expect result.not-categorical-tvp says="links to"?>
    <om:result xlink:href="#levels"/>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id8">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/CategoricalTimeseriesTVPObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id9">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?near-miss result.not-categorical-tvp?>
    <om:result>
      <tsml:TimeseriesTVP gml:id="id10">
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
  <om:OM_Observation gml:id="id11">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesTVPObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id12">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?near-miss result.remote?>
    <om:result xlink:href="#levels"/>
  </om:OM_Observation>
</ex:Archive>
