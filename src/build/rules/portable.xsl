<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites what the ISO skeleton, and so oXygen, cannot read: the schema becomes ISO Schematron of 2006. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:out="urn:tsmlcheck:build:xslt"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="portable" on-no-match="shallow-copy"/>

  <!-- The skeleton knows no later binding. Saxon 10 and later run XPath 3.1 under this one too. -->
  <xsl:template match="@queryBinding" mode="portable">
    <xsl:attribute name="queryBinding" select="'xslt2'"/>
  </xsl:template>

  <!-- In the skeleton's XSLT 2.0 stylesheet, xsl:analyze-string would refuse the regular expressions of 3.0. -->
  <xsl:template match="xsl:function" mode="portable">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="version" select="'3.0'"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@schematronEdition | sch:let/@as | sch:rule/@visit-each" mode="portable"/>

  <!-- The skeleton leaves a property unevaluated, in an element that SVRL does not have. The requirement becomes a
       diagnostic; a suggestion is in the message already. -->
  <xsl:template match="sch:properties" mode="portable">
    <xsl:element name="diagnostics" namespace="{namespace-uri()}">
      <xsl:for-each select="sch:property[@role = 'requirement']">
        <xsl:element name="diagnostic" namespace="{namespace-uri()}">
          <xsl:copy-of select="@id, node()"/>
        </xsl:element>
      </xsl:for-each>
    </xsl:element>
  </xsl:template>

  <xsl:template match="sch:assert/@properties" mode="portable">
    <xsl:for-each select="../@see">
      <xsl:attribute name="diagnostics" select="build:property-id(.)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- A lone space between two values would be stripped from the stylesheet that a host generates. -->
  <xsl:template match="sch:assert/text()[. = ' ']" mode="portable">
    <xsl:element name="value-of" namespace="{namespace-uri(..)}">
      <xsl:attribute name="select">' '</xsl:attribute>
    </xsl:element>
  </xsl:template>

  <xsl:template match="sch:phase[1]" mode="portable" priority="1">
    <xsl:call-template name="build:location-templates"/>
    <xsl:next-match/>
  </xsl:template>

  <!-- The skeleton gives an attribute's value where its location belongs, and counts an element's siblings anew for
       each finding. With allow-foreign, these templates mend both. The second writes what the skeleton would. -->
  <xsl:template name="build:location-templates" as="element()+">
    <out:template match="@*" mode="schematron-select-full-path" priority="-1">
      <out:value-of select="f:location(.)"/>
    </out:template>
    <out:template match="*[namespace-uri()][preceding-sibling::*[100]]" mode="schematron-get-full-path">
      <out:apply-templates select="parent::*" mode="#current"/>
      <out:value-of select="'/*:' || local-name() || '[namespace-uri()=''' || namespace-uri() || ''']['
          || $positions-in-long-lists(generate-id()) || ']'"/>
    </out:template>
  </xsl:template>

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
    <xsl:variable name="visited" as="xs:string"
        select="'[key(' || build:literals(build:visit-key(..)) || ', generate-id())]'"/>
    <!-- Only a rule on the whole document may visit attributes. The others are spared the search. -->
    <xsl:attribute name="context" select="'*' || $visited || (' | @*' || $visited)[current() = '/']"/>
  </xsl:template>

  <xsl:function name="build:visit-key" as="xs:string">
    <xsl:param name="rule" as="element(sch:rule)"/>
    <xsl:sequence select="$rule/../@id || '.' || count($rule/(., preceding-sibling::sch:rule))"/>
  </xsl:function>

</xsl:stylesheet>
