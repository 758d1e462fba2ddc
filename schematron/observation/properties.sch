<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="observation-properties" role="requirement">
    <title>Properties of a series observation</title>
    <p>An observation whose result is a series has a procedure, and a period as its phenomenon time. In WaterML an
      inline procedure is an ObservationProcess, and inline metadata is ObservationMetadata. Local links are followed.
      An element from a schema that we lack may be a substitute, and passes.</p>

    <rule context="om:procedure[f:observes-series(..)]">
      <!-- The procedure is neither a link nor a description. -->
      <assert id="procedure.missing" role="error" test="* or not(f:lacks-link(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-observation/procedure">
        procedure is empty; link to the process with xlink:href, or describe it in an ObservationProcess.
      </assert>

      <!-- An inline procedure in WaterML is not an ObservationProcess. -->
      <assert id="procedure.kind" role="error"
          test="$draft-element or not(f:is-waterml(.) and f:content(.)
              [not(self::wml2:ObservationProcess or self::rgs:GaugingProcess)]
              [f:is-known(.) or contains(lower-case(namespace-uri()), '/sensorml/')])"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-timeseries-observation/procedure">
        procedure <value-of select="f:holding(.)"/>, which WaterML does not allow; use an ObservationProcess, or link to
        a description in another file.
      </assert>
    </rule>

    <rule context="om:phenomenonTime[f:observes-series(..)]">
      <!-- The phenomenon time is not a period. -->
      <assert id="phenomenonTime.not-period" role="error"
          test="f:content(.)/self::gml:TimePeriod or not(f:is-at-hand(.))
              or not(*) and f:content(.)[f:is-slip-for(., 'TimePeriod')]"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-observation/phenomenonTime">
        phenomenonTime <value-of select="f:holding(.)"/>; give a TimePeriod that spans the series.
      </assert>

      <!-- The phenomenon time is in another file. -->
      <assert id="phenomenonTime.remote" role="info" test="* or not(f:is-external-link(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-observation/phenomenonTime">
        phenomenonTime links to <value-of select="f:quote(@xlink:href)"/>, outside this file, so it was not checked that
        it is a period.
      </assert>
    </rule>

    <rule context="om:metadata[f:observes-series(..)][f:is-waterml(.)]">
      <!-- Inline observation metadata in WaterML is not ObservationMetadata. -->
      <assert id="metadata.kind" role="error"
          test="not(f:is-at-hand(.))
              or f:content(.)[self::wml2:ObservationMetadata or not(f:is-known(.))]"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-timeseries-observation/metadata">
        metadata <value-of select="f:holding(.)"/>; use ObservationMetadata or a link, or leave the element out.
      </assert>
    </rule>
  </pattern>

  <pattern id="observation-type" role="requirement">
    <p>An OM_Observation of a series that gives its om:type takes it from the standard's table. The texts demand this
      without an identifier: WaterML in 10.2.1, TimeseriesML in 6.1.3.</p>

    <rule context="om:type[f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- The type of a series observation is not in the standard's table. -->
      <assert id="observation-type.not-listed" role="error" test="not(f:is-unlisted(.))" properties="suggestion"
          sqf:fix="set-link">
        <value-of select="f:unlisted-term(., 'an observation type')"/>; <value-of select="f:term-advice(.)"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="empty-properties" role="advice">
    <p>An observation says what was observed and where, or why it does not.</p>

    <rule context="(om:observedProperty | om:featureOfInterest)[not(* or @nilReason)][f:observes-any-series(..)]">
      <!-- observedProperty has neither a link nor a nilReason. -->
      <assert id="empty-property.observed-property" role="warning"
          test="not(self::om:observedProperty and f:lacks-link(.))">
        observedProperty does not say what was observed; link to the property with xlink:href, or give a nilReason
        attribute such as "unknown".
      </assert>

      <!-- featureOfInterest has no content, link or nilReason. -->
      <assert id="empty-property.feature-of-interest" role="warning"
          test="not(self::om:featureOfInterest and f:lacks-link(.)) or f:has-target-requirement(.)">
        featureOfInterest does not say where the series was observed; link to the site with xlink:href, describe it
        here, or give a nilReason attribute such as "unknown".
      </assert>
    </rule>
  </pattern>

  <pattern id="result-quality" role="advice">
    <p>WaterML advises linking to quality tests.</p>

    <rule context="om:resultQuality[f:observes-series(..)][f:is-waterml(.)]">
      <!-- A quality test is embedded, not linked. -->
      <assert id="resultQuality.embedded" role="warning" test="not(*)"
          see="http://www.opengis.net/spec/waterml/2.0/rec/xsd-timeseries-observation/resultQuality">
        resultQuality <value-of select="f:holding(.)"/>; publish the quality test on its own and link to it with
        xlink:href.
      </assert>
    </rule>
  </pattern>

  <pattern id="feature-of-interest" role="requirement">
    <p>Where a profile claims the class, the feature of interest is a MonitoringPoint or a MonitoringFeature, or a link
      out of the file.</p>

    <rule context="om:featureOfInterest[f:observes-series(..)][f:is-at-hand(.)]">
      <let name="extension" value="f:content(.)[not(f:is-known(.))]"/>

      <!-- The feature of interest is not the claimed MonitoringPoint. -->
      <assert id="featureOfInterest.not-monitoring-point" role="error"
          test="f:content(.)/self::wml2:MonitoringPoint or $extension
              or not(f:is-waterml(.) and f:claims(.) = 'xsd-feature-of-interest-monitoring-point')"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-feature-of-interest-monitoring-point/featureOfInterest">
        featureOfInterest <value-of select="f:holding(.)"/>, but a profile claims that it is a MonitoringPoint; give
        one, or drop the profile.
      </assert>

      <!-- The feature of interest is not the claimed MonitoringFeature. -->
      <assert id="featureOfInterest.not-monitoring-feature" role="error"
          test="f:content(.)/self::tsml:MonitoringFeature or $extension
              or f:is-waterml(.) or not(f:claims(.) = 'xsd-monitoring-feature-feature-of-interest')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-monitoring-feature-feature-of-interest/featureOfInterest">
        featureOfInterest <value-of select="f:holding(.)"/>, but a profile claims that it is a MonitoringFeature; give
        one, or drop the profile.
      </assert>
    </rule>
  </pattern>

</library>
