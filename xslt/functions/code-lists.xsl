<?xml version="1.0" encoding="UTF-8"?>
<!-- Looks up links in OGC's code lists, without the network. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:code-list-source" as="element()">
    <xsl:sequence select="doc('../../schematron/code-lists.xml')/*"/>
  </xsl:function>

  <xsl:variable name="code-list-by-element" as="map(xs:QName, element())" select="map:merge(
      for $list in f:code-list-source()/list, $standard in tokenize($list/@standards)
      return map:entry(QName('http://www.opengis.net/' || $standard, $list/@element), $list))"/>

  <!-- Nothing if no list applies to a link. Otherwise: the "list"; whether the link is "listed"; the URI that was
       "intended", if it is a near miss; and the "label" of that term or the listed one. -->
  <xsl:function name="f:term" as="map(*)?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="element" as="xs:QName" select="if ($link/self::om:type)
        then QName('http://www.opengis.net/' || f:standard($link), 'observationType') else node-name($link)"/>
    <xsl:variable name="href" as="xs:string" select="string($link/@xlink:href)"/>
    <xsl:sequence select="$element[map:contains($code-list-by-element, .)] ! (
        if (map:contains($first-terms, $href)) then f:look-up-once(., $href) else f:look-up(., $href))"/>
  </xsl:function>

  <!-- A series repeats a few terms on every point, so each is looked up once. Saxon's cache has no bound, so only the
       first thousand different ones go in it. -->
  <xsl:variable name="first-terms" as="map(xs:string, xs:boolean)" select="map:merge(
      distinct-values(/descendant::*[@xlink:href][self::om:type or map:contains($code-list-by-element, node-name())]
                      ! string(@xlink:href))[position() le 1000] ! map:entry(., true()))"/>

  <xsl:function name="f:look-up-once" as="map(*)?" cache="yes">
    <xsl:param name="element" as="xs:QName"/>
    <xsl:param name="written" as="xs:string"/>
    <xsl:sequence select="$element ! f:look-up(., $written)"/>
  </xsl:function>

  <xsl:function name="f:look-up" as="map(*)?">
    <xsl:param name="element" as="xs:QName"/>
    <xsl:param name="written" as="xs:string"/>
    <xsl:variable name="href" as="xs:string" select="normalize-space($written)"/>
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
        select="$list/(@base | also[@standard = $standard]/@base)[starts-with($href, .)] ! substring-after($href, .)"/>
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

  <!-- On a list that applies, but neither a term of it nor a near miss. -->
  <xsl:function name="f:is-unlisted" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="exists(f:term($link)[empty(?label)]) and f:is-external-link($link)"/>
  </xsl:function>

  <!-- Whether a link is right in another of the three standards. -->
  <xsl:function name="f:is-listed-elsewhere" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="list" as="element()?" select="f:term($link)?list"/>
    <xsl:sequence select="
        some $other in $list/../list[@element = $list/@element], $standard in tokenize($other/@standards)
        satisfies f:listed-term($other, $standard, f:href($link))"/>
  </xsl:function>

  <xsl:function name="f:list-advice" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="list" as="element()?" select="f:term($link)?list"/>
    <xsl:sequence select="
        'write ' || f:quote($list/@base) || ' followed by ' || f:either($list/term[not(@instead)]/@name)"/>
  </xsl:function>

</xsl:stylesheet>
