<!-- A local link leads to what its property would hold. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:Collection gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
  <tsml:localDictionary>
    <gml:Dictionary gml:id="id2">
      <gml:identifier codeSpace="http://example.org">flags</gml:identifier>
      <gml:dictionaryEntry>
        <gml:Definition gml:id="ice">
          <gml:identifier codeSpace="http://example.org">ice</gml:identifier>
        </gml:Definition>
      </gml:dictionaryEntry>
    </gml:Dictionary>
  </tsml:localDictionary>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="span">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime>
        <gml:TimeInstant gml:id="made">
          <gml:timePosition>2024-03-09T00:00:00Z</gml:timePosition>
        </gml:TimeInstant>
      </om:resultTime>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <?expect link-target.wrong-kind at="@xlink:href"?>
      <om:featureOfInterest xlink:href="#made"/>
      <om:result>
        <tsml:TimeseriesTVP gml:id="id4">
          <tsml:metadata>
            <tsml:TimeseriesMetadata>
              <?expect link-target.wrong-kind at="@xlink:href" says="link to a TimePeriod"?>
              <tsml:temporalExtent xlink:href="#made"/>
            </tsml:TimeseriesMetadata>
          </tsml:metadata>
          <tsml:defaultPointMetadata>
            <tsml:PointMetadata>
              <tsml:uom code="m"/>
              <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
            </tsml:PointMetadata>
          </tsml:defaultPointMetadata>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect link-target.wrong-kind at="@xlink:href"?>
                <tsml:processing xlink:href="#span"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T01:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?near-miss link-target.wrong-kind?>
                <tsml:processing xlink:href="#ice"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T02:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id5">
      <om:phenomenonTime xlink:href="#span"/>
      <?expect link-target.wrong-kind at="@xlink:href" says="link to a TimeInstant"?>
      <om:resultTime xlink:href="#span"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <?near-miss link-target.wrong-kind?>
      <om:observedProperty xlink:href="#ice"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <tsml:TimeseriesTVP gml:id="id6">
          <tsml:metadata>
            <tsml:TimeseriesMetadata>
              <?near-miss link-target.wrong-kind?>
              <tsml:temporalExtent xlink:href="#span"/>
            </tsml:TimeseriesMetadata>
          </tsml:metadata>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
</tsml:Collection>
