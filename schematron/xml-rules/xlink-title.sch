<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="xlink-title" role="xml-advice">
    <title>Titles of links to terms</title>
    <p>A link to a vocabulary term has a title that people can read. Local links are left alone, and so are links to
      things that are not terms, such as a site, a procedure or a code space.</p>

    <rule context="@xlink:href[not(normalize-space(../@xlink:title))][f:is-term-link(..)]">
      <let name="suggestion" value="f:term(..)?label"/>

      <!-- A link to a term has no title, or a blank one. -->
      <assert id="xlink-title.missing" role="warning" test="normalize-space(../@xlink:title)" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/xlink-title" sqf:fix="add-title">
        <value-of select="local-name(..)"/> links to <value-of select="f:quote(.)"/> without a title; add
        xlink:title<value-of select="if ($suggestion) then '=' || f:quote($suggestion)
            else ' with the name of the term'"/>.
      </assert>
    </rule>
  </pattern>

</library>
