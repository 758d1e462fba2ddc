<?xml version="1.0" encoding="UTF-8"?>
<!-- Which links lead to terms, and what kind of address each has. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:is-term-link" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="($link/(
        self::ts:quality | self::ts:qualifier | self::ts:interpolationType | self::ts:nilReason
        | self::ts:censoredReason | self::ts:processing | self::ts:status | self::ts:sampledMedium
        | self::ts:processType | self::ts:monitoringType | self::ts:verticalDatum | self::tsml:type
        | self::om:type | self::om:observedProperty | self::om:name | self::om:role | self::sam:type | self::sam:role)
        or $link/self::rgs:* and local-name($link) = $rating-terms)
        and f:is-external-link($link) and f:in-scope($link)"/>
  </xsl:function>

  <xsl:variable name="rating-terms" as="xs:string+" select="tokenize('inputProperty outputProperty rangeDefinition
      domainFeatureType developmentMethod releaseStatus status streamState controlConditions
      directionFromMonitoringPoint inputPropertyMethod outputPropertyMethod terminationType')"/>

  <xsl:function name="f:term-links" as="element()*">
    <xsl:sequence select="$parts/descendant-or-self::*[@xlink:href][f:is-term-link(.)]"/>
  </xsl:function>

  <!-- A quick way out for the links that recur on every point: local ones, listed terms and others' URLs. -->
  <xsl:function name="f:is-plainly-right" as="xs:boolean">
    <xsl:param name="href" as="attribute()"/>
    <xsl:sequence select="starts-with($href, '#') or f:term($href/..)?listed
        or matches($href, '^https?://[a-z]') and f:is-escaped($href) and not(contains(lower-case($href), 'openg'))"/>
  </xsl:function>

  <!-- The standard's own tables misprint the host as opengs.net. -->
  <xsl:function name="f:is-ogc-address" as="xs:boolean">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="matches($href, '^((https?:)?/*(www\.)?opengi?s\.net/|urn:(x-)?ogc:def:)', 'i')"/>
  </xsl:function>

  <xsl:function name="f:is-http-url" as="xs:boolean">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="matches($href, '^https?://[^/?# ]', 'i')"/>
  </xsl:function>

  <xsl:function name="f:is-escaped" as="xs:boolean">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="not(matches($href, '[ &quot;&lt;>\\^`{|}]'))"/>
  </xsl:function>

  <!-- A requirement of its own holds these elements to their lists. -->
  <xsl:function name="f:has-list-requirement" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="local-name($link) = ('quality', 'interpolationType', 'processType', 'nilReason')
        or f:is-bound-to-list($link)"/>
  </xsl:function>

  <!-- The URL that a link stands for. Of the URNs, OGC serves EPSG's codes and its own nil reasons and reference
       systems. -->
  <xsl:function name="f:as-http-url" as="xs:string?">
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="urn" as="xs:string*" select="tokenize($href, ':')"/>
    <xsl:sequence select="
        if (f:is-http-url($href)) then iri-to-uri($href)
        else if (starts-with($href, 'www.')) then 'http://' || iri-to-uri($href)
        else if (matches($href, '^urn:ogc:def:([a-zA-Z]+:EPSG:[0-9.]*:[0-9]+|(nil|crs):OGC:[0-9.]*:[a-zA-Z0-9]+)$'))
        then string-join(('http://www.opengis.net/def', $urn[4], $urn[5], ($urn[6][.], '0')[1], $urn[7]), '/')
        else ()"/>
  </xsl:function>

</xsl:stylesheet>
