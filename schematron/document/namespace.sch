<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="namespace-known" role="xml-requirement">
    <title>Namespaces</title>
    <p>The document uses the exact namespace of its standard, and of each vocabulary that the standard uses. A wrong one
      is reported once, and what follows from it is not. A document that holds another format is unchecked, never
      valid.</p>

    <rule context="/" visit-each="$namespace-faults?node, $draft-element">
      <let name="kind" value="(f:foreign-kind(.), 'waterml-draft')[1]"/>
      <let name="suggestion" value="f:intended-namespace(.)"/>

      <!-- A namespace stands for that of a standard, of a vocabulary that it uses or of an envelope, but is not it. -->
      <assert id="namespace.look-alike" role="error" test="$kind ne 'look-alike'" properties="suggestion">
        <value-of select="name()"/> is in
        <value-of select="if (namespace-uri()) then f:quote(namespace-uri()) else 'no namespace'"/>, where the
        standards do not define it, so it was not checked; declare
        <value-of select="(substring-before(name(), ':')[.] ! ('the prefix ' || . || ' as'), 'the namespace')[1]"/>
        <value-of select="f:quote($suggestion)"/>.
      </assert>

      <!-- The document follows a draft of WaterML 2, from before the standard. -->
      <assert id="namespace.waterml-draft" role="error" test="$kind ne 'waterml-draft'">
        <value-of select="name()"/> is from a pre-standard draft of WaterML 2, so the structure of the document was not
        checked; write WaterML 2.0, where a series is a wml2:MeasurementTimeseries of wml2:MeasurementTVP points, or a
        wml2:CategoricalTimeseries of wml2:CategoricalTVP points.
      </assert>

      <!-- The document is WaterML 1.x. -->
      <assert id="namespace.waterml-1" role="info" test="$kind ne 'waterml-1'">
        This is WaterML 1.x, a different format, which was not checked; ask the service for WaterML 2.0.
      </assert>
    </rule>
  </pattern>

  <pattern id="namespace-content" role="xml-requirement">
    <rule context="/" visit-each="*[empty($parts)]">
      <!-- The document is a SOAP fault. -->
      <assert id="namespace.soap-fault" role="info" test="not(f:soap-fault(.))">
        This is a SOAP fault, not data, so nothing was checked; the service said
        "<value-of select="f:service-complaint(f:soap-fault(.))"/>".
      </assert>

      <!-- The document is an OWS exception report. -->
      <assert id="namespace.exception-report" role="info" test="not(f:exception-report(.))">
        This is an OWS exception report, not data, so nothing was checked; the service said
        "<value-of select="f:service-complaint(f:exception-report(.))"/>".
      </assert>

      <!-- The document holds nothing of the standards. -->
      <assert id="namespace.nothing-in-scope" role="info"
          test="f:soap-fault(.) or f:exception-report(.) or exists($namespace-faults)">
        Nothing was checked: <value-of select="local-name()"/> holds no element of TimeseriesML or WaterML 2.0.
      </assert>
    </rule>
  </pattern>

</library>
