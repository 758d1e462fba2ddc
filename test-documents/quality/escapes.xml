<!-- A title, a bare word or a link to some id is no term. A Definition of the document is. -->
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
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <tsml:TimeseriesTVP gml:id="id4">
          <tsml:defaultPointMetadata>
            <tsml:PointMetadata>
              <tsml:uom code="m"/>
              <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
            </tsml:PointMetadata>
          </tsml:defaultPointMetadata>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect quality.not-listed suggestion="http://www.opengis.net/def/timeseries/DataQualityCode/Good"?>
                <tsml:quality xlink:title="Good"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T01:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect quality.not-listed suggestion="http://www.opengis.net/def/timeseries/DataQualityCode/Poor"?>
                <tsml:quality xlink:href="poor" xlink:title="Poor"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T02:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect quality.not-listed says="links to TimePeriod"?>
                <tsml:quality xlink:href="#span"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T03:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect quality.not-listed?>
                <tsml:quality xlink:href="#gone"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T04:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect quality.not-listed?>
                <tsml:quality/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T05:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect quality.not-listed says="standard; write"?>
                <tsml:quality xlink:href="http://example.org/good" xlink:title="Poor"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T06:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?near-miss quality.not-listed?>
                <tsml:quality xlink:href="#ice"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T07:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?near-miss quality.not-listed?>
                <tsml:quality nilReason="unknown"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T08:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
</tsml:Collection>
