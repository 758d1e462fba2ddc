<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="vocabulary-references" role="xml-advice">
    <title>Vocabulary references</title>
    <p>A link to a term is an absolute HTTP or HTTPS URL, or leads into the document's own dictionary. Where OGC
      publishes the list, an address on OGC's host is a term of it. Nothing is fetched.</p>

    <rule context="@xlink:href[not(f:is-plainly-right(.))][f:is-term-link(..)]">
      <let name="link" value=".."/>
      <let name="term" value="f:term(..)"/>
      <let name="intended" value="$term?intended[not(f:is-bound-to-list($link) and f:is-unlisted($link))]"/>
      <let name="suggestion" value="($intended, f:as-http-url(f:href(..)))[1]"/>
      <let name="reported-elsewhere" value="$intended or f:has-list-requirement(..)"/>
      <let name="unknown" value="not($reported-elsewhere) and exists($term) and f:is-ogc-address(f:href(..))"/>

      <!-- A link misses a term of OGC by its letter case, scheme or path. -->
      <assert id="vocabulary-references.near-miss" role="warning" test="empty($intended)" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/vocabulary-references"
          sqf:fix="replace-link">
        <value-of select="f:quote(.)"/>
        <value-of select="if (f:is-listed-elsewhere(..)) then 'is the term of another standard or version'
            else 'is not how OGC spells this term'"/>;
        write <value-of select="f:quote($intended)"/>.
      </assert>

      <!-- A link to OGC's host is not on the list that applies. -->
      <assert id="vocabulary-references.unknown-term" role="warning" test="not($unknown)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/vocabulary-references">
        <value-of select="f:quote(.)"/> is not a term of OGC's list; <value-of select="f:list-advice(..)"/>.
      </assert>

      <!-- A link to a term is not an HTTP or HTTPS URL. -->
      <assert id="vocabulary-references.not-http" role="warning" properties="suggestion"
          test="$reported-elsewhere or $unknown or f:is-http-url(f:href(..)) or parent::rgs:rangeDefinition"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/vocabulary-references"
          sqf:fix="replace-link">
        <value-of select="f:quote(.)"/> is not an HTTP URL, so readers cannot look the term up; write
        <value-of select="if ($suggestion) then f:quote($suggestion) else 'the URL of its definition'"/>.
      </assert>

      <!-- A link to a term has a space, or another character that no URL may have. -->
      <assert id="vocabulary-references.unescaped" role="warning" properties="suggestion"
          test="$reported-elsewhere or $unknown or not(f:is-http-url(f:href(..))) or f:is-escaped(f:href(..))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/vocabulary-references"
          sqf:fix="replace-link">
        <value-of select="f:quote(.)"/> has a character that a URL may not have; write
        <value-of select="f:quote($suggestion)"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="vocabulary-references-alone" role="xml-stand-in">
    <p>In the phase xml-rules, which leaves out the requirements on code lists, their elements get this advice
      instead.</p>

    <rule context="(ts:quality | ts:interpolationType | ts:processType | ts:nilReason
        | om:type | om:observedProperty | om:name)[f:href(.)][f:is-unlisted(.)]">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- A term that a list of OGC governs, such as a quality or an observation type, is not on it. -->
      <assert id="vocabulary-references.not-listed" role="warning" properties="suggestion"
          test="f:is-http-url(f:href(.)) and not(f:is-ogc-address(f:href(.)))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/vocabulary-references">
        <value-of select="f:quote(@xlink:href)"/> is not a term of OGC's list; <value-of select="f:term-advice(.)"/>.
      </assert>
    </rule>
  </pattern>

</library>
