<?xml version="1.0" encoding="UTF-8"?>
<!-- Only a link to a term, outside the document, needs a title. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:Collection gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
  <tsml:localDictionary>
    <gml:Dictionary gml:id="id2">
      <gml:identifier codeSpace="http://example.org/">Codes</gml:identifier>
      <gml:dictionaryEntry>
        <gml:Definition gml:id="ice">
          <gml:identifier codeSpace="http://example.org/">Ice</gml:identifier>
        </gml:Definition>
      </gml:dictionaryEntry>
    </gml:Dictionary>
  </tsml:localDictionary>
  <tsml:observationMember>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="id4">
          <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime xlink:href="http://example.org/issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <?expect xlink-title.missing at="@xlink:href"?>
      <om:observedProperty xlink:href="http://example.org/level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result>
        <tsml:TimeseriesTVP gml:id="id5">
          <tsml:defaultPointMetadata>
            <tsml:PointMetadata>
              <tsml:uom code="m"/>
              <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
            </tsml:PointMetadata>
          </tsml:defaultPointMetadata>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect xlink-title.missing at="@xlink:href" suggestion="Good"?>
                <tsml:quality xlink:href="http://www.opengis.net/def/timeseries/DataQualityCode/Good"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T01:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?expect xlink-title.missing at="@xlink:href"?>
                <tsml:qualifier xlink:href="http://example.org/ice" xlink:title=" "/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T02:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
          <tsml:point><tsml:MeasurementTVP>
            <tsml:metadata>
              <tsml:PointMetadata>
                <?near-miss xlink-title.missing vocabulary-references.not-http?>
                <tsml:qualifier xlink:href="#ice"/>
                <?near-miss xlink-title.missing?>
                <tsml:source xlink:href="http://example.org/logger"/>
              </tsml:PointMetadata>
            </tsml:metadata>
            <tsml:time>2024-03-01T03:00:00Z</tsml:time>
            <tsml:value>1.5</tsml:value>
          </tsml:MeasurementTVP></tsml:point>
        </tsml:TimeseriesTVP>
      </om:result>
    </om:OM_Observation>
  </tsml:observationMember>
</tsml:Collection>
