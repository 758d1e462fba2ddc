<?xml version="1.0" encoding="UTF-8"?>
<!-- The class applies only where a profile claims it. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:Collection gml:id="id1">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
    <tsml:profile xlink:href="http://www.opengis.net/spec/timeseriesml/1.2/conf/xsd-monitoring-feature-feature-of-interest"/>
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
        <?expect featureOfInterest.not-monitoring-feature?>
        <om:featureOfInterest>
          <sams:SF_SpatialSamplingFeature gml:id="id4">
            <sam:sampledFeature xlink:href="http://example.org/river"/>
            <sams:shape><gml:Point gml:id="id5"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
          </sams:SF_SpatialSamplingFeature>
        </om:featureOfInterest>
        <om:result><tsml:TimeseriesTVP gml:id="id6"/></om:result>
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
        <?near-miss featureOfInterest.not-monitoring-feature?>
        <om:featureOfInterest>
          <tsml:MonitoringFeature gml:id="id9">
            <sam:sampledFeature xlink:href="http://example.org/river"/>
            <sams:shape><gml:Point gml:id="id10"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
          </tsml:MonitoringFeature>
        </om:featureOfInterest>
        <om:result><tsml:TimeseriesTVP gml:id="id11"/></om:result>
      </om:OM_Observation>
    </tsml:observationMember>
  </tsml:Collection>
  <tsml:Collection gml:id="id12">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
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
        <?near-miss featureOfInterest.not-monitoring-feature?>
        <om:featureOfInterest>
          <sams:SF_SpatialSamplingFeature gml:id="id15">
            <sam:sampledFeature xlink:href="http://example.org/river"/>
            <sams:shape><gml:Point gml:id="id16"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
          </sams:SF_SpatialSamplingFeature>
        </om:featureOfInterest>
        <om:result><tsml:TimeseriesTVP gml:id="id17"/></om:result>
      </om:OM_Observation>
    </tsml:observationMember>
  </tsml:Collection>
</ex:Archive>
