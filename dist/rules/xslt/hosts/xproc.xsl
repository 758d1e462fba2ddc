<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks many documents in one transformation, because p:xslt would compile the rules again for each. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:host="urn:tsmlcheck:internal:host"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="outcome.xsl"/>

  <xsl:param name="documents" as="document-node()*" required="yes"/>
  <xsl:param name="xml-schema" as="xs:boolean" required="yes"/>

  <xsl:template name="check">
    <xsl:sequence select="
        if (exists($host:misspelt)) then error(xs:QName('host:ignore'), $host:misspelt || '.')
        else if ($max-per-rule lt 0) then error(xs:QName('host:max-per-rule'), 'max-per-rule cannot be negative.')
        else ()"/>
    <outcomes>
      <xsl:for-each select="$documents">
        <xsl:variable name="report" as="element()" select="if ($xml-schema) then host:check-in-java(.) else host:check(.)"/>
        <outcome document="{base-uri()}">
          <xsl:if test="host:fails($report)">
            <xsl:attribute name="failure" select="host:log($report, string(base-uri()))"/>
          </xsl:if>
          <xsl:sequence select="$report"/>
        </outcome>
      </xsl:for-each>
    </outcomes>
  </xsl:template>

  <!-- XML Calabash's own p:validate-with-xml-schema needs Saxon-EE. -->
  <xsl:function name="host:check-in-java" as="element(svrl:schematron-output)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="validate" as="function(*)?" select="function-lookup(xs:QName('host:validate'), 5)"/>
    <xsl:if test="empty($validate)">
      <xsl:sequence select="error(xs:QName('host:xml-schema'),
          'xml-schema needs tsmlcheck.jar, and the initializer io.github.tsmlcheck.xproc.StepInitializer.')"/>
    </xsl:if>
    <xsl:variable name="xml" as="xs:string" select="serialize($document, map {
        'omit-xml-declaration': false(), 'version': if (host:needs-xml-1.1($document)) then '1.1' else '1.0'})"/>
    <xsl:apply-templates mode="host:without-lines"
        select="parse-xml($validate($xml, string(base-uri($document)), $phase, $max-per-rule, $host:ignored))/*"/>
  </xsl:function>

  <!-- They would be those of the text that was written just now. -->
  <xsl:mode name="host:without-lines" on-no-match="shallow-copy"/>
  <xsl:template match="svrl:property-reference[@role = ('line', 'column')]" mode="host:without-lines"/>

</xsl:stylesheet>
