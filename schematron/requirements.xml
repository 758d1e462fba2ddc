<?xml version="1.0" encoding="UTF-8"?>
<!-- Every identifier of the XML encodings, and those of the conceptual models that bear on a document.

     The assertions that check one name it in their see attribute. "schema" says that XML Schema checks it, and the text
     says why nothing does. Without "standards" it is in WaterML 2.0 Part 1 and in TimeseriesML. One that "includes" a
     class is checked by all that checks that class. -->
<requirements>
  <class name="xsd-xml-rules">
    <requirement name="iso8601-time"/>
    <requirement name="time-zone"/>
    <requirement name="unit-of-measure"/>
    <requirement name="swe-types"/>
    <requirement name="xlink-title"/>
    <requirement name="vocabulary-references"/>
    <requirement name="xlink-valid-local-reference">
      In WaterML only the official Schematron has it, not the text.
    </requirement>
  </class>
  <class name="xsd-timeseries-observation">
    <requirement name="procedure"/>
    <requirement name="phenomenonTime"/>
    <requirement name="metadata" standards="waterml/2.0"/>
    <requirement name="result" standards="waterml/2.0"/>
    <requirement name="resultQuality" standards="waterml/2.0"/>
  </class>
  <class name="xsd-timeseries-tvp-observation">
    <requirement name="result"/>
  </class>
  <class name="xsd-measurement-timeseries-tvp-observation">
    <requirement name="result"/>
  </class>
  <class name="xsd-categorical-timeseries-tvp-observation">
    <requirement name="result"/>
  </class>
  <class name="xsd-timeseries-domain-range-observation" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="result"/>
  </class>
  <class name="xsd-measurement-timeseries-domain-range-observation" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="result"/>
  </class>
  <class name="xsd-categorical-timeseries-domain-range-observation" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="result"/>
  </class>
  <class name="xsd-timeseries-tvp">
    <requirement name="valid" schema="true"/>
    <requirement name="time-increasing"/>
    <requirement name="record-homogenous"/>
    <requirement name="domain-time" schema="true"/>
    <requirement name="default-point-metadata">
      It defines what defaults mean, and no document can break it. The rules on units, interpolation types and null
      reasons follow it.
    </requirement>
    <requirement name="equidistant-encoding"/>
    <requirement name="time-mandatory"/>
    <requirement name="null-value"/>
    <requirement name="null-point-reason"/>
    <requirement name="timeseries-metadata" standards="waterml/2.0" schema="true"/>
    <requirement name="nil-reason-vocab"/>
  </class>
  <class name="xsd-measurement-timeseries-tvp">
    <requirement name="value-measure" schema="true"/>
    <requirement name="interpolation-type" standards="waterml/2.0"/>
    <requirement name="unit-of-measure" standards="waterml/2.0"/>
    <requirement name="timeseries-metadata" standards="waterml/2.0"/>
    <requirement name="point-metadata" standards="waterml/2.0" schema="true"/>
  </class>
  <class name="xsd-categorical-timeseries-tvp">
    <requirement name="value-category" schema="true"/>
  </class>
  <class name="xsd-timeseries-dr" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="valid" schema="true"/>
    <requirement name="time-increasing"/>
    <requirement name="record-homogenous"/>
    <requirement name="domain-time"/>
    <requirement name="default-point-metadata">
      It defines what defaults mean, and no document can break it. The rules on units, interpolation types and null
      reasons follow it.
    </requirement>
  </class>
  <class name="xsd-collection">
    <requirement name="valid" schema="true"/>
    <requirement name="sampling-feature-single" standards="tsml/1.0 timeseriesml/1.2" schema="true"/>
    <requirement name="sampling-feature-group" standards="tsml/1.0 timeseriesml/1.2" schema="true"/>
  </class>
  <class name="xsd-monitoring-feature" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="valid" schema="true"/>
  </class>
  <class name="xsd-monitoring-point" standards="waterml/2.0">
    <requirement name="valid" schema="true"/>
  </class>
  <class name="xsd-monitoring-feature-feature-of-interest" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="featureOfInterest"/>
  </class>
  <class name="xsd-feature-of-interest-monitoring-point" standards="waterml/2.0">
    <requirement name="featureOfInterest"/>
  </class>
  <class name="xsd-observation-process">
    <requirement name="valid" schema="true"/>
  </class>
  <class name="xsd-metadata" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="timeseries-metadata" schema="true"/>
    <requirement name="point-metadata" schema="true"/>
    <requirement name="timeseries-comments" schema="true"/>
    <requirement name="timeseries-metadata-extension" schema="true"/>
  </class>
  <class name="uml-timeseries-core">
    <requirement name="quality"/>
  </class>
  <class name="uml-measurement-timeseries-tvp">
    <requirement name="interpolation-type"/>
  </class>
  <class name="uml-observation-process">
    <requirement name="processType"/>
  </class>
  <class name="uml-timeseries-domain-range">
    <requirement name="domain-range-separate">
      It holds in WaterML's informative encoding too.
    </requirement>
  </class>
  <class name="uml-timeseries-observation">
    <requirement name="featureOfInterest">
      A document cannot show it: any domain feature is allowed, and nothing marks a feature as one.
    </requirement>
  </class>
  <class name="uml-monitoring-point" standards="waterml/2.0">
    <requirement name="time-zone-abbreviation">
      A document cannot show it: the advised list is a third party's web page, which changes and is not ours to ship.
    </requirement>
  </class>
  <class name="uml-monitoring-feature" standards="tsml/1.0 timeseriesml/1.2">
    <requirement name="time-zone-abbreviation">
      As for WaterML's monitoring point.
    </requirement>
  </class>
  <class name="xml-rules" standards="waterml/part2/1.0">
    <requirement name="part1-rules" includes="xsd-xml-rules"/>
  </class>
  <class name="xml-collection" standards="waterml/part2/1.0">
    <requirement name="extends-part1">It is about the standard's own schema, and no document can break it.</requirement>
    <requirement name="valid" schema="true"/>
  </class>
  <class name="xml-conversions" standards="waterml/part2/1.0">
    <requirement name="valid" schema="true"/>
    <requirement name="monitoring-point"/>
    <requirement name="inputProperty"/>
    <requirement name="outputProperty"/>
  </class>
  <class name="xml-range-values" standards="waterml/part2/1.0">
    <requirement name="valid" schema="true"/>
    <requirement name="range-definition">Whether the URL leads to a fitting term is not checked.</requirement>
  </class>
  <class name="xml-gaugings" standards="waterml/part2/1.0">
    <requirement name="observation-type" schema="true"/>
    <requirement name="result"/>
    <requirement name="observed-property">
      Whether a term outside the file defines both properties is not checked.
    </requirement>
    <requirement name="feature-of-interest"/>
    <requirement name="observation-conditions"/>
    <requirement name="observation-metadata"/>
    <requirement name="stream-gauging-metadata"/>
  </class>
  <class name="xml-section-observation" standards="waterml/part2/1.0">
    <requirement name="observation-type" schema="true"/>
    <requirement name="observed-property"/>
    <requirement name="observation-metadata"/>
  </class>
  <class name="uml-conversions" standards="waterml/part2/1.0">
    <requirement name="datums-for-stage">
      A document cannot show it: the standard has no list of properties, so nothing marks one as a stage.
    </requirement>
  </class>
  <class name="uml-section-observations" standards="waterml/part2/1.0">
    <requirement name="geometry-observation"/>
  </class>
</requirements>
