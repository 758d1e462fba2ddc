<?xml version="1.0" encoding="UTF-8"?>
<!-- Looks up links to terms in OGC's code lists, without the network. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:code-list-source" as="element()">
    <xsl:sequence select="doc('../../schematron/code-lists.xml')/*"/>
  </xsl:function>

  <xsl:variable name="code-lists" as="element()*" select="f:code-list-source()/list"/>

  <!-- Indexing every list would take longer than checking a small document, so each waits for its first link. -->
  <xsl:function name="f:code-list-for" as="map(*)?" cache="yes">
    <xsl:param name="element" as="xs:QName"/>
    <xsl:sequence select="for $standard in $standard-by-namespace(namespace-uri-from-QName($element))
        return $code-lists[@element = local-name-from-QName($element)][contains-token(@standards, $standard)]
               ! f:index-code-list(., $standard)"/>
  </xsl:function>

  <xsl:function name="f:index-code-list" as="map(*)">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="standard" as="xs:string"/>
    <xsl:variable name="base" as="xs:string" select="$list/@base"/>
    <xsl:variable name="bases" as="xs:string+" select="$base, $list/also[@standard = $standard]/@base"/>
    <xsl:sequence select="map {
        'base': $base,
        'only-if': string($list/@only-if),
        'names': $list/term[not(@instead)] ! string(@name),
        'labels': map:merge($list/term ! (
            let $label := string((@label, @name)[1])
            return ((for $prefix in $bases return $prefix || @name), @alias ! ($list/@alias-base || .), @uri ! string())
                   ! map:entry(., $label))),
        'source': $list
      }"/>
  </xsl:function>

  <xsl:function name="f:terms-by-spelling" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="map:merge($list/term ! (
        let $uri := ../@base || (@instead, @name)[1] return (@name, @alias, @label) ! map:entry(f:spelling(.), $uri)))"/>
  </xsl:function>

  <!-- What is left of a term's name when case, punctuation and the wandering word "timeseries" are ignored. -->
  <xsl:function name="f:spelling" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="replace(lower-case($name), '\.html$|timeseries|[^a-z]', '')"/>
  </xsl:function>

  <xsl:function name="f:is-term-link" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="exists($link/(
        self::ts:quality | self::ts:qualifier | self::ts:interpolationType | self::ts:nilReason
        | self::ts:censoredReason | self::ts:processing | self::ts:status | self::ts:sampledMedium
        | self::ts:processType | self::ts:monitoringType | self::ts:verticalDatum | self::tsml:type
        | self::om:type | self::om:observedProperty | self::om:name | self::om:role | self::sam:type | self::sam:role))
        and f:is-external-link($link) and f:in-scope($link)"/>
  </xsl:function>

  <xsl:function name="f:term-links" as="element()*">
    <xsl:sequence select="$parts/descendant-or-self::*[@xlink:href][f:is-term-link(.)]"/>
  </xsl:function>

  <xsl:function name="f:code-list" as="map(*)?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="element" as="xs:QName" select="if ($link/self::om:type)
        then QName('http://www.opengis.net/' || f:standard($link), 'observationType') else node-name($link)"/>
    <xsl:sequence select="f:code-list-for($element)[not(?only-if) or matches(f:href($link), ?only-if, 'i')]"/>
  </xsl:function>

  <!-- A quick way out for the links that recur on every point: local ones, listed terms and others' URLs. -->
  <xsl:function name="f:is-plainly-right" as="xs:boolean">
    <xsl:param name="href" as="attribute()"/>
    <xsl:sequence select="starts-with($href, '#')
        or exists(f:code-list-for(node-name($href/..))?labels?(string($href)))
        or matches($href, '^https?://[a-z]') and not(matches($href, 'opengi?s', 'i'))"/>
  </xsl:function>

  <xsl:function name="f:is-listed" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="exists(f:code-list-for(node-name($link))?labels?(string($link/@xlink:href)))
        or exists(f:code-list($link)?labels?(f:href($link)))"/>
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

  <!-- The listed URI that an OGC address, or a bare name, was meant to be. -->
  <xsl:function name="f:intended-term" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:if test="f:is-ogc-address($href) or not(contains($href, ':') or contains($href, '/'))">
      <xsl:sequence select="f:code-list($link) ! f:terms-by-spelling(?source)
          ?(f:spelling(string(tokenize($href, '[/:#]')[.][last()])))"/>
    </xsl:if>
  </xsl:function>

  <!-- On a list that applies, but neither a term of it nor a near miss. -->
  <xsl:function name="f:is-unlisted" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="if (f:is-listed($link)) then false()
        else f:is-external-link($link) and exists(f:code-list($link)) and not(f:intended-term($link))"/>
  </xsl:function>

  <!-- A requirement of its own holds these elements to their lists. -->
  <xsl:function name="f:has-list-requirement" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="local-name($link) = ('quality', 'interpolationType', 'processType', 'nilReason')"/>
  </xsl:function>

  <xsl:function name="f:term-label" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="(f:code-list($link)?labels?(f:href($link), f:intended-term($link)))[1]"/>
  </xsl:function>

  <xsl:function name="f:list-advice" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="list" as="map(*)?" select="f:code-list($link)"/>
    <xsl:sequence select="'write ' || f:quote($list?base) || ' followed by ' || f:either($list?names)"/>
  </xsl:function>

  <!-- The URL that a link lacking a scheme, or an OGC URN, stands for. -->
  <xsl:function name="f:as-http-url" as="xs:string?">
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="urn" as="xs:string*" select="tokenize($href, ':')"/>
    <xsl:sequence select="
        if (starts-with($href, 'www.')) then 'http://' || $href
        else if (starts-with($href, 'urn:ogc:def:') and count($urn) = 7)
        then string-join(('http://www.opengis.net/def', $urn[4], $urn[5], ($urn[6][.], '0')[1], $urn[7]), '/')
        else ()"/>
  </xsl:function>

</xsl:stylesheet>
