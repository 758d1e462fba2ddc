<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the rules, and judges and words their report as the command line does, for the Ant macro and the XProc step. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:host="urn:tsmlcheck:internal:host"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:param name="phase" as="xs:string" required="yes"/>
  <xsl:param name="fail-on" as="xs:string" required="yes"/>

  <!-- Saxon compiles the rules once for all calls. -->
  <xsl:function name="host:check" as="element(svrl:schematron-output)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="transform(map {
        'stylesheet-location': resolve-uri('../../tsmlcheck.xsl'),
        'source-node': $document,
        'stylesheet-params': map {QName('', 'phase'): $phase}
      })?output/*"/>
  </xsl:function>

  <xsl:function name="host:verdict" as="xs:string">
    <xsl:param name="report" as="element(svrl:schematron-output)"/>
    <xsl:sequence select="
        if ($report/svrl:failed-assert/@role = 'error') then 'invalid'
        else if ($report/svrl:failed-assert[starts-with(@id, 'namespace.')]) then 'unchecked'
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
    <xsl:value-of>
      <xsl:for-each-group select="$report/svrl:failed-assert" group-by="@id" expand-text="yes">
        <xsl:for-each select="subsequence(current-group(), 1, 100)">
          <xsl:variable name="path" as="xs:string" select="replace(@location, 'Q\{[^}]*\}|\[1\]', '')"/>
          <xsl:text>{$file}:{$path}: {@role}: {normalize-space(svrl:text)} [{@id}]&#10;</xsl:text>
        </xsl:for-each>
        <xsl:if test="current-group()[101]">{$file}: and {count(current-group()) - 100} more. [{@id}]&#10;</xsl:if>
      </xsl:for-each-group>
      <xsl:value-of select="$file || ': ' || host:verdict($report) || '&#10;'"/>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
