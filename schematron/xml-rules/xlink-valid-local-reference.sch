<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="local-references" role="xml-advice">
    <title>Local references</title>
    <p>A link that starts with # has exactly one target in the file: a gml:id, or the id of a SWE Common or ISO 19139
      element. The target may lie in the envelope. Percent-encoding, xml:base, XPointer's element() and the forms of
      xpointer() that GML allows are understood.</p>

    <rule context="@xlink:href[contains(., '#')][not(key('ids', substring(., 2)))][f:in-scope(.)]">
      <let name="suggestion" value="f:likely-link(..)"/>

      <!-- A link that starts with # has no target. -->
      <assert id="xlink-valid-local-reference.no-target" role="warning" properties="suggestion"
          test="not(f:leads-nowhere(..)) or f:lacks-result(..) or f:is-bound-to-list(..)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/xlink-valid-local-reference"
          sqf:fix="replace-link">
        <value-of select="f:quote(.)"/> <value-of select="f:dead-link-advice(..)"/>.
      </assert>
    </rule>

    <rule context="@xlink:href[not(contains(., '/') or contains(., '#'))][f:lacks-hash(..)][f:in-scope(.)]">
      <let name="suggestion" value="'#' || f:href(..)"/>

      <!-- A link equals a local id but lacks the #. -->
      <assert id="xlink-valid-local-reference.missing-hash" role="warning" test="not(f:lacks-hash(..))"
          properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/xlink-valid-local-reference"
          sqf:fix="replace-link">
        <value-of select="f:quote(.)"/> is an id in this file, but without a # it links to another file; write
        <value-of select="f:quote($suggestion)"/>.
      </assert>
    </rule>

    <rule context="@gml:id | @xml:id | @id[f:is-id(.)]">
      <let name="first" value="key('ids', normalize-space())[1]"/>

      <!-- An id is used twice. An error where XML Schema confirms it. -->
      <assert id="xlink-valid-local-reference.duplicate-id" role="warning"
          test=". is $first or not(f:in-scope(.) or f:in-scope($first))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/xlink-valid-local-reference">
        The id <value-of select="f:quote(.)"/> already belongs to an earlier <value-of select="local-name($first/..)"/>;
        give this <value-of select="local-name(..)"/> an id of its own.
      </assert>
    </rule>
  </pattern>

  <pattern id="local-references-alone" role="xml-stand-in">
    <rule context="om:result/@xlink:href[f:leads-nowhere(..)][f:in-scope(.)]">
      <!-- The link of a result has no target. -->
      <assert id="xlink-valid-local-reference.no-result" role="warning" test="not(f:lacks-result(..))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/xlink-valid-local-reference">
        <value-of select="f:quote(.)"/> <value-of select="f:dead-link-advice(..)"/>.
      </assert>
    </rule>
  </pattern>

</library>
