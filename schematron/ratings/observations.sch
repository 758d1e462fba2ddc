<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="gaugings" role="requirement">
    <title>Gaugings and sections</title>
    <p>Part 2 has no elements of its own for these observations. One is a gauging if a gaugingMember, includedGaugings
      or excludedGaugings holds or links to it, or if its result, procedure or a parameter is of Part 2. It is a section
      if a sectionMember does, if it has a section's metadata or observed property, or if its result is a geometry and
      an xsi:schemaLocation on or around it names Part 2. An address of OGC that just misses a term is left to
      vocabulary-references.</p>

    <rule context="om:result[f:survey-kind(..)]">
      <let name="content" value="f:content(.)"/>
      <let name="passes" value="not(f:lacks-result(.)) and (not(f:is-at-hand(.)) or $content[not(f:is-known(.))])"/>

      <!-- The result of a gauging is not a Gauging. -->
      <assert id="result.not-gauging" role="error"
          test="f:survey-kind(..) ne 'gauging' or $passes or $content/self::rgs:*[f:resembles(local-name(), 'Gauging')]"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-gaugings/result">
        The result of a gauging <value-of select="f:result-holding(.)"/>; give a Gauging, with an inputValue and an
        outputValue.
      </assert>

      <!-- The result of a section is not a geometry. -->
      <assert id="geometry-observation.not-geometry" role="error"
          test="f:survey-kind(..) ne 'section' or $passes or f:is-geometry($content)"
          see="http://www.opengis.net/spec/waterml/part2/1.0/req/uml-section-observations/geometry-observation">
        The result of a section <value-of select="f:result-holding(.)"/>; give a geometry, such as a LineString or a
        MultiPoint.
      </assert>
    </rule>

    <rule context="om:observedProperty[f:survey-kind(..) = 'gauging'][f:is-at-hand(.)]">
      <!-- The observed property of a gauging has no link, or leads to neither a PropertyPair nor a Definition. -->
      <assert id="observed-property.not-a-pair" role="error"
          test="f:content(.)[self::gml:Definition or f:is-slip-for(., 'PropertyPair') or not(f:is-known(.))]"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-gaugings/observed-property">
        The observedProperty of a gauging <value-of select="f:holding(.)"/>; link to a term or a PropertyPair that
        defines both properties, such as stage and discharge.
      </assert>
    </rule>

    <rule context="om:observedProperty[f:survey-kind(..) = 'section']">
      <let name="suggestion" value="f:likely-term(.)"/>

      <!-- The observed property of a section is not on the standard's list. -->
      <assert id="observed-property.not-listed" role="error" test="not(f:is-unlisted(.))" properties="suggestion"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-section-observation/observed-property"
          sqf:fix="set-link">
        <value-of select="f:unlisted-term(., 'a kind of section')"/>; <value-of select="f:term-advice(.)"/>.
      </assert>
    </rule>

    <rule context="om:featureOfInterest[f:survey-kind(..) = 'gauging'][f:is-at-hand(.)]">
      <!-- The feature of interest of a gauging is neither a MonitoringPoint nor a link out of the file. -->
      <assert id="feature-of-interest.not-monitoring-point" role="error"
          test="f:content(.)[f:is-slip-for(., 'MonitoringPoint') or not(f:is-known(.))]"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-gaugings/feature-of-interest">
        The featureOfInterest of a gauging <value-of select="f:holding(.)"/>; give a MonitoringPoint, or link to one.
      </assert>
    </rule>

    <rule context="om:parameter/om:NamedValue[f:survey-kind(../..)]">
      <let name="fault" value="f:parameter-fault(.)"/>

      <!-- ObservationConditions and the parameter name gauging-conditions do not go together. -->
      <assert id="observation-conditions.parameter" role="error" test="not($fault?type = 'ObservationConditions')"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-gaugings/observation-conditions">
        <value-of select="$fault?advice"/>.
      </assert>

      <!-- GaugingObservationMetadata and the parameter name gauging-metadata do not go together. -->
      <assert id="observation-metadata.gauging" role="error" test="not($fault?type = 'GaugingObservationMetadata')"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-gaugings/observation-metadata">
        <value-of select="$fault?advice"/>.
      </assert>

      <!-- StreamGaugingMetadata and the parameter name stream-gauging-metadata do not go together. -->
      <assert id="stream-gauging-metadata.parameter" role="error" test="not($fault?type = 'StreamGaugingMetadata')"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-gaugings/stream-gauging-metadata">
        <value-of select="$fault?advice"/>.
      </assert>

      <!-- SectionObservationMetadata and the parameter name section-metadata do not go together. -->
      <assert id="observation-metadata.section" role="error" test="not($fault?type = 'SectionObservationMetadata')"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-section-observation/observation-metadata">
        <value-of select="$fault?advice"/>.
      </assert>
    </rule>
  </pattern>

</library>
