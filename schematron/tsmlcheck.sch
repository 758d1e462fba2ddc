<?xml version="1.0" encoding="UTF-8"?>
<!-- The root of the rules. In every rule file and function module, a prefix such as ts stands for several
     namespaces. namespaces.xml lists them, and the build declares and spells them out: see docs/development.md. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    schematronEdition="2025" queryBinding="xslt3" defaultPhase="all">
  <title>tsmlcheck: TimeseriesML and WaterML 2.0</title>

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
  <ns prefix="ucum" uri="urn:tsmlcheck:ucum"/>
  <ns prefix="xlink" uri="http://www.w3.org/1999/xlink"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <ns prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>

  <xsl:include href="../xslt/functions/casts.xsl"/>
  <xsl:include href="../xslt/functions/claims.xsl"/>
  <xsl:include href="../xslt/functions/code-lists.xsl"/>
  <xsl:include href="../xslt/functions/disagreements.xsl"/>
  <xsl:include href="../xslt/functions/domain-range.xsl"/>
  <xsl:include href="../xslt/functions/envelopes.xsl"/>
  <xsl:include href="../xslt/functions/folding.xsl"/>
  <xsl:include href="../xslt/functions/gaps.xsl"/>
  <xsl:include href="../xslt/functions/gaugings.xsl"/>
  <xsl:include href="../xslt/functions/links.xsl"/>
  <xsl:include href="../xslt/functions/location.xsl"/>
  <xsl:include href="../xslt/functions/namespaces.xsl"/>
  <xsl:include href="../xslt/functions/plausibility.xsl"/>
  <xsl:include href="../xslt/functions/ratings.xsl"/>
  <xsl:include href="../xslt/functions/requirement-uri.xsl"/>
  <xsl:include href="../xslt/functions/results.xsl"/>
  <xsl:include href="../xslt/functions/scope.xsl"/>
  <xsl:include href="../xslt/functions/series.xsl"/>
  <xsl:include href="../xslt/functions/shortcuts.xsl"/>
  <xsl:include href="../xslt/functions/steps.xsl"/>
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
  <xsl:include href="../xslt/functions/xpointer.xsl"/>

  <!-- Each pattern has one role, and the build makes it active in the phases that name that role.
         requirement    errors, and notes of what was not checked
         advice         warnings
         xml-...        the same, in the class xsd-xml-rules
         xml-stand-in   warnings in place of requirements that the phase xml-rules leaves out
         plausibility   warnings that no requirement or recommendation supports -->
  <phase id="all" roles="xml-requirement xml-advice requirement advice">
    <p>Every requirement and recommendation, and the checks of our own.</p>
  </phase>

  <phase id="xml-rules" roles="xml-requirement xml-advice xml-stand-in">
    <p>The requirements class xsd-xml-rules.</p>
  </phase>

  <phase id="requirements" roles="xml-requirement requirement">
    <p>Everything but the warnings.</p>
  </phase>

  <phase id="strict" roles="xml-requirement xml-advice requirement advice plausibility">
    <p>All, and warnings of what is allowed but implausible.</p>
  </phase>

  <extends href="document/namespace.sch"/>
  <extends href="document/envelope.sch"/>
  <extends href="document/extension-functions.sch"/>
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
  <extends href="series/informative-domain-range.sch"/>
  <extends href="series/timeseriesml-1.3.sch"/>
  <extends href="ratings/conversions.sch"/>
  <extends href="ratings/observations.sch"/>
  <extends href="ratings/units.sch"/>
  <extends href="vocabularies/code-lists.sch"/>
  <extends href="sites/sampling-features.sch"/>
  <extends href="swe/simple-components.sch"/>
  <extends href="consistency/units.sch"/>
  <extends href="consistency/times.sch"/>
  <extends href="consistency/defaults.sch"/>
  <extends href="consistency/link-targets.sch"/>
  <extends href="plausibility/values.sch"/>
  <extends href="plausibility/series.sch"/>
  <extends href="plausibility/sites.sch"/>
  <extends href="editing/quick-fixes.sch"/>

  <properties>
    <property id="suggestion" role="suggestion"><value-of select="$suggestion"/></property>
  </properties>
</schema>
