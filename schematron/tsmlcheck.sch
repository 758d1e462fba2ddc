<?xml version="1.0" encoding="UTF-8"?>
<!-- The root of the rules. In every rule file and function module, the prefix ts stands for any of the three standards
     and tsml for either TimeseriesML. The build spells them out: see docs/development.md. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    schematronEdition="2025" queryBinding="xslt3" defaultPhase="all">
  <title>tsmlcheck: TimeseriesML 1.0 and 1.2, and WaterML 2.0</title>

  <ns prefix="f" uri="urn:tsmlcheck:internal"/>
  <ns prefix="gco" uri="http://www.isotc211.org/2005/gco"/>
  <ns prefix="gml" uri="http://www.opengis.net/gml/3.2"/>
  <ns prefix="gmlcov" uri="http://www.opengis.net/gmlcov/1.0"/>
  <ns prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
  <ns prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
  <ns prefix="om" uri="http://www.opengis.net/om/2.0"/>
  <ns prefix="sam" uri="http://www.opengis.net/sampling/2.0"/>
  <ns prefix="sams" uri="http://www.opengis.net/samplingSpatial/2.0"/>
  <ns prefix="swe" uri="http://www.opengis.net/swe/2.0"/>
  <ns prefix="tsml10" uri="http://www.opengis.net/tsml/1.0"/>
  <ns prefix="tsml12" uri="http://www.opengis.net/timeseriesml/1.2"/>
  <ns prefix="ucum" uri="urn:tsmlcheck:ucum"/>
  <ns prefix="wml2" uri="http://www.opengis.net/waterml/2.0"/>
  <ns prefix="wml2dr" uri="http://www.opengis.net/waterml-dr/2.0"/>
  <ns prefix="xlink" uri="http://www.w3.org/1999/xlink"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <ns prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>

  <xsl:include href="../xslt/functions/claims.xsl"/>
  <xsl:include href="../xslt/functions/code-lists.xsl"/>
  <xsl:include href="../xslt/functions/domain-range.xsl"/>
  <xsl:include href="../xslt/functions/links.xsl"/>
  <xsl:include href="../xslt/functions/location.xsl"/>
  <xsl:include href="../xslt/functions/namespaces.xsl"/>
  <xsl:include href="../xslt/functions/requirement-uri.xsl"/>
  <xsl:include href="../xslt/functions/scope.xsl"/>
  <xsl:include href="../xslt/functions/series.xsl"/>
  <xsl:include href="../xslt/functions/shortcuts.xsl"/>
  <xsl:include href="../xslt/functions/summary.xsl"/>
  <xsl:include href="../xslt/functions/swe-values.xsl"/>
  <xsl:include href="../xslt/functions/time-lists.xsl"/>
  <xsl:include href="../xslt/functions/timeline.xsl"/>
  <xsl:include href="../xslt/functions/times.xsl"/>
  <xsl:include href="../xslt/functions/ucum-grammar.xsl"/>
  <xsl:include href="../xslt/functions/ucum.xsl"/>
  <xsl:include href="../xslt/functions/units.xsl"/>
  <xsl:include href="../xslt/functions/vocabularies.xsl"/>
  <xsl:include href="../xslt/functions/wording.xsl"/>

  <phase id="all">
    <p>Every requirement and recommendation, and the checks of our own.</p>
    <active pattern="namespace-known"/>
    <active pattern="namespace-content"/>
    <active pattern="extension-functions"/>
    <active pattern="times"/>
    <active pattern="unit-codes"/>
    <active pattern="unit-false-friends"/>
    <active pattern="swe-types"/>
    <active pattern="xlink-title"/>
    <active pattern="vocabulary-references"/>
    <active pattern="local-references"/>
    <active pattern="observation-properties"/>
    <active pattern="result-quality"/>
    <active pattern="feature-of-interest"/>
    <active pattern="result"/>
    <active pattern="result-claims"/>
    <active pattern="time-increasing"/>
    <active pattern="time-mandatory"/>
    <active pattern="equidistant-encoding"/>
    <active pattern="equidistant-pair"/>
    <active pattern="record-homogenous"/>
    <active pattern="value-kinds"/>
    <active pattern="nulls"/>
    <active pattern="absent-values"/>
    <active pattern="interpolation-type"/>
    <active pattern="value-units"/>
    <active pattern="measurement-metadata"/>
    <active pattern="interpolation-type-advice"/>
    <active pattern="value-units-advice"/>
    <active pattern="cumulative"/>
    <active pattern="domain-range"/>
    <active pattern="annotations"/>
    <active pattern="mandatory-code-lists"/>
    <active pattern="advised-code-lists"/>
    <active pattern="sampling-features"/>
    <active pattern="monitoring-point"/>
    <active pattern="swe-components"/>
    <active pattern="unit-consistency"/>
    <active pattern="time-consistency"/>
  </phase>

  <phase id="xml-rules">
    <p>The requirements class xsd-xml-rules.</p>
    <active pattern="namespace-known"/>
    <active pattern="namespace-content"/>
    <active pattern="extension-functions"/>
    <active pattern="times"/>
    <active pattern="unit-codes"/>
    <active pattern="unit-false-friends"/>
    <active pattern="swe-types"/>
    <active pattern="xlink-title"/>
    <active pattern="vocabulary-references"/>
    <active pattern="vocabulary-references-alone"/>
    <active pattern="local-references"/>
  </phase>

  <phase id="requirements">
    <p>Everything but the warnings.</p>
    <active pattern="namespace-known"/>
    <active pattern="namespace-content"/>
    <active pattern="extension-functions"/>
    <active pattern="times"/>
    <active pattern="unit-codes"/>
    <active pattern="swe-types"/>
    <active pattern="observation-properties"/>
    <active pattern="feature-of-interest"/>
    <active pattern="result"/>
    <active pattern="result-claims"/>
    <active pattern="time-increasing"/>
    <active pattern="time-mandatory"/>
    <active pattern="equidistant-encoding"/>
    <active pattern="record-homogenous"/>
    <active pattern="value-kinds"/>
    <active pattern="nulls"/>
    <active pattern="interpolation-type"/>
    <active pattern="value-units"/>
    <active pattern="measurement-metadata"/>
    <active pattern="domain-range"/>
    <active pattern="mandatory-code-lists"/>
    <active pattern="sampling-features"/>
  </phase>

  <extends href="namespace.sch"/>
  <extends href="extension-functions.sch"/>
  <extends href="xml-rules/times.sch"/>
  <extends href="xml-rules/unit-of-measure.sch"/>
  <extends href="xml-rules/swe-types.sch"/>
  <extends href="xml-rules/xlink-title.sch"/>
  <extends href="xml-rules/vocabulary-references.sch"/>
  <extends href="xml-rules/xlink-valid-local-reference.sch"/>
  <extends href="observation/properties.sch"/>
  <extends href="observation/result.sch"/>
  <extends href="series/time-increasing.sch"/>
  <extends href="series/point-times.sch"/>
  <extends href="series/value-kinds.sch"/>
  <extends href="series/nulls.sch"/>
  <extends href="series/measurements.sch"/>
  <extends href="series/domain-range.sch"/>
  <extends href="code-lists.sch"/>
  <extends href="collection.sch"/>
  <extends href="swe-components.sch"/>
  <extends href="unit-consistency.sch"/>
  <extends href="time-consistency.sch"/>
  <extends href="quick-fixes.sch"/>

  <properties>
    <property id="suggestion" role="suggestion"><value-of select="$suggestion"/></property>
  </properties>
</schema>
