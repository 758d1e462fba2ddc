<?xml version="1.0" encoding="UTF-8"?>
<p:library version="3.0" exclude-inline-prefixes="#all" xmlns:p="http://www.w3.org/ns/xproc"
    xmlns:tsmlcheck="urn:tsmlcheck:xproc"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <p:declare-step type="tsmlcheck:validate" name="validate">
    <p:documentation>Checks TimeseriesML and WaterML 2.0 documents. See docs/xproc.md.</p:documentation>

    <p:input port="source" sequence="true" content-types="xml"/>
    <p:output port="result" primary="true" sequence="true" content-types="xml" pipe="result@passed"/>
    <p:output port="report" sequence="true" content-types="xml" pipe="@reports"/>
    <p:option name="phase" as="xs:string" select="'all'" values="('all', 'xml-rules', 'requirements', 'strict')"/>
    <p:option name="fail-on" as="xs:string" select="'error'" values="('error', 'warning', 'never')"/>
    <p:option name="max-per-rule" as="xs:integer" select="0"/>
    <p:option name="ignore" as="xs:string*" select="()"/>
    <p:option name="xml-schema" as="xs:boolean" select="false()"/>

    <p:variable name="documents" collection="true" select="collection()"/>
    <p:xslt template-name="check" parameters="map {'documents': $documents, 'phase': $phase, 'fail-on': $fail-on,
        'max-per-rule': $max-per-rule, 'ignore': $ignore, 'xml-schema': $xml-schema}">
      <p:with-input port="source"><p:empty/></p:with-input>
      <p:with-input port="stylesheet" href="../xslt/hosts/xproc.xsl"/>
    </p:xslt>

    <p:variable name="failures" as="xs:string" select="string-join(/*/outcome/@failure)"/>
    <p:if name="judged" test="$failures">
      <p:error code="tsmlcheck:failed">
        <p:with-input><p:inline content-type="text/plain">{$failures}</p:inline></p:with-input>
      </p:error>
    </p:if>

    <p:for-each name="reports">
      <p:with-input select="/*/outcome"/>
      <p:output port="report"/>
      <p:variable name="document" as="xs:string" select="string(/*/@document)"/>
      <p:set-properties properties="map:merge($document[.] ! map {'base-uri': . || '.svrl'})"
          xmlns:map="http://www.w3.org/2005/xpath-functions/map">
        <p:with-input select="/*/*"/>
      </p:set-properties>
    </p:for-each>

    <p:identity name="passed" depends="judged">
      <p:with-input pipe="source@validate"/>
    </p:identity>
  </p:declare-step>

</p:library>
