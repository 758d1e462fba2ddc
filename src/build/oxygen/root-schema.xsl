<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes one XML Schema for every root that the framework recognises. An envelope is declared without a type, so
     that only what is known inside it is validated. -->
<xsl:stylesheet version="3.0" xpath-default-namespace="http://www.oxygenxml.com/ns/framework/extend"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:output indent="yes"/>

  <!-- Whether the bundle has a namespace's schema is for its catalog to say. -->
  <xsl:param name="catalog" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xs:schema>
      <xsl:variable name="bundled" as="element()+" select="doc($catalog)/*/*:uri[not(ends-with(@name, '.xsd'))]"/>
      <xsl:for-each select="$bundled[@name ne 'http://www.w3.org/XML/1998/namespace']">
        <xs:import namespace="{@name}" schemaLocation="schemas/{@uri}"/>
      </xsl:for-each>
      <xsl:for-each-group select="//addRule[not(@namespace = $bundled/@name)]" group-by="@namespace">
        <xsl:variable name="file" as="xs:string"
            select="'envelopes/' || replace(replace(@namespace, '^http://|/$', ''), '/', '-') || '.xsd'"/>
        <xs:import namespace="{@namespace}" schemaLocation="{$file}"/>
        <xsl:result-document href="{$file}">
          <xs:schema targetNamespace="{@namespace}">
            <xsl:for-each select="current-group()">
              <xs:element name="{@rootElementLocalName}"/>
            </xsl:for-each>
          </xs:schema>
        </xsl:result-document>
      </xsl:for-each-group>
    </xs:schema>
  </xsl:template>

</xsl:stylesheet>
