<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites a TimeseriesML 1.2 test document, with its expectations, in TimeseriesML 1.0 or WaterML 2.0. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:t="urn:tsmlcheck:test"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:param name="standard" as="xs:string" required="yes"/>

  <xsl:variable name="waterml" as="xs:boolean" select="$standard = 'waterml/2.0'"/>
  <xsl:variable name="namespace" as="xs:string" select="'http://www.opengis.net/' || $standard"/>
  <xsl:variable name="prefix" as="xs:string" select="if ($waterml) then 'wml2:' else 'tsml:'"/>
  <xsl:variable name="waterml-point-order" as="xs:string+" select="tokenize('time value metadata quality nilReason
      comment qualifier processing source uom interpolationType censoredReason uncertainty aggregationDuration')"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="*">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@*, node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tsml:*">
    <xsl:element name="{$prefix}{t:name(.)}" namespace="{$namespace}">
      <xsl:apply-templates select="@*, node()"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="(tsml:MeasurementTVP | tsml:CategoricalTVP | tsml:PointMetadata)[$waterml]">
    <xsl:element name="wml2:{t:name(.)}" namespace="{$namespace}">
      <xsl:apply-templates select="sort(node(), (), function ($node) {
          index-of($waterml-point-order, local-name(t:owner($node)))})"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="tsml:Collection[$waterml]">
    <xsl:variable name="head" as="node()*" select="node()[t:owner(.)/(self::tsml:generationDate
        | self::tsml:profile)]"/>
    <Collection xmlns="http://www.opengis.net/waterml/2.0">
      <xsl:apply-templates select="@*"/>
      <metadata>
        <DocumentMetadata xmlns:gml="http://www.opengis.net/gml/3.2" gml:id="{@gml:id}.metadata">
          <xsl:apply-templates select="$head"/>
        </DocumentMetadata>
      </metadata>
      <xsl:apply-templates select="node() except $head"/>
    </Collection>
  </xsl:template>

  <xsl:template match="@*:href">
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="t:terms(.)"/>
  </xsl:template>

  <xsl:template match="processing-instruction(expect)">
    <xsl:processing-instruction name="expect" select="t:terms(.)"/>
  </xsl:template>

  <!-- An expectation moves with the element that follows it. -->
  <xsl:function name="t:owner" as="element()?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="($node/self::*, $node/following-sibling::*)[1]"/>
  </xsl:function>

  <xsl:function name="t:name" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="series" as="element()?" select="$element/ancestor-or-self::tsml:TimeseriesTVP[1]"/>
    <xsl:variable name="categorical" as="xs:boolean" select="exists($series/tsml:point[1]/tsml:CategoricalTVP)"/>
    <xsl:variable name="measurement" as="xs:string" select="if ($categorical) then '' else 'Measurement'"/>
    <xsl:sequence select="$element ! (
        if (not($waterml)) then local-name()
        else if (self::tsml:TimeseriesTVP) then (if ($categorical) then 'Categorical' else 'Measurement')
            || 'Timeseries'
        else if (self::tsml:TimeseriesMetadata) then $measurement || 'TimeseriesMetadata'
        else if (self::tsml:PointMetadata) then parent::tsml:defaultPointMetadata/'Default' || 'TVP' || $measurement
            || 'Metadata'
        else if (self::tsml:uncertainty) then 'accuracy'
        else local-name())"/>
  </xsl:function>

  <xsl:function name="t:terms" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="replace($text, 'spec/timeseriesml/1.2', 'spec/' || $standard)"/>
    <xsl:sequence select="
        if (not($waterml)) then replace($text, 'timeseriesML/1.2', 'timeseriesML/1.0')
        else if (contains($text, 'DataQualityCode'))
        then substring-before($text, 'timeseries/') || 'waterml/2.0/quality'
            || lower-case(substring-after($text, 'Code'))
        else $text => replace('timeseries/InterpolationCode', 'waterml/2.0/interpolationType')
                   => replace('timeseries/ProcessTypeCode', 'waterml/2.0/processType')
                   => replace('timeseriesML/1.2', 'waterml/2.0')
                   => replace('CategoricalTimeseriesTVP', 'CategoricalTVPTimeseries')"/>
  </xsl:function>

</xsl:stylesheet>
