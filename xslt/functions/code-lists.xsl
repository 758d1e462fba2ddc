<?xml version="1.0" encoding="UTF-8"?>
<!-- Looks up links in OGC's code lists, without the network. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:code-list-source" as="element()">
    <xsl:sequence select="doc('../../schematron/code-lists.xml')/*"/>
  </xsl:function>

  <!-- A standard's own list comes before that of the standard which it follows. -->
  <xsl:variable name="code-list-by-element" as="map(xs:QName, element())" select="map:merge(
      let $lists := f:code-list-source()/list return
      for $row in $namespace-table/checked, $standard in ($row/@standard, $row/@follows)
      return $lists[contains-token(@standards, $standard)] ! map:entry(QName($row/@uri, @element), .))"/>

  <!-- The list of an element of O&M is that of the standard around it. -->
  <xsl:function name="f:list-name" as="xs:QName">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="
        if ($link/self::om:type or $has-surveys and $link/(self::om:name | self::om:observedProperty))
        then QName('http://www.opengis.net/' || f:standard($link),
                   if ($link/self::om:type) then 'observationType' else local-name($link))
        else node-name($link)"/>
  </xsl:function>

  <!-- Nothing if no list applies to a link. Otherwise: the "list"; whether the link is "listed"; the URI that was
       "intended", if it is a near miss; and the "label" of that term or the listed one. -->
  <xsl:function name="f:term" as="map(*)?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:sequence select="f:list-name($link)[map:contains($code-list-by-element, .)] ! (
        if (map:contains($first-terms, $href)) then f:look-up-once(., $href) else f:look-up(., $href))"/>
  </xsl:function>

  <!-- A series repeats a few terms on every point, so each is looked up once. Saxon's cache has no bound, so only the
       first thousand different ones go in it. -->
  <xsl:variable name="first-terms" as="map(xs:string, xs:boolean)" select="map:merge(
      distinct-values(/descendant::*[@xlink:href][self::om:type or map:contains($code-list-by-element, node-name())]
                      ! f:href(.))[position() le 1000] ! map:entry(., true()))"/>

  <xsl:function name="f:look-up-once" as="map(*)?" cache="yes">
    <xsl:param name="element" as="xs:QName"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="$element ! f:look-up(., $href)"/>
  </xsl:function>

  <xsl:function name="f:look-up" as="map(*)?">
    <xsl:param name="element" as="xs:QName"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="standard" as="xs:string" select="$standard-by-namespace(namespace-uri-from-QName($element))"/>
    <xsl:sequence select="
        for $list in $code-list-by-element($element)[not(@only-if) or matches($href, @only-if, 'i')] return
        let $listed := f:listed-term($list, $standard, $href),
            $intended := if ($listed) then () else f:intended-uri($list, $href),
            $term := ($listed, $intended ! f:listed-term($list, $standard, .))
        return map {'list': $list, 'listed': exists($listed), 'intended': $intended,
                    'label': $term ! string((@label, @name)[1])}"/>
  </xsl:function>

  <xsl:function name="f:listed-term" as="element()?">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="standard" as="xs:string"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="names" as="xs:string*"
        select="$list/(@base | also[@standard = ($standard, $governing($standard))]/@base)[starts-with($href, .)]
                ! substring-after($href, .)"/>
    <xsl:variable name="alias" as="xs:string?"
        select="$list/@alias-base[starts-with($href, .)] ! substring-after($href, .)"/>
    <xsl:sequence select="$list/term[@name = $names or @alias = $alias or @uri = $href][1]"/>
  </xsl:function>

  <!-- The listed URI that an OGC address, or a bare name, was meant to be. -->
  <xsl:function name="f:intended-uri" as="xs:string?">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:if test="f:is-ogc-address($href) or not(contains($href, ':') or contains($href, '/'))">
      <xsl:sequence select="f:uris-by-spelling($list)(f:spelling(string(tokenize($href, '[/:#]')[.][last()])))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:uris-by-spelling" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="map:merge($list/term ! (
        let $uri := ../@base || (@instead, @name)[1]
        return (@name, @alias, @label) ! map:entry(f:spelling(.), $uri)))"/>
  </xsl:function>

  <!-- What is left of a term's name when case, punctuation and the wandering word "timeseries" are ignored. -->
  <xsl:function name="f:spelling" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="replace(lower-case($name), '\.html$|timeseries|[^a-z]', '')"/>
  </xsl:function>

  <!-- Whether a requirement, and not just advice, holds an element to its list. -->
  <xsl:function name="f:is-bound-to-list" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="exists($link[self::ts:quality or self::ts:processType or self::wml2:interpolationType
        or self::om:type and parent::om:OM_Observation and f:type-of-result(..)
        or self::om:observedProperty and f:survey-kind(..) = 'section'
        or self::om:name and f:survey-kind(../../..) and f:due-name(..)])"/>
  </xsl:function>

  <!-- Whether an element that has a list names no term of it. OGC's own address, slightly wrong, is a near miss
       instead; so is a bare word, where the list is only advice. -->
  <xsl:function name="f:is-unlisted" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="term" as="map(*)?" select="f:term($link)"/>
    <xsl:sequence select="
        if ($term?listed or $draft-element or $link/self::om:* and not(f:is-bound-to-list($link))) then false()
        else if (f:is-external-link($link))
        then empty($term?intended) or f:is-bound-to-list($link) and not(f:is-ogc-address(f:href($link)))
        else if (f:href($link)) then f:is-bound-to-list($link) and not(f:leads-to-definition($link))
        else if ($link/self::ts:nilReason) then f:lacks-link($link) and $link/@xlink:title and not($link/@nilReason)
        else f:lacks-link($link) and not($link[self::ts:quality or self::om:type][@nilReason][not(@xlink:title)]
                                         or f:leaves-default($link))"/>
  </xsl:function>

  <!-- An empty interpolationType on a point, as in OGC's own example, may be read as leaving the default in force. -->
  <xsl:function name="f:leaves-default" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="exists($link[self::wml2:interpolationType][not(@*)][../parent::wml2:metadata]
        [f:facts(f:series-of(.))?defaults/wml2:interpolationType])"/>
  </xsl:function>

  <xsl:function name="f:leads-to-definition" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="$misdeclared = 'gml' or not($link/self::om:*)
        and exists((f:local-targets($link), key('ids', f:href($link), root($link))[1]/..)
                   [self::gml:Definition or parent::gml:dictionaryEntry])"/>
  </xsl:function>

  <!-- The URI in the table of observation types that fits a series. -->
  <xsl:function name="f:type-of-result" as="xs:string?">
    <xsl:param name="observation" as="element()"/>
    <xsl:sequence select="
        for $series in f:content($observation/om:result[1])[exists(f:facts(.))],
            $kind in (f:facts($series)?kind, f:kind-of-range($series), 'measurement')[1]
        return $code-list-by-element(QName(namespace-uri($series), 'observationType'))
            /term[starts-with(lower-case(@name), $kind)]
                 [contains(@name, 'DomainRange') = f:is-domain-range($series)]
            ! (../@base || @name)"/>
  </xsl:function>

  <!-- The term that the end of an unlisted link and its title point to, unless they disagree. -->
  <xsl:function name="f:likely-term" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="uris" as="map(xs:string, xs:string)"
        select="f:uris-by-spelling($code-list-by-element(f:list-name($link)))"/>
    <xsl:variable name="clues" as="xs:string*"
        select="tokenize(f:href($link), '[/:#]')[.][last()], $link/(@xlink:title | @nilReason)"/>
    <xsl:sequence select="
        if ($link/self::om:type) then f:type-of-result($link/..)
        else distinct-values($clues ! $uris(f:spelling(.)))[last() = 1]"/>
  </xsl:function>

  <!-- Starts a message about an unlisted term. -->
  <xsl:function name="f:unlisted-term" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="noun" as="xs:string"/>
    <xsl:sequence select="
        if (f:content($link[not(*)]))
        then f:quote($link/@xlink:href) || ' ' || f:holding($link) || ', which is not ' || $noun || ' of the standard'
        else if (f:href($link)) then f:quote($link/@xlink:href) || ' is not ' || $noun || ' of the standard'
        else local-name($link) || ' has ' || $link/@xlink:title ! ('the title ' || f:quote(.) || ' but ')
             || 'no xlink:href, so it does not name ' || $noun"/>
  </xsl:function>

  <xsl:function name="f:term-advice" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="likely" as="xs:string?" select="f:likely-term($link)"/>
    <xsl:sequence select="
        if (empty($likely)) then f:list-advice($link)
        else if ($link/self::om:type) then 'write ' || f:quote($likely)
        else 'if it means that term, write ' || f:quote($likely) || '; otherwise ' || f:list-advice($link)"/>
  </xsl:function>

  <!-- Whether a link is right in another of the standards. -->
  <xsl:function name="f:is-listed-elsewhere" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="list" as="element()?" select="f:term($link)?list"/>
    <xsl:sequence select="
        some $other in $list/../list[@element = $list/@element], $standard in tokenize($other/@standards)
        satisfies f:listed-term($other, $standard, f:href($link))"/>
  </xsl:function>

  <xsl:function name="f:list-advice" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="list" as="element()?" select="$code-list-by-element(f:list-name($link))"/>
    <xsl:sequence select="
        'write ' || f:quote($list/@base) || ' followed by ' || f:either($list/term[not(@instead)]/@name)"/>
  </xsl:function>

</xsl:stylesheet>
