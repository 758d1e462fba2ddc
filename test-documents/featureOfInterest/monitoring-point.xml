<?xml version="1.0" encoding="UTF-8"?>
<!-- The class applies only where a profile claims it. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:Collection gml:id="id1">
    <wml2:metadata>
      <wml2:DocumentMetadata gml:id="id2">
        <wml2:generationDate>2024-03-09T00:00:00Z</wml2:generationDate>
        <wml2:profile xlink:href="http://www.opengis.net/spec/waterml/2.0/conf/xsd-feature-of-interest-monitoring-point"/>
      </wml2:DocumentMetadata>
    </wml2:metadata>
    <wml2:observationMember>
      <om:OM_Observation gml:id="id3">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id4">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <?expect featureOfInterest.not-monitoring-point?>
        <om:featureOfInterest>
          <sams:SF_SpatialSamplingFeature gml:id="id5">
            <sam:sampledFeature xlink:href="http://example.org/river"/>
            <sams:shape><gml:Point gml:id="id6"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
          </sams:SF_SpatialSamplingFeature>
        </om:featureOfInterest>
        <om:result><wml2:MeasurementTimeseries gml:id="id7"/></om:result>
      </om:OM_Observation>
    </wml2:observationMember>
    <wml2:observationMember>
      <om:OM_Observation gml:id="id8">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id9">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <?near-miss featureOfInterest.not-monitoring-point?>
        <om:featureOfInterest>
          <wml2:MonitoringPoint gml:id="id10">
            <sam:sampledFeature xlink:href="http://example.org/river"/>
            <sams:shape><gml:Point gml:id="id11"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
          </wml2:MonitoringPoint>
        </om:featureOfInterest>
        <om:result><wml2:MeasurementTimeseries gml:id="id12"/></om:result>
      </om:OM_Observation>
    </wml2:observationMember>
  </wml2:Collection>
  <wml2:Collection gml:id="id13">
    <wml2:metadata>
      <wml2:DocumentMetadata gml:id="id14">
        <wml2:generationDate>2024-03-09T00:00:00Z</wml2:generationDate>
      </wml2:DocumentMetadata>
    </wml2:metadata>
    <wml2:observationMember>
      <om:OM_Observation gml:id="id15">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id16">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <?near-miss featureOfInterest.not-monitoring-point?>
        <om:featureOfInterest>
          <sams:SF_SpatialSamplingFeature gml:id="id17">
            <sam:sampledFeature xlink:href="http://example.org/river"/>
            <sams:shape><gml:Point gml:id="id18"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
          </sams:SF_SpatialSamplingFeature>
        </om:featureOfInterest>
        <om:result><wml2:MeasurementTimeseries gml:id="id19"/></om:result>
      </om:OM_Observation>
    </wml2:observationMember>
  </wml2:Collection>
</ex:Archive>
