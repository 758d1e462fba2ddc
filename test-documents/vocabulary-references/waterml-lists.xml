<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML's tables use OGC's nil URIs, its media are only a selection, and a dictionary may stand in. -->
<wml2:Collection gml:id="id1"
    xmlns:gco="http://www.isotc211.org/2005/gco"
    xmlns:gmd="http://www.isotc211.org/2005/gmd"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:metadata>
    <wml2:DocumentMetadata gml:id="id2">
      <wml2:generationDate>2024-03-09T00:00:00Z</wml2:generationDate>
    </wml2:DocumentMetadata>
  </wml2:metadata>
  <wml2:localDictionary>
    <gml:Dictionary gml:id="id3">
      <gml:identifier codeSpace="http://example.org/">Codes</gml:identifier>
      <gml:dictionaryEntry>
        <gml:Definition gml:id="checked">
          <gml:identifier codeSpace="http://example.org/">Checked</gml:identifier>
        </gml:Definition>
      </gml:dictionaryEntry>
    </gml:Dictionary>
  </wml2:localDictionary>
  <wml2:observationMember>
    <om:OM_Observation gml:id="id4">
      <om:metadata>
        <wml2:ObservationMetadata>
          <gmd:contact/>
          <gmd:dateStamp><gco:Date>2024-03-09</gco:Date></gmd:dateStamp>
          <gmd:identificationInfo/>
          <?near-miss vocabulary-references.unknown-term?>
          <wml2:sampledMedium xlink:href="http://example.org/brine" xlink:title="A term"/>
        </wml2:ObservationMetadata>
      </om:metadata>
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
      <om:result>
        <wml2:MeasurementTimeseries gml:id="id6">
          <wml2:defaultPointMetadata>
            <wml2:DefaultTVPMeasurementMetadata>
              <wml2:uom code="m"/>
              <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="Continuous"/>
            </wml2:DefaultTVPMeasurementMetadata>
          </wml2:defaultPointMetadata>
          <wml2:point><wml2:MeasurementTVP>
            <wml2:time>2024-03-01T01:00:00Z</wml2:time>
            <?expect null-value.marked-gap?>
            <wml2:value>1.5</wml2:value>
            <wml2:metadata>
              <wml2:TVPMeasurementMetadata>
                <?near-miss quality.not-listed?>
                <wml2:quality xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="A term"/>
              </wml2:TVPMeasurementMetadata>
            </wml2:metadata>
          </wml2:MeasurementTVP></wml2:point>
          <wml2:point><wml2:MeasurementTVP>
            <wml2:time>2024-03-01T02:00:00Z</wml2:time>
            <wml2:value>1.5</wml2:value>
            <wml2:metadata>
              <wml2:TVPMeasurementMetadata>
                <?near-miss quality.not-listed?>
                <wml2:quality xlink:href="#checked" xlink:title="A term"/>
              </wml2:TVPMeasurementMetadata>
            </wml2:metadata>
          </wml2:MeasurementTVP></wml2:point>
          <wml2:point><wml2:MeasurementTVP>
            <wml2:time>2024-03-01T03:00:00Z</wml2:time>
            <wml2:value>1.5</wml2:value>
            <wml2:metadata>
              <wml2:TVPMeasurementMetadata>
                <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/waterml/2.0/quality/good"?>
                <wml2:quality xlink:href="http://www.opengis.net/def/waterml/2.0/qualityCodes/good" xlink:title="A term"/>
              </wml2:TVPMeasurementMetadata>
            </wml2:metadata>
          </wml2:MeasurementTVP></wml2:point>
        </wml2:MeasurementTimeseries>
      </om:result>
    </om:OM_Observation>
  </wml2:observationMember>
  <wml2:observationMember>
    <om:OM_Observation gml:id="id7">
      <om:metadata>
        <wml2:ObservationMetadata>
          <gmd:contact/>
          <gmd:dateStamp><gco:Date>2024-03-09</gco:Date></gmd:dateStamp>
          <gmd:identificationInfo/>
          <?expect vocabulary-references.unknown-term at="@xlink:href"?>
          <wml2:sampledMedium xlink:href="http://www.opengis.net/def/waterml/2.0/medium/Brine" xlink:title="A term"/>
        </wml2:ObservationMetadata>
      </om:metadata>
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
      <om:result><wml2:MeasurementTimeseries gml:id="id9"/></om:result>
    </om:OM_Observation>
  </wml2:observationMember>
</wml2:Collection>
