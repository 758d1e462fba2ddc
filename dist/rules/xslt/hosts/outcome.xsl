<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the rules, and judges and words their report as the command line does, for the Ant macro and the XProc step. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:host="urn:tsmlcheck:internal:host"
    xmlns:r="urn:tsmlcheck:report"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:param name="phase" as="xs:string" required="yes"/>
  <xsl:param name="fail-on" as="xs:string" required="yes"/>
  <xsl:param name="max-per-rule" as="xs:anyAtomicType" required="yes"/>
  <xsl:param name="ignore" as="xs:string*" required="yes"/>

  <xsl:variable name="host:ignored" as="xs:string*" select="tokenize(translate(string-join($ignore, ' '), ',', ' '))"/>

  <!-- The complaint about a word that would ignore nothing. -->
  <xsl:variable name="host:misspelt" as="xs:string?" select="
      $host:ignored[not(. = doc('../../catalogue.xml')//topic/finding/@id ! (., substring-before(., '.')))][1]
      ! ('ignore names &quot;' || . || '&quot;, which is no rule or id')"/>

  <!-- What an XML 1.1 document may hold and XML 1.0 cannot; and with that, what could command a terminal. -->
  <xsl:variable name="host:not-xml" as="xs:string" select="'[^\t\n\r -&#x10FFFF;]'"/>
  <xsl:variable name="host:not-plain" as="xs:string"
      select="'[^ -~&#xA0;-&#x2027;&#x202F;-&#x2065;&#x206A;-&#x10FFFF;]'"/>

  <!-- Saxon compiles the rules once for all calls. -->
  <xsl:function name="host:check" as="element(svrl:schematron-output)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="report" as="element()" select="transform(map {
        'stylesheet-location': resolve-uri('../../tsmlcheck.xsl'),
        'source-node': $document,
        'stylesheet-params': map {
          QName('', 'phase'): $phase, QName('', 'max-per-rule'): $max-per-rule, QName('', 'ignore'): $ignore}
      })?output/*"/>
    <xsl:sequence select="host:in-xml-1.0($report)"/>
  </xsl:function>

  <xsl:function name="host:needs-xml-1.1" as="xs:boolean">
    <xsl:param name="tree" as="node()"/>
    <xsl:sequence select="exists($tree/descendant-or-self::* ! (@*, text())[matches(., $host:not-xml)])"/>
  </xsl:function>

  <xsl:function name="host:in-xml-1.0" as="element()">
    <xsl:param name="report" as="element()"/>
    <xsl:choose>
      <xsl:when test="host:needs-xml-1.1($report)">
        <xsl:apply-templates select="$report" mode="host:spell-out"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$report"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="host:spell-out" on-no-match="shallow-copy"/>

  <xsl:template match="text()" mode="host:spell-out">
    <xsl:value-of select="host:spelt-out(., $host:not-xml)"/>
  </xsl:template>

  <xsl:template match="@*" mode="host:spell-out">
    <xsl:attribute name="{name()}" select="host:spelt-out(., $host:not-xml)"/>
  </xsl:template>

  <!-- An escape character becomes \u001B. -->
  <xsl:function name="host:spelt-out" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="characters" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$characters}">
        <xsl:matching-substring>
          <xsl:value-of select="'\u' || string-join(for $place in (4096, 256, 16, 1)
              return substring('0123456789ABCDEF', string-to-codepoints(.) idiv $place mod 16 + 1, 1))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:value-of select="."/>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="host:verdict" as="xs:string">
    <xsl:param name="report" as="element(svrl:schematron-output)"/>
    <xsl:sequence select="
        if ($report/*/r:summary/@verdict) then string($report/*/r:summary/@verdict)
        else if ($report/svrl:failed-assert/@role = 'error') then 'invalid'
        else if ($report/(svrl:failed-assert[starts-with(@id, 'namespace.')] or */r:summary/@complete = 'false'))
        then 'unchecked'
        else 'valid'"/>
  </xsl:function>

  <xsl:function name="host:fails" as="xs:boolean">
    <xsl:param name="report" as="element(svrl:schematron-output)"/>
    <xsl:sequence select="$fail-on ne 'never'
        and (host:verdict($report) ne 'valid' or $report/svrl:failed-assert/@role = $fail-on)"/>
  </xsl:function>

  <!-- Saxon-HE gives XSLT no line numbers, so a finding's place is a path. -->
  <xsl:function name="host:log" as="xs:string">
    <xsl:param name="report" as="element(svrl:schematron-output)"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="lines" as="xs:string+">
      <xsl:for-each-group select="$report/svrl:failed-assert" group-by="@id" expand-text="yes">
        <xsl:variable name="listed" as="element()+"
            select="if (number($max-per-rule) gt 0) then current-group() else subsequence(current-group(), 1, 100)"/>
        <xsl:variable name="more" as="xs:integer" select="xs:integer(
            ($report/*/r:summary/r:total[@id = current()/@id]/@count, count(current-group()))[1]) - count($listed)"/>
        <xsl:for-each select="$listed">
          <xsl:variable name="path" as="xs:string" select="replace(@location, 'Q\{[^}]*\}|\[1\]', '')"/>
          <xsl:text>{$file}:{$path}: {@role}: {normalize-space(svrl:text)} [{@id}]</xsl:text>
        </xsl:for-each>
        <xsl:if test="$more gt 0">{$file}: and {$more} more. [{@id}]</xsl:if>
      </xsl:for-each-group>
      <xsl:sequence select="$file || ': ' || host:verdict($report)"/>
    </xsl:variable>
    <xsl:sequence select="string-join($lines ! (host:spelt-out(., $host:not-plain) || '&#10;'))"/>
  </xsl:function>

</xsl:stylesheet>
