<?xml version="1.0" encoding="UTF-8"?>
<!-- Derives the schemas of TimeseriesML 1.2, which no Maven artifact holds, from those of 1.0. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="derive" on-no-match="shallow-copy"/>

  <xsl:function name="build:derive-1.2" as="document-node()">
    <xsl:param name="schema" as="document-node()"/>
    <xsl:document>
      <xsl:comment select="' TimeseriesML 1.2, derived by tsmlcheck from the OGC schema of version 1.0.',
          'This is not the file that OGC publishes. '"/>
      <xsl:apply-templates select="$schema/node()" mode="derive"/>
    </xsl:document>
  </xsl:function>

  <xsl:function name="build:namespace-in-1.2" as="xs:string">
    <xsl:param name="namespace" as="xs:string"/>
    <xsl:sequence select="if ($namespace = 'http://www.opengis.net/tsml/1.0')
        then 'http://www.opengis.net/timeseriesml/1.2' else $namespace"/>
  </xsl:function>

  <xsl:template match="*" mode="derive">
    <xsl:element name="{name()}" namespace="{namespace-uri()}">
      <xsl:for-each select="namespace::*">
        <xsl:namespace name="{name()}" select="build:namespace-in-1.2(.)"/>
      </xsl:for-each>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@targetNamespace" mode="derive">
    <xsl:attribute name="targetNamespace" select="build:namespace-in-1.2(.)"/>
  </xsl:template>

  <xsl:template match="xs:schema/@version" mode="derive">
    <xsl:attribute name="version" select="'1.2.0'"/>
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
