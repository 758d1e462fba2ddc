<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="result" role="requirement">
    <title>The result of an observation</title>
    <p>A result is a series of the kind that om:type claims, or else of one of the kinds that the profiles claim. Local
      links are followed.</p>

    <rule context="om:result" visit-each="f:misfits-in-result(.)">
      <!-- The result is no series, lacks the element of its series, or has another element beside it. -->
      <assert id="result.unknown-series" role="error" test="exists(f:facts(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp-observation/result">
        <value-of select="local-name()"/> <value-of select="f:misfit-advice(.)"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="result-present" role="requirement">
    <rule context="om:result[not(*)]">
      <let name="suggestion" value="f:likely-link(.)"/>

      <!-- The result is empty, or its local link has no target. -->
      <assert id="result.missing" role="error" test="not(f:lacks-result(.)) or f:survey-kind(..)"
          properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp-observation/result">
        The observation has no result:
        <value-of select="if (f:href(.)) then f:quote(@xlink:href) || ' ' || f:dead-link-advice(.)
            else 'result is empty; put the series in it, or link to it with xlink:href'"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="result-claims" role="requirement">
    <rule context="om:result[f:in-scope(.)]">
      <let name="unmet" value="f:unmet-result-class(.)"/>
      <let name="claims-series" value="f:is-waterml(.) and not(../om:type)
          and f:claims(.) = 'xsd-timeseries-observation'"/>

      <!-- The result is not the claimed time-value series. -->
      <assert id="result.not-tvp" role="error" test="not($unmet = 'xsd-timeseries-tvp-observation')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp-observation/result">
        result <value-of select="f:result-description(.)"/>, but om:type or a profile claims a time-value series;
        correct the result or the claim.
      </assert>

      <!-- The result is not the claimed time-value series of measurements. -->
      <assert id="result.not-measurement-tvp" role="error"
          test="not($unmet = 'xsd-measurement-timeseries-tvp-observation')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-measurement-timeseries-tvp-observation/result">
        result <value-of select="f:result-description(.)"/>, but om:type or a profile claims a time-value series of
        measurements; correct the result or the claim.
      </assert>

      <!-- The result is not the claimed time-value series of categories. -->
      <assert id="result.not-categorical-tvp" role="error"
          test="not($unmet = 'xsd-categorical-timeseries-tvp-observation')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-categorical-timeseries-tvp-observation/result">
        result <value-of select="f:result-description(.)"/>, but om:type or a profile claims a time-value series of
        categories; correct the result or the claim.
      </assert>

      <!-- The result is not the claimed domain-range series. -->
      <assert id="result.not-domain-range" role="error" test="not($unmet = 'xsd-timeseries-domain-range-observation')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-domain-range-observation/result">
        result <value-of select="f:result-description(.)"/>, but om:type or a profile claims a domain-range series;
        correct the result or the claim.
      </assert>

      <!-- The result is not the claimed domain-range series of measurements. -->
      <assert id="result.not-measurement-domain-range" role="error"
          test="not($unmet = 'xsd-measurement-timeseries-domain-range-observation')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-measurement-timeseries-domain-range-observation/result">
        result <value-of select="f:result-description(.)"/>, but om:type or a profile claims a domain-range series with
        a QuantityList; correct the result or the claim.
      </assert>

      <!-- The result is not the claimed domain-range series of categories. -->
      <assert id="result.not-categorical-domain-range" role="error"
          test="not($unmet = 'xsd-categorical-timeseries-domain-range-observation')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-categorical-timeseries-domain-range-observation/result">
        result <value-of select="f:result-description(.)"/>, but om:type or a profile claims a domain-range series with
        a ValueArray of Category elements; correct the result or the claim.
      </assert>

      <!-- The result is not the claimed WaterML series. -->
      <assert id="result.not-series" role="error"
          test="not($claims-series) or $unmet or f:is-our-observation(..) or not(f:is-at-hand(.))
              or f:misfits-in-result(.)"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-timeseries-observation/result">
        result <value-of select="f:holding(.)"/>, but a profile claims a series; give a MeasurementTimeseries or a
        CategoricalTimeseries.
      </assert>

      <!-- The result is in another file. -->
      <assert id="result.remote" role="info" test="* or not(f:is-external-link(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp-observation/result">
        result links to <value-of select="f:quote(@xlink:href)"/>, outside this file, so it was not checked; validate
        that file too.
      </assert>
    </rule>
  </pattern>

</library>
