<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes an SVRL report for each of a list of files, and gives the findings as text. Ant's own loop over files would
     end, with a stack trace, at the first that is not well-formed. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:host="urn:tsmlcheck:internal:host"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="outcome.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <!-- Absolute paths, and the same files' names within their file sets, one a line. -->
  <xsl:param name="paths" as="xs:string" required="yes"/>
  <xsl:param name="names" as="xs:string" required="yes"/>
  <xsl:param name="destdir" as="xs:string" required="yes"/>

  <!-- Ant would show the validator's own error with a stack trace. -->
  <xsl:template match="document-node()[exists($host:misspelt)]">
    <xsl:text>{$host:misspelt}&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="/">
    <xsl:variable name="files" as="xs:string+" select="tokenize($paths, '\n')"/>
    <xsl:iterate select="tokenize($names, '\n')">
      <xsl:param name="failed" as="xs:integer" select="0"/>
      <xsl:on-completion>
        <xsl:if test="$failed">{$failed} of {count($files)} documents did not pass&#10;</xsl:if>
      </xsl:on-completion>
      <xsl:variable name="report" as="element()" select="host:check-file(subsequence($files, position(), 1))"/>
      <xsl:result-document href="{host:uri($destdir || '/' || . || '.svrl')}" method="xml" indent="yes">
        <xsl:sequence select="$report"/>
      </xsl:result-document>
      <xsl:value-of select="host:log($report, .)"/>
      <xsl:next-iteration>
        <xsl:with-param name="failed" select="$failed + xs:integer(host:fails($report))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

  <xsl:variable name="host:reader" as="xs:string" select="unparsed-text('read.xsl')"/>

  <!-- The reader takes the document's base URI, from which fn:parse-xml seeks a DTD. -->
  <xsl:function name="host:check-file" as="element(svrl:schematron-output)">
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="document" as="item()" select="transform(map {
        'stylesheet-text': $host:reader,
        'stylesheet-base-uri': host:uri($path),
        'cache': false(),
        'initial-match-selection': host:uri($path),
        'delivery-format': 'raw'
      })?output"/>
    <xsl:sequence select="if ($document instance of node()) then host:check($document)
        else host:in-xml-1.0(host:refusal($document?id, $document?message))"/>
  </xsl:function>

  <xsl:function name="host:refusal" as="element(svrl:schematron-output)">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="message" as="xs:string"/>
    <svrl:schematron-output phase="{$phase}">
      <svrl:active-pattern id="tsmlcheck"/>
      <svrl:fired-rule context="/"/>
      <svrl:failed-assert location="/" id="{$id}" role="error" test="false()">
        <svrl:text>{$message}</svrl:text>
      </svrl:failed-assert>
    </svrl:schematron-output>
  </xsl:function>

  <xsl:function name="host:uri" as="xs:string">
    <xsl:param name="path" as="xs:string"/>
    <xsl:sequence select="'file:' || '/'[not(starts-with($path, '/'))]
        || replace(string-join(tokenize($path, '/') ! encode-for-uri(.), '/'), '%3A', ':')"/>
  </xsl:function>

</xsl:stylesheet>
