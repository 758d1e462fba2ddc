<?xml version="1.0" encoding="UTF-8"?>
<!-- SVRL to JUnit XML: a suite for each document, a case for each requirement.
     The parameters are in docs/reports.md. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="modules/conformance.xsl"/>
  <xsl:include href="modules/svrl.xsl"/>

  <xsl:param name="fail-on" as="xs:anyAtomicType" select="'error'"/>

  <xsl:output method="xml" encoding="UTF-8" indent="yes"/>

  <xsl:variable name="failing-roles" as="xs:string+" select="
      if (string($fail-on) = ('error', 'warning')) then ('error', string($fail-on))
      else error(xs:QName('f:fail-on'), 'fail-on is &quot;' || $fail-on || '&quot;; use error or warning.')"/>

  <xsl:template match="/" name="xsl:initial-template">
    <!-- The sums come first. Working the cases out twice saves holding those of an archive. -->
    <xsl:variable name="results" as="xs:string*" select="$documents ! f:cases(.)?result"/>
    <testsuites name="tsmlcheck">
      <xsl:sequence select="f:sums($results)[name() ne 'skipped']"/>
      <xsl:for-each select="$documents">
        <xsl:call-template name="suite"/>
      </xsl:for-each>
    </testsuites>
  </xsl:template>

  <xsl:template name="suite">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="name" as="xs:string" select="f:printable(?name)"/>
    <xsl:variable name="cases" as="map(*)+" select="f:cases(.)"/>
    <xsl:variable name="findings" as="element()*" select="f:findings(?read())"/>
    <testsuite name="{$name}" time="0">
      <xsl:sequence select="f:sums($cases?result)"/>
      <properties>
        <property name="verdict" value="{?verdict}"/>
        <property name="phase" value="{?phase}"/>
      </properties>
      <xsl:for-each select="$cases">
        <xsl:variable name="lines" as="xs:string" select="
            string-join(?totals ! f:lines(., $findings, $name), '&#10;')"/>
        <!-- Jenkins splits a class name at its last dot, and would call every document "xml". -->
        <testcase classname="tsmlcheck.{translate($name, '.', '_')}" name="{f:printable(?name)}" time="0">
          <xsl:choose>
            <xsl:when test="?result = 'passed'">
              <xsl:where-populated>
                <system-out>{$lines}</system-out>
              </xsl:where-populated>
            </xsl:when>
            <xsl:otherwise>
              <xsl:variable name="ids" as="xs:string*" select="?totals?id"/>
              <xsl:variable name="total" as="xs:integer" select="sum(?totals?count)"/>
              <xsl:element name="{?result}">
                <xsl:attribute name="message" select="(?reason, $findings[f:id(.) = $ids[1]][1]
                    ! (f:message(.) || (' (and ' || f:number($total - 1) || ' more)')[$total gt 1]))[1]"/>
                <xsl:if test="?result ne 'skipped' and exists($ids)">
                  <xsl:attribute name="type" select="f:printable($ids[1])"/>
                </xsl:if>
                <xsl:value-of select="$lines"/>
              </xsl:element>
            </xsl:otherwise>
          </xsl:choose>
        </testcase>
      </xsl:for-each>
    </testsuite>
  </xsl:template>

  <!-- The case "document", those of the requirements that apply, and one for each other rule that found something. -->
  <xsl:function name="f:cases" as="map(*)+">
    <xsl:param name="checked" as="map(*)"/>
    <xsl:variable name="totals" as="map(*)*" select="f:by-gravity($checked?totals?*)"/>
    <xsl:variable name="about-document" as="map(*)*"
        select="$totals[f:rule-of(?id) = ('input', 'well-formed', 'namespace')]"/>
    <xsl:variable name="applying" as="map(*)*" select="f:requirements-of($checked?standards)"/>
    <xsl:sequence select="
        if ($checked?verdict = 'unchecked')
        then map {'name': 'document', 'result': 'error', 'totals': $about-document,
                  'reason': 'The document could not be checked.'[empty($about-document)]}
        else f:case('document', $about-document, map {})"/>
    <xsl:for-each select="$applying">
      <xsl:variable name="outcome" as="map(*)" select="f:outcome(., $checked)"/>
      <xsl:if test="$outcome?status ne 'not-applicable'">
        <xsl:sequence select="f:case(?class || '/' || ?name, f:by-gravity($outcome?totals), $outcome)"/>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each-group select="$totals[not(?id = ($applying?ids, $about-document?id))]" group-by="f:rule-of(?id)">
      <xsl:sequence select="f:case(current-grouping-key(), current-group(), map {})"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:case" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="totals" as="map(*)*"/>
    <xsl:param name="outcome" as="map(*)"/>
    <xsl:variable name="result" as="xs:string" select="
        if ($totals?role = $failing-roles) then 'failure'
        else if ($outcome?status = ('not-checked', 'regraded') or $totals?role = 'info') then 'skipped' else 'passed'"/>
    <xsl:sequence select="map {
        'name': $name, 'result': $result, 'totals': $totals, 'reason': $outcome?reason[$result = 'skipped']}"/>
  </xsl:function>

  <!-- As in the text report. -->
  <xsl:function name="f:lines" as="xs:string*">
    <xsl:param name="total" as="map(*)"/>
    <xsl:param name="findings" as="element()*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="label" as="xs:string" select="' [' || f:printable($total?id) || ']'"/>
    <xsl:for-each select="$findings[f:id(.) = $total?id]">
      <xsl:variable name="place" as="xs:integer*" select="f:coordinate(., 'line'), f:coordinate(., 'column')"/>
      <xsl:sequence select="string-join(($name, $place, f:printable(@location)[empty($place) and . ne '/']), ':')
          || ': ' || f:role(.) || ': ' || f:message(.) || $label"/>
    </xsl:for-each>
    <xsl:sequence select="
        $total[?count gt ?listed] ! ($name || ': and ' || f:number(?count - ?listed) || ' more' || $label)"/>
  </xsl:function>

  <xsl:function name="f:sums" as="attribute()+">
    <xsl:param name="results" as="xs:string*"/>
    <xsl:attribute name="tests" select="count($results)"/>
    <xsl:attribute name="failures" select="count($results[. = 'failure'])"/>
    <xsl:attribute name="errors" select="count($results[. = 'error'])"/>
    <xsl:attribute name="skipped" select="count($results[. = 'skipped'])"/>
  </xsl:function>

</xsl:stylesheet>
