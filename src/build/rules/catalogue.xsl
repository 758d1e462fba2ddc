<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists every finding id and every requirement, for the rule reference, "tsmlcheck rules" and the reports.
     An assertion's summary is the comment before it. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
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
      <xsl:sequence select="
          build:documented('schema', 'XML Schema', 'xml-schema.md', 'The document is valid against the XML Schemas.'),
          build:documented('vocabulary-references', 'Resolving links', 'extending.md', 'Only with --resolve-links.'),
          build:documented('well-formed', 'Well-formed XML', 'input.md', 'The file is XML.'),
          build:documented('input', 'Input', 'input.md', 'The file can be read, and is within the limits.')"/>
      <topic title="Retired ids">
        <p>No document gets these any more. --ignore and profiles still take them, and stored reports show them.</p>
        <xsl:copy-of select="doc('../../../schematron/retired.xml')/*/finding"/>
      </topic>
    </xsl:variable>
    <catalogue>
      <xsl:for-each select="$checked">
        <namespace uri="{@uri}" standard="{@standard}" title="{@title}"/>
      </xsl:for-each>
      <xsl:sequence select="$topics"/>
      <xsl:sequence select="doc('../../../schematron/requirements.xml')//requirement ! build:requirement(., $topics)"/>
    </catalogue>
  </xsl:variable>

  <xsl:function name="build:finding" as="element(finding)">
    <xsl:param name="assert" as="element(sch:assert)"/>
    <finding id="{$assert/@id}" role="{$assert/@role}" phases="{build:phases-of($assert/../..)/@id}">
      <xsl:copy-of select="$assert/@see"/>
      <xsl:value-of select="
          normalize-space(exactly-one($assert/preceding-sibling::node()[self::*
              or self::comment()][1]/self::comment()))"/>
    </finding>
  </xsl:function>

  <!-- Java makes these findings. The tables of a page of the manual are the one list of them. -->
  <xsl:function name="build:documented" as="element(topic)">
    <xsl:param name="rule" as="xs:string"/>
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="page" as="xs:string"/>
    <xsl:param name="about" as="xs:string"/>
    <topic title="{$title}" page="{$page}">
      <p>{$about}</p>
      <xsl:for-each select="unparsed-text-lines('../../../docs/' || $page, 'UTF-8')[starts-with(., '|')]">
        <xsl:variable name="cells" as="xs:string*" select="tokenize(., '\|') ! normalize-space()[.]"/>
        <xsl:variable name="role" as="xs:string" select="
            if ($rule = 'input' or $cells[starts-with(., 'Info')]) then 'info'
            else if ($cells[starts-with(., 'Warning')]) then 'warning' else 'error'"/>
        <xsl:variable name="naming" as="xs:string?" select="$cells[contains(., '`' || $rule || '.')][1]"/>
        <xsl:for-each select="tokenize($naming, '`')[starts-with(., $rule || '.')]">
          <finding id="{.}" role="{$role}">
            <xsl:for-each select="$cells[. ne $naming] ! replace(., '^Info: |`|\[|\]\(.*?\)', '')">
              <xsl:value-of select="upper-case(substring(., 1, 1)) || substring(., 2)"/>
            </xsl:for-each>
          </finding>
        </xsl:for-each>
      </xsl:for-each>
    </topic>
  </xsl:function>

  <xsl:function name="build:requirement" as="element(requirement)">
    <xsl:param name="entry" as="element(requirement)"/>
    <xsl:param name="topics" as="element(topic)+"/>
    <xsl:variable name="path" as="xs:string" select="$entry/../@name || '/' || $entry/@name"/>
    <requirement class="{$entry/../@name}" name="{$entry/@name}" schema="{$entry/@schema = 'true'}"
        ids="{$topics ! finding[ends-with(@see, '/' || $path)
                                or $entry/@includes and contains(@see, '/' || $entry/@includes || '/')]/@id}">
      <xsl:copy-of select="$entry/@includes"/>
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
