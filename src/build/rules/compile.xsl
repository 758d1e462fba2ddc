<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the rule sources into the validator tsmlcheck.xsl, the one-file schemas tsmlcheck.sch and
     tsmlcheck-editor.sch, the catalogue and the rule reference. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="assemble.xsl"/>
  <xsl:include href="catalogue.xsl"/>
  <xsl:include href="editor.xsl"/>
  <xsl:include href="expand-prefixes.xsl"/>
  <xsl:include href="phases.xsl"/>
  <xsl:include href="portable.xsl"/>
  <xsl:include href="reference.xsl"/>
  <xsl:include href="tune.xsl"/>
  <xsl:include href="ucum-table.xsl"/>

  <xsl:param name="transpiler" as="xs:string" required="yes"/>
  <xsl:param name="reference" as="xs:string" required="yes"/>

  <xsl:variable name="schema" as="document-node()">
    <xsl:document>
      <xsl:apply-templates select="/*" mode="assemble"/>
    </xsl:document>
  </xsl:variable>

  <xsl:template match="/">
    <xsl:result-document href="tsmlcheck.sch" indent="yes">
      <xsl:apply-templates select="$schema" mode="portable"/>
    </xsl:result-document>
    <xsl:result-document href="tsmlcheck-editor.sch" indent="yes">
      <xsl:apply-templates select="$schema" mode="editor"/>
    </xsl:result-document>
    <xsl:result-document href="catalogue.xml" indent="yes">
      <xsl:sequence select="$catalogue"/>
    </xsl:result-document>
    <xsl:result-document href="standards.txt" method="text">
      <xsl:value-of separator="&#10;"
          select="$checked ! string-join((@uri, (@usual, @prefix)[1], @standard, (@follows, @standard)[1]), ' ')"/>
    </xsl:result-document>
    <xsl:result-document href="{$reference}" method="text">
      <xsl:apply-templates select="$catalogue" mode="reference"/>
    </xsl:result-document>
    <xsl:apply-templates select="build:transpile($schema)" mode="tune"/>
  </xsl:template>

  <xsl:function name="build:assembled" as="element()*">
    <xsl:param name="declarations" as="element()*"/>
    <xsl:apply-templates select="$declarations" mode="assemble"/>
  </xsl:function>

  <xsl:function name="build:transpile" as="document-node()">
    <xsl:param name="source" as="document-node()"/>
    <xsl:variable name="schxslt" as="xs:string" select="'http://dmaus.name/ns/2023/schxslt'"/>
    <xsl:sequence select="transform(map {
        'stylesheet-location': $transpiler,
        'source-node': $source,
        'stylesheet-params': map {QName($schxslt, 'phase'): '#ALL'},
        'static-params': map {QName($schxslt, 'compact-report'): true()}
      })?output"/>
  </xsl:function>

</xsl:stylesheet>
