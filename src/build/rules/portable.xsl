<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites what the ISO skeleton, and so oXygen, cannot read: the schema becomes ISO Schematron of 2016. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="portable" on-no-match="shallow-copy"/>

  <!-- The skeleton knows no later binding. Saxon 10 and later run XPath 3.1 under this one too. -->
  <xsl:template match="@queryBinding" mode="portable">
    <xsl:attribute name="queryBinding" select="'xslt2'"/>
  </xsl:template>

  <xsl:template match="@schematronEdition | sch:let/@as | sch:rule/@visit-each" mode="portable"/>

  <!-- A rule with visit-each becomes a key of the nodes that it visits, and a rule on the nodes in that key. -->
  <xsl:template match="sch:phase[1]" mode="portable">
    <xsl:for-each select="../sch:pattern/sch:rule[@visit-each]">
      <xsl:element name="xsl:key">
        <xsl:attribute name="name" select="build:visit-key(.)"/>
        <xsl:attribute name="match" select="@context"/>
        <xsl:attribute name="use" select="'(' || @visit-each || ') ! generate-id()'"/>
      </xsl:element>
    </xsl:for-each>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="sch:rule[@visit-each]/@context" mode="portable">
    <xsl:attribute name="context" expand-text="yes">*[key('{build:visit-key(..)}', generate-id())]</xsl:attribute>
  </xsl:template>

  <xsl:function name="build:visit-key" as="xs:string">
    <xsl:param name="rule" as="element(sch:rule)"/>
    <xsl:sequence select="$rule/../@id || '.' || count($rule/(., preceding-sibling::sch:rule))"/>
  </xsl:function>

</xsl:stylesheet>
