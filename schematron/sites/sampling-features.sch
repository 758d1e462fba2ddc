<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="sampling-features" role="requirement">
    <title>Collections and sites</title>
    <p>A member of a collection's sampling features is a spatial sampling feature or a collection of them. XML Schema
      checks an inline member; this follows a local link.</p>

    <rule context="tsml:samplingFeatureMember[not(*)][f:is-at-hand(.)]">
      <!-- A member is empty, or links to something that is no sampling feature. -->
      <assert id="sampling-feature-single.not-a-feature" role="error"
          test="f:content(.)[self::sams:SF_SpatialSamplingFeature or self::sam:SF_SamplingFeatureCollection
              or self::tsml:MonitoringFeature or self::wml2:MonitoringPoint or not(f:is-known(.))]"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-collection/sampling-feature-single">
        samplingFeatureMember <value-of select="f:holding(.)"/>; give a MonitoringFeature, another spatial sampling
        feature, or a collection of them.
      </assert>
    </rule>
  </pattern>

  <pattern id="monitoring-point" role="advice">
    <p>A MonitoringPoint is meant to have a point as its shape, although its schema admits any.</p>

    <rule context="wml2:MonitoringPoint/sams:shape">
      <!-- The shape of a MonitoringPoint is not a point. -->
      <assert id="monitoring-point.shape" role="warning"
          test="not(f:content(.)/self::gml:*[not(self::gml:Point or starts-with(local-name(), 'Abstract'))])">
        The shape of a MonitoringPoint <value-of select="f:holding(.)"/>; give a Point, or use an
        SF_SpatialSamplingFeature.
      </assert>
    </rule>
  </pattern>

</library>
