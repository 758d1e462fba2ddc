<?xml version="1.0" encoding="UTF-8"?>
<!-- Adapts SchXslt2's output: the phase is chosen at run time, the caller may refuse a finding before its message and
     location are computed, and the report says what was checked. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:out="urn:tsmlcheck:build:xslt" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:mode name="tune" on-no-match="shallow-copy"/>

  <xsl:template match="xsl:stylesheet" mode="tune">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="exclude-result-prefixes" select="'#all'"/>
      <out:output indent="yes"/>
      <out:param name="phase" as="xs:string" select="'{$schema/*/@defaultPhase}'"/>
      <out:param name="f:admit" as="function(*)?" select="()"/>
      <out:param name="f:locate" as="function(*)" select="f:location#1"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="svrl:schematron-output" mode="tune">
    <xsl:variable name="phases" as="xs:string+" select="$schema/*/sch:phase/@id"/>
    <out:if test="not($phase = {build:literals($phases)})">
      <out:sequence select="error(xs:QName('f:phase'), 'There is no phase &quot;' || $phase
          || '&quot;; use one of: {string-join($phases, ', ')}.')"/>
    </out:if>
    <svrl:schematron-output title="{$schema/*/sch:title}" phase="{{$phase}}">
      <svrl:text>
        <out:sequence select="f:summary()"/>
      </svrl:text>
      <svrl:active-pattern id="tsmlcheck"/>
      <svrl:fired-rule context="/"/>
      <xsl:apply-templates select="xsl:try/xsl:apply-templates" mode="#current"/>
    </svrl:schematron-output>
  </xsl:template>

  <!-- No rule has a text node as its context. -->
  <xsl:template match="xsl:template[@priority = '-10']/xsl:apply-templates/@select[. = 'node()']" mode="tune">
    <xsl:attribute name="select" select="'*'"/>
  </xsl:template>

  <!-- A rule outside the phase visits nothing. -->
  <xsl:template match="xsl:template[.//svrl:failed-assert]//xsl:otherwise/xsl:for-each" mode="tune">
    <xsl:variable name="pattern" as="xs:string" select="(.//svrl:failed-assert)[1]/@patternId"/>
    <xsl:variable name="phases" as="xs:string*" select="$schema/*/sch:phase[sch:active/@pattern = $pattern]/@id"/>
    <out:if test="$phase = {build:literals($phases)}">
      <xsl:next-match/>
    </out:if>
  </xsl:template>

  <!-- Severity thresholds are not used: @role carries the severity. -->
  <xsl:template match="xsl:variable[ends-with(@name, '}severity')] | xsl:function[ends-with(@name, '-severity')]"
      mode="tune"/>

  <xsl:template match="xsl:choose[xsl:when/xsl:if/xsl:variable/svrl:failed-assert]" mode="tune">
    <xsl:variable name="finding" as="element()" select="xsl:when/xsl:if/xsl:variable/svrl:failed-assert"/>
    <out:if test="{xsl:when/xsl:if/@test}">
      <out:if test="empty($f:admit) or $f:admit('{$finding/@id}', '{$finding/@role}', .)">
        <svrl:failed-assert location="{{$f:locate(.)}}">
          <xsl:copy-of select="$finding/(@id, @role, @test)"/>
          <xsl:apply-templates select="$finding/svrl:*" mode="#current"/>
        </svrl:failed-assert>
      </out:if>
    </out:if>
  </xsl:template>

  <xsl:template match="svrl:property-reference" mode="tune">
    <xsl:variable name="reference" as="element()">
      <svrl:property-reference property="{@role}" role="{@role}">
        <xsl:apply-templates mode="#current"/>
      </svrl:property-reference>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="@role = 'suggestion'">
        <out:if test="exists($suggestion)">
          <xsl:sequence select="$reference"/>
        </out:if>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$reference"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The requirement property says it for the right standard. -->
  <xsl:template match="svrl:text/@see" mode="tune"/>

  <xsl:template match="svrl:text/xsl:for-each[@select = '.[1]']" mode="tune">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <!-- Stylesheet white space is stripped, and the space between two values in a message is not to be. -->
  <xsl:template match="svrl:text/text()[not(normalize-space())]" mode="tune">
    <out:text>
      <xsl:value-of select="."/>
    </out:text>
  </xsl:template>

  <xsl:function name="build:literals" as="xs:string">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:sequence select="'(' || string-join($words ! (&quot;'&quot; || . || &quot;'&quot;), ', ') || ')'"/>
  </xsl:function>

</xsl:stylesheet>
