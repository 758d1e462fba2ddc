<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the rule files, the function modules and their data into one schema. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:sqf="http://www.schematron-quickfix.com/validator/process"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="assemble" on-no-match="shallow-copy"/>

  <xsl:template match="sch:schema" mode="assemble">
    <xsl:variable name="rule-files" as="element(sch:library)*" select="sch:extends ! document(@href)/*"/>
    <xsl:variable name="modules" as="element(xsl:stylesheet)*" select="xsl:include ! document(@href)/*"/>
    <xsl:copy>
      <xsl:for-each select="sch:ns, $checked">
        <xsl:namespace name="{@prefix}" select="@uri"/>
      </xsl:for-each>
      <xsl:namespace name="xsl" select="namespace-uri-for-prefix('xsl', .)"/>
      <xsl:apply-templates select="@*, sch:title, sch:ns" mode="#current"/>
      <xsl:for-each select="$checked">
        <xsl:element name="ns" namespace="{namespace-uri($source-schema)}">
          <xsl:copy-of select="@prefix, @uri"/>
        </xsl:element>
      </xsl:for-each>
      <xsl:apply-templates select="sch:p" mode="#current"/>
      <xsl:for-each select="$modules ! xsl:variable">
        <xsl:element name="let" namespace="{namespace-uri($source-schema)}">
          <xsl:copy-of select="@name, @as"/>
          <xsl:attribute name="value" select="build:expand-expression(@select)"/>
        </xsl:element>
      </xsl:for-each>
      <xsl:apply-templates select="$modules ! (xsl:key | xsl:function), sch:phase" mode="#current"/>
      <xsl:apply-templates select="$rule-files ! sch:pattern" mode="#current"/>
      <xsl:element name="properties" namespace="{namespace-uri()}">
        <xsl:apply-templates select="sch:properties/*" mode="#current"/>
        <xsl:sequence select="distinct-values($rule-files ! .//sch:assert/@see) ! build:requirement-property(.)"/>
      </xsl:element>
      <xsl:apply-templates select="$rule-files/sqf:fixes" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:variable name="source-schema" as="element(sch:schema)" select="/*"/>
  <xsl:variable name="checked" as="element(checked)+" select="doc('../../../schematron/namespaces.xml')/*/checked"/>

  <!-- @see can name one standard only, so a property gives the same requirement in the document's own. -->
  <xsl:function name="build:requirement-property" as="element(sch:property)">
    <xsl:param name="see" as="xs:string"/>
    <property xmlns="http://purl.oclc.org/dsdl/schematron" id="{build:property-id($see)}" role="requirement">
      <value-of select="f:requirement(., '{$see}')"/>
    </property>
  </xsl:function>

  <xsl:function name="build:property-id" as="xs:string">
    <xsl:param name="see" as="xs:string"/>
    <xsl:sequence select="translate(substring-after($see, '/spec/'), '/', '_')"/>
  </xsl:function>

  <xsl:template match="*" mode="assemble" priority="-0.25">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="sch:assert[@see]" mode="assemble">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="properties" select="build:property-id(@see), @properties"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="xsl:sequence[matches(@select, '^doc\(.[^$]+.\)/\*$')]" mode="assemble">
    <xsl:apply-templates select="document(tokenize(@select, '&quot;|''')[2], .)/*" mode="#current"/>
  </xsl:template>

  <xsl:template match="@context | @match" mode="assemble">
    <xsl:attribute name="{name()}" select="build:expand-pattern(.)"/>
  </xsl:template>

  <xsl:template match="@select | @test | @use | @visit-each | @group-by | sch:let/@value" mode="assemble">
    <xsl:attribute name="{name()}" select="build:expand-expression(.)"/>
  </xsl:template>

  <!-- A message is one line, however it is wrapped in the source. -->
  <xsl:template match="sch:assert/text()" mode="assemble" priority="1">
    <xsl:variable name="text" as="xs:string" select="replace(., '\s+', ' ')"/>
    <xsl:variable name="text" as="xs:string" select="if (preceding-sibling::*) then $text
        else replace($text, '^ ', '')"/>
    <xsl:value-of select="if (following-sibling::*) then $text else replace($text, ' $', '')"/>
  </xsl:template>

  <xsl:template match="comment() | text()[not(normalize-space() or parent::xsl:text)]" mode="assemble"/>

</xsl:stylesheet>
