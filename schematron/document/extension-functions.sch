<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="extension-functions" role="xml-requirement">
    <title>Extension functions</title>
    <p>Says which checks did not run because the host has not loaded the tsmlcheck jar.</p>

    <rule context="/" visit-each="*[exists($parts)]">
      <!-- The host runs the rules without the tsmlcheck jar. -->
      <assert id="extension-functions.absent" role="info" test="f:has-ucum-functions()">
        Unit codes were checked for validity alone. Suggestions, false friends (unit-of-measure.false-friend), links to
        units (unit-of-measure.link-disagrees) and conversions (unit-consistency) need the tsmlcheck jar; add it to the
        class path and register its functions.
      </assert>
    </rule>
  </pattern>

</library>
