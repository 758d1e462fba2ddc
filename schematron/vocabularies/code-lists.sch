<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="mandatory-code-lists" role="requirement">
    <title>Code lists</title>
    <p>Quality, process type and, in WaterML, interpolation type come from the standard's own lists. A title, a bare
      word or a link to some local id names no term. An address of OGC that just misses one is left to
      vocabulary-references, which gives the exact URI, and a link to a Definition in the document's own dictionary
      passes.</p>

    <rule context="ts:quality[f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- A quality is not on the standard's list. -->
      <assert id="quality.not-listed" role="error" test="not(f:is-unlisted(.))"
          properties="suggestion" sqf:fix="set-link"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-timeseries-core/quality">
        <value-of select="f:unlisted-term(., 'a quality code')"/>; <value-of select="f:term-advice(.)"/>, and put
        a code of your own in a qualifier.
      </assert>
    </rule>

    <rule context="ts:processType[f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- A process type is not on the standard's list. -->
      <assert id="processType.not-listed" role="error" test="not(f:is-unlisted(.))"
          properties="suggestion" sqf:fix="set-link"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-observation-process/processType">
        <value-of select="f:unlisted-term(., 'a process type')"/>; <value-of select="f:term-advice(.)"/>.
      </assert>
    </rule>

    <rule context="wml2:interpolationType[f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- An interpolation type is not on WaterML's list. -->
      <assert id="interpolation-type.not-listed" role="error" test="not(f:is-unlisted(.))"
          properties="suggestion" sqf:fix="set-link"
          see="http://www.opengis.net/spec/waterml/2.0/req/uml-measurement-timeseries-tvp/interpolation-type">
        <value-of select="f:unlisted-term(., 'an interpolation type')"/>; <value-of select="f:term-advice(.)"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="advised-code-lists" role="advice">
    <p>The list of nil reasons is advice. So is TimeseriesML's list of interpolation types, in the text of its XML
      encoding.</p>

    <rule context="tsml:interpolationType[f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- An interpolation type is not on TimeseriesML's list. -->
      <assert id="interpolation-type.not-advised" role="warning" test="not(f:is-unlisted(.))"
          properties="suggestion" sqf:fix="set-link"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-measurement-timeseries-tvp/interpolation-type">
        <value-of select="f:unlisted-term(., 'an interpolation type')"/>; <value-of select="f:term-advice(.)"/>.
      </assert>
    </rule>

    <rule context="wml2:interpolationType[not(@*)]">
      <!-- A WaterML point has an empty interpolationType over a default. -->
      <assert id="interpolation-type.empty" role="warning" test="not(f:leaves-default(.))">
        interpolationType is empty, so readers will differ on whether the default holds; remove it, or as its xlink:href
        <value-of select="f:list-advice(.)"/>.
      </assert>
    </rule>

    <rule context="ts:nilReason[f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- A nil reason is not one of the five advised. -->
      <assert id="nil-reason-vocab.not-listed" role="warning" test="not(f:is-unlisted(.))"
          properties="suggestion" sqf:fix="set-link"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/nil-reason-vocab">
        <value-of select="f:unlisted-term(., 'a nil reason')"/>; <value-of select="f:term-advice(.)"/>, or
        give it as a censoredReason.
      </assert>
    </rule>
  </pattern>

</library>
