<?xml version="1.0" encoding="UTF-8"?>
<!-- Mends links: the address of a term, a missing title, a missing #. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- What the publisher's words and links mean: a map to the URIs of terms, or strings such as "130=URI;140=URI". -->
  <xsl:param name="terms" as="item()*" select="()"/>
  <!-- The titles of links that have none: a map, or strings such as "URI=River stage;URI=Rainfall". -->
  <xsl:param name="titles" as="item()*" select="()"/>

  <xsl:variable name="repair:stated-terms" as="map(xs:string, xs:string)"
      select="repair:pairs($terms, 'terms', 'WRITTEN=URI')"/>
  <xsl:variable name="repair:stated-titles" as="map(xs:string, xs:string)"
      select="repair:pairs($titles, 'titles', 'LINK=TITLE')"/>

  <xsl:function name="repair:check-stated-links" as="item()*">
    <xsl:sequence select="
        $repair:stated-terms?*[not(matches(., '^[A-Za-z][A-Za-z0-9+.\-]*:[^ ]+$'))]
          ! error(xs:QName('repair:option'), f:quote(.) || ' is not the URI of a term; give a whole one.'),
        map:keys($repair:stated-titles)[not($repair:stated-titles(.))]
          ! error(xs:QName('repair:option'), 'The title for ' || f:quote(.) || ' is empty.')"/>
  </xsl:function>

  <xsl:function name="repair:link" as="map(*)*">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="old" as="xs:string" select="f:href($link)"/>
    <xsl:variable name="stated" as="xs:string?" select="repair:stated-term($link)"/>
    <xsl:variable name="new" as="xs:string" select="($stated, repair:sure-term($link), $old)[1]"/>
    <xsl:variable name="title" as="xs:string?" select="if (normalize-space($link/@xlink:title)) then ()
        else ($repair:stated-titles($new), $repair:stated-titles($old), repair:term($link, $new)[?listed]?label)[1]"/>
    <xsl:variable name="model" as="attribute()" select="($link/@xlink:href, $link/@xlink:title)[1]"/>
    <xsl:sequence select="
        $new[. ne $old] ! (
          repair:set-attribute($link, repair:name-like($model, 'href'), .),
          repair:remark(true(), $link, if ($stated) then 'vocabulary-references' else 'vocabulary-references.near-miss',
            .,
                        repair:is-now(($old[.], $link/@xlink:title)[1], .))),
        $title ! (
          repair:set-attribute($link, repair:name-like(($link/@xlink:title, $model)[1], 'title'), .),
          repair:remark(true(), $link, 'xlink-title.missing', ., local-name($link) || ' now has the title '
            || f:quote(.) || '.'))"/>
  </xsl:function>

  <!-- What f:term would say of a link if it had another address. -->
  <xsl:function name="repair:term" as="map(*)?">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="f:list-name($link)[map:contains($code-list-by-element, .)] ! f:look-up-once(., $href)"/>
  </xsl:function>

  <!-- One word may be a grade here and a qualifier there. So a term of OGC's lists is written only where its list
       applies, any other only where none does, and a link that is on its list stays. -->
  <xsl:function name="repair:stated-term" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="
        for $uri in $repair:stated-terms((f:href($link)[.], normalize-space($link/@xlink:title))[1])
          [not(f:term($link)?listed or $link/*)][f:is-term-link($link) or not(f:href($link)) and exists(f:term($link))]
        return let $term := repair:term($link, $uri) return
          if ($term?listed) then $uri
          else if (exists(repair:lists-of($uri))) then $term?intended[$term?list/@element = repair:lists-of($uri)]
          else $uri[not(f:has-list-requirement($link))]"/>
  </xsl:function>

  <xsl:function name="repair:lists-of" as="xs:string*" cache="yes">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="map:keys($code-list-by-element)[f:look-up(., $uri)?listed] ! local-name-from-QName(.)"/>
  </xsl:function>

  <!-- The rules match a term by its letters alone. That is enough to suggest one, but "good2" or "good?" says more, and
       an agency's own "good" need not be OGC's. -->
  <xsl:function name="repair:sure-term" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:variable name="title" as="xs:string" select="normalize-space($link/@xlink:title)"/>
    <xsl:sequence select="for $uri in f:term($link)?intended return $uri
        [f:is-term-link($link)][matches(tokenize($href, '[/:#]')[.][last()], '^[A-Za-z][A-Za-z ._\-]*$')]
        [let $titled := (tokenize($title, '/') ! replace(., '^ ?instantaneous ?$', 'Continuous', 'i')
                          [matches(., '^[A-Za-z ._\-]+$')] ! repair:term($link, .)?intended)
         return f:is-ogc-address($href)
           or not(matches($href, '[/:]')) and (if (exists($titled)) then $titled = $uri
           else repair:is-coinage($uri))]"/>
  </xsl:function>

  <!-- A name that OGC made up, unlike the words that anyone may use. -->
  <xsl:function name="repair:is-coinage" as="xs:boolean">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="matches($uri, '(Prec|Succ|InstantTotal|DetectionRange|Timeseries)[A-Za-z]*$')"/>
  </xsl:function>

  <xsl:function name="repair:hash" as="map(*)*">
    <xsl:param name="href" as="attribute()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="link" as="xs:string?"/>
    <xsl:sequence select="$link
        ! (repair:set($href, .), repair:remark(true(), $href, $id, '', repair:is-now($href, .)))"/>
  </xsl:function>

</xsl:stylesheet>
