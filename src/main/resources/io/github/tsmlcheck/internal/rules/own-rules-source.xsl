<?xml version="1.0" encoding="UTF-8"?>
<!-- Prepares one file of a user's Schematron, so that SchXslt2 reads it as the ISO skeleton would. SchXslt2 drops or
     quotes most XSLT, so that travels through it as text, and own-rules.xsl unpacks it. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="(sch:schema | sch:library | sch:phase | sch:pattern | sch:group | sch:rule)/xsl:* | /xsl:*">
    <xsl:sequence select="f:declaration(.)"/>
  </xsl:template>

  <!-- SchXslt2 needs to see the names of these. -->
  <xsl:template match="xsl:accumulator" priority="1">
    <xsl:copy-of select="."/>
  </xsl:template>

  <!-- Without "as", the variable is a document that holds the content. -->
  <xsl:template match="sch:let[not(@value)]">
    <xsl:variable name="variable" as="element()">
      <xsl:element name="xsl:variable">
        <xsl:copy-of select="namespace::*[name()][name() ne 'xsl'], @name, @as, node()"/>
      </xsl:element>
    </xsl:variable>
    <xsl:sequence select="f:declaration($variable)"/>
  </xsl:template>

  <xsl:template match="(sch:assert | sch:report | sch:diagnostic | sch:property)//xsl:*">
    <xsl:sequence select="f:packed(.)"/>
  </xsl:template>

  <!-- The parameters of an abstract pattern reach no packed text. -->
  <xsl:template match="(sch:assert | sch:report)//xsl:value-of[@select][count(@*) = 1]" priority="1">
    <sch:value-of select="{@select}"/>
  </xsl:template>

  <xsl:template match="sch:rule/xsl:variable[@select]" priority="1">
    <sch:let name="{@name}" value="{@select}">
      <xsl:copy-of select="@as"/>
    </sch:let>
  </xsl:template>

  <!-- The path leads to the node to be named. Rules written for SchXslt2 give the name itself. -->
  <xsl:template match="sch:name">
    <sch:value-of select="({(@path, '.')[1]}) ! (if (. instance of node()) then name() else .)"/>
  </xsl:template>

  <xsl:function name="f:declaration" as="element(sch:let)">
    <xsl:param name="xslt" as="element()"/>
    <sch:let name="packed">
      <xsl:sequence select="f:packed($xslt)"/>
    </sch:let>
  </xsl:function>

  <xsl:function name="f:packed" as="element(f:packed)">
    <xsl:param name="xslt" as="element()"/>
    <f:packed>
      <xsl:value-of select="serialize($xslt)"/>
    </f:packed>
  </xsl:function>

</xsl:stylesheet>
