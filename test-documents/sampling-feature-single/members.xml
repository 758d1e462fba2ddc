<?xml version="1.0" encoding="UTF-8"?>
<!-- A member is a sampling feature or a group of them, inline or linked. -->
<?also-as tsml/1.0?>
<tsml:Collection gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
  <tsml:temporalExtent>
    <gml:TimePeriod gml:id="span">
      <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
      <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
    </gml:TimePeriod>
  </tsml:temporalExtent>
  <?near-miss sampling-feature-single.not-a-feature?>
  <tsml:samplingFeatureMember>
    <sams:SF_SpatialSamplingFeature gml:id="site">
      <sam:sampledFeature xlink:href="http://example.org/river"/>
      <sams:shape><gml:Point gml:id="id2"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
    </sams:SF_SpatialSamplingFeature>
  </tsml:samplingFeatureMember>
  <?near-miss sampling-feature-single.not-a-feature?>
  <tsml:samplingFeatureMember>
    <sam:SF_SamplingFeatureCollection gml:id="id3"><sam:member xlink:href="#site"/></sam:SF_SamplingFeatureCollection>
  </tsml:samplingFeatureMember>
  <?near-miss sampling-feature-single.not-a-feature?>
  <tsml:samplingFeatureMember xlink:href="#site"/>
  <?expect sampling-feature-single.not-a-feature?>
  <tsml:samplingFeatureMember xlink:href="#span"/>
</tsml:Collection>
