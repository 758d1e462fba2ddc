<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists every finding id and every requirement, for the rule reference, "tsmlcheck rules" and the reports.
     An assertion's summary is the comment before it. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="../../../xslt/functions/requirement-uri.xsl"/>

  <xsl:variable name="catalogue" as="element(catalogue)">
    <xsl:variable name="patterns" as="element(sch:pattern)+"
        select="$source-schema/sch:extends ! document(@href)/*/sch:pattern"/>
    <xsl:variable name="topics" as="element(topic)+">
      <xsl:for-each-group select="$patterns" group-starting-with="*[sch:title]">
        <topic title="{sch:title}">
          <xsl:for-each select="current-group() ! sch:p">
            <p>{normalize-space()}</p>
          </xsl:for-each>
          <xsl:sequence select="current-group() ! .//sch:assert ! build:finding(.)"/>
        </topic>
      </xsl:for-each-group>
      <xsl:copy-of select="doc('java-findings.xml')/*/topic"/>
    </xsl:variable>
    <catalogue>
      <xsl:sequence select="$topics"/>
      <xsl:sequence select="doc('../../../schematron/requirements.xml')//requirement ! build:requirement(., $topics)"/>
    </catalogue>
  </xsl:variable>

  <xsl:function name="build:finding" as="element(finding)">
    <xsl:param name="assert" as="element(sch:assert)"/>
    <xsl:variable name="pattern" as="xs:string" select="$assert/../../@id"/>
    <finding id="{$assert/@id}" role="{$assert/@role}"
        phases="{$source-schema/sch:phase[sch:active/@pattern = $pattern]/@id}">
      <xsl:copy-of select="$assert/@see"/>
      <xsl:value-of select="
          normalize-space(exactly-one($assert/preceding-sibling::node()[self::* or self::comment()][1]/self::comment()))"/>
    </finding>
  </xsl:function>

  <xsl:function name="build:requirement" as="element(requirement)">
    <xsl:param name="entry" as="element(requirement)"/>
    <xsl:param name="topics" as="element(topic)+"/>
    <xsl:variable name="path" as="xs:string" select="$entry/../@name || '/' || $entry/@name"/>
    <requirement class="{$entry/../@name}" name="{$entry/@name}" schema="{$entry/@schema = 'true'}"
        ids="{$topics ! finding[ends-with(@see, '/' || $path)]/@id}">
      <xsl:for-each select="tokenize(
          ($entry/@standards, $entry/../@standards, 'waterml/2.0 tsml/1.0 timeseriesml/1.2')[1])">
        <uri standard="{.}">{f:requirement-uri(., $path)}</uri>
      </xsl:for-each>
      <xsl:where-populated>
        <note>{normalize-space($entry)}</note>
      </xsl:where-populated>
    </requirement>
  </xsl:function>

</xsl:stylesheet>
