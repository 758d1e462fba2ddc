<?xml version="1.0" encoding="UTF-8"?>
<!-- Derives the schemas of TimeseriesML 1.2 and 1.3, which no Maven artifact holds, from those of 1.0. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="derive" on-no-match="shallow-copy"/>

  <!-- The root in the same folder gives the namespace. -->
  <xsl:function name="build:derive-timeseriesml" as="document-node()">
    <xsl:param name="address" as="xs:string"/>
    <xsl:variable name="root" as="element()" select="$roots[@address = resolve-uri('timeseriesML.xsd', $address)]"/>
    <xsl:variable name="row" as="element()" select="$checked[@prefix = $root/@name]"/>
    <xsl:document>
      <xsl:comment select="' ' || $row/@title || ', derived by tsmlcheck from the OGC schema of version 1.0.',
          'This is not the file that OGC publishes. '"/>
      <xsl:apply-templates select="build:read(replace($address, '/tsml/.*/', '/tsml/1.0/'))/node()" mode="derive">
        <xsl:with-param name="namespace" select="string($row/@uri)" tunnel="yes"/>
        <xsl:with-param name="version" select="substring-after($row/@standard, '/')" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:document>
  </xsl:function>

  <xsl:template match="*" mode="derive">
    <xsl:param name="namespace" as="xs:string" tunnel="yes"/>
    <xsl:element name="{name()}" namespace="{namespace-uri()}">
      <xsl:for-each select="namespace::*">
        <xsl:namespace name="{name()}" select="if (. = /*/@targetNamespace) then $namespace else ."/>
      </xsl:for-each>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@targetNamespace" mode="derive">
    <xsl:param name="namespace" as="xs:string" tunnel="yes"/>
    <xsl:attribute name="targetNamespace" select="$namespace"/>
  </xsl:template>

  <xsl:template match="xs:schema/@version" mode="derive">
    <xsl:param name="version" as="xs:string" tunnel="yes"/>
    <xsl:attribute name="version" select="$version || '.0'"/>
  </xsl:template>

  <!-- Where 1.3 has numberTimeSteps is not known, so it may come first or follow any sibling. No deterministic model of
       a bearable size also holds it to one occurrence: the rule numberTimeSteps.repeated does. -->
  <xsl:template match="xs:complexType[@name = 'TimeseriesMetadataType']/xs:sequence/xs:element" mode="derive">
    <xsl:param name="version" as="xs:string" tunnel="yes"/>
    <xsl:variable name="steps" as="element()">
      <xs:element name="numberTimeSteps" type="xs:integer" minOccurs="0"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$version = '1.3'">
        <xsl:sequence select="$steps[not(current()/preceding-sibling::xs:element)]"/>
        <xs:sequence>
          <xsl:copy-of select="@minOccurs, @maxOccurs"/>
          <xs:element>
            <xsl:apply-templates select="@* except (@minOccurs, @maxOccurs), node()" mode="#current"/>
          </xs:element>
          <xsl:sequence select="$steps"/>
        </xs:sequence>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="xs:include[@schemaLocation = 'timeseriesML.xsd']" mode="derive"/>

  <xsl:template match="xs:element[@name = 'timeseriesMetadata']/@maxOccurs" mode="derive">
    <xsl:attribute name="maxOccurs" select="'unbounded'"/>
  </xsl:template>

  <xsl:template match="xs:element[@name = 'TimePositionList']" mode="derive">
    <xsl:next-match/>
    <xs:complexType name="TimePeriodType">
      <xs:sequence>
        <xs:element ref="gml:TimePeriod"/>
      </xs:sequence>
    </xs:complexType>
    <xs:complexType name="TimePeriodListType">
      <xs:complexContent>
        <xs:extension base="gml:AbstractTimeObjectType">
          <xs:sequence>
            <xs:element name="timePeriod" type="tsml:TimePeriodType" maxOccurs="unbounded"/>
          </xs:sequence>
        </xs:extension>
      </xs:complexContent>
    </xs:complexType>
    <xs:element name="TimePeriodList" type="tsml:TimePeriodListType" substitutionGroup="gml:AbstractTimeObject"/>
  </xsl:template>

</xsl:stylesheet>
