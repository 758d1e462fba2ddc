<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="mandatory-code-lists" role="requirement">
    <title>Code lists</title>
    <p>Quality, process type and, in WaterML, interpolation type come from the standard's own lists. A near miss of a
      term is left to vocabulary-references, which gives the exact URI, and a link into the document's own dictionary
      passes.</p>

    <rule context="ts:quality[f:is-unlisted(.)]">
      <!-- A quality is not on the standard's list. -->
      <assert id="quality.not-listed" role="error" test="not(f:is-unlisted(.))"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-timeseries-core/quality">
        <value-of select="f:quote(@xlink:href)"/> is not a quality code of the standard;
        <value-of select="f:list-advice(.)"/>, and put a code of your own in a qualifier.
      </assert>
    </rule>

    <rule context="ts:processType[f:is-unlisted(.)]">
      <!-- A process type is not on the standard's list. -->
      <assert id="processType.not-listed" role="error" test="not(f:is-unlisted(.))"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-observation-process/processType">
        <value-of select="f:quote(@xlink:href)"/> is not a process type of the standard;
        <value-of select="f:list-advice(.)"/>.
      </assert>
    </rule>

    <rule context="wml2:interpolationType[f:is-unlisted(.)]">
      <!-- An interpolation type is not on WaterML's list. -->
      <assert id="interpolation-type.not-listed" role="error" test="not(f:is-unlisted(.))"
          see="http://www.opengis.net/spec/waterml/2.0/req/uml-measurement-timeseries-tvp/interpolation-type">
        <value-of select="f:quote(@xlink:href)"/> is not an interpolation type of the standard;
        <value-of select="f:list-advice(.)"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="advised-code-lists" role="advice">
    <p>The list of nil reasons is advice. So is TimeseriesML's list of interpolation types, in the text of its XML
      encoding.</p>

    <rule context="tsml:interpolationType[f:is-unlisted(.)]">
      <!-- An interpolation type is not on TimeseriesML's list. -->
      <assert id="interpolation-type.not-advised" role="warning" test="not(f:is-unlisted(.))"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-measurement-timeseries-tvp/interpolation-type">
        <value-of select="f:quote(@xlink:href)"/> is not an interpolation type of the standard;
        <value-of select="f:list-advice(.)"/>.
      </assert>
    </rule>

    <rule context="ts:nilReason[f:is-unlisted(.)]">
      <!-- A nil reason is not one of the five advised. -->
      <assert id="nil-reason-vocab.not-listed" role="warning" test="not(f:is-unlisted(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/nil-reason-vocab">
        <value-of select="f:quote(@xlink:href)"/> is not one of the five nil reasons;
        <value-of select="f:list-advice(.)"/>, or
        give it as a censoredReason.
      </assert>
    </rule>
  </pattern>

</library>
