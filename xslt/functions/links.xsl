<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids, and the links that point at them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:key name="ids" use="normalize-space()" match="@gml:id | @xml:id | @id[f:is-id(.)]"/>
  <xsl:key name="ids-in-any-case" use="lower-case(normalize-space())" match="@gml:id | @xml:id | @id[f:is-id(.)]"/>

  <!-- A plain id attribute is an xs:ID in SWE Common and ISO 19139. Elsewhere it may mean anything. -->
  <xsl:function name="f:is-id" as="xs:boolean">
    <xsl:param name="id" as="attribute()"/>
    <xsl:sequence select="exists($id/parent::swe:*) or starts-with(namespace-uri($id/..), 'http://www.isotc211.org/')"/>
  </xsl:function>

  <xsl:function name="f:href" as="xs:string">
    <xsl:param name="element" as="element()?"/>
    <xsl:variable name="written" as="xs:string" select="normalize-space($element/@xlink:href)"/>
    <xsl:sequence select="
        if (contains($written, '://') and not(contains($written, '#')) or starts-with($written, '#') or not($written))
        then $written else f:against-base($element, $written)"/>
  </xsl:function>

  <!-- A link to the base itself is local, by RFC 3986, section 4.4. The address of the file is no base: it differs from
       host to host. -->
  <xsl:function name="f:against-base" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:try select="
        if (not($element/ancestor-or-self::*/@xml:base[contains(., '://')])) then $href
        else let $base := substring-before(base-uri($element) || '#', '#'), $uri := string(resolve-uri($href, $base))
             return if (starts-with($uri, $base || '#')) then substring-after($uri, $base) else $uri">
      <xsl:catch select="$href"/>
    </xsl:try>
  </xsl:function>

  <!-- Two at most: enough to tell that a link is ambiguous. -->
  <xsl:function name="f:local-targets" as="element()*">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:sequence select="
        if (not(starts-with($href, '#'))) then ()
        else if (contains($href, '(') or contains($href, '%')) then f:pointed-at(f:pointers($href), root($link))
        else key('ids', substring($href, 2), root($link))[position() le 2] ! .."/>
  </xsl:function>

  <xsl:function name="f:leads-nowhere" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="starts-with(f:href($link), '#') and empty(f:local-targets($link))
        and not($misdeclared = ('gml', 'swe', 'gmd'))"/>
  </xsl:function>

  <xsl:function name="f:lacks-hash" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:sequence select="$href and not(contains($href, '/')) and exists(key('ids', $href, root($link)))"/>
  </xsl:function>

  <xsl:function name="f:is-external-link" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($link)"/>
    <xsl:sequence select="$href and not(starts-with($href, '#') or f:lacks-hash($link))"/>
  </xsl:function>

  <!-- The value of a GML property, inline or behind a local link that has one target. -->
  <xsl:function name="f:content" as="element()?">
    <xsl:param name="property" as="element()?"/>
    <xsl:sequence select="if ($property/*) then $property/*[1] else $property ! f:local-targets(.)[last() = 1]"/>
  </xsl:function>

  <!-- False where a link leads out of the document or to no one place in it, or where its value cannot be
       recognised. -->
  <xsl:function name="f:is-at-hand" as="xs:boolean">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="
        not($misdeclared = 'gml' or $draft-element) and (exists(f:content($property)) or f:lacks-link($property))"/>
  </xsl:function>

  <xsl:function name="f:lacks-link" as="xs:boolean">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="not(f:href($property) or $misdeclared = 'xlink')"/>
  </xsl:function>

  <xsl:function name="f:link-target-source" as="element()">
    <xsl:sequence select="doc('../../schematron/link-targets.xml')/*"/>
  </xsl:function>

  <xsl:variable name="kind-by-property" as="map(xs:string, element())"
      select="map:merge(for $kind in f:link-target-source()/kind return tokenize($kind/@of) ! map:entry(., $kind))"/>

  <!-- The kind that a local link should lead to, if it leads to another. An element of a schema that we lack may be
       any. -->
  <xsl:function name="f:missed-kind" as="element()?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="kind" as="element()?"
        select="$kind-by-property('rgs:'[$link/self::rgs:*] || local-name($link))"/>
    <xsl:variable name="target" as="element()?" select="$link[$kind][not(*)] ! f:content(.)"/>
    <xsl:sequence select="$kind[$target][not(contains-token(@elements, local-name($target)))]
        [not(tokenize(@elements)[f:is-slip-for($target, .)])]
        [f:is-known($link) and f:is-known($target) and f:in-scope($link) and not(f:has-target-requirement($link))]"/>
  </xsl:function>

  <!-- A misspelt element is reported where it stands, not at each link to it. -->
  <xsl:function name="f:is-slip-for" as="xs:boolean">
    <xsl:param name="target" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="f:in-scope($target) and not(local-name($target) = 'TimePeriodList')
        and (f:resembles(local-name($target), $name) or starts-with(local-name($target), $name))"/>
  </xsl:function>

  <!-- A requirement of its own says where these links lead. -->
  <xsl:function name="f:has-target-requirement" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="f:is-bound-to-list($link) or exists($link[
        self::tsml:samplingFeatureMember
        or self::sams:shape and parent::wml2:MonitoringPoint and f:content(.)/self::gml:*
        or (self::om:procedure or self::om:metadata) and f:observes-series(..) and f:is-waterml(.)
        or (self::om:observedProperty or self::om:featureOfInterest) and f:survey-kind(..) = 'gauging'
        or self::om:featureOfInterest and f:observes-series(..) and f:claims(.) = $feature-of-interest-classes])"/>
  </xsl:function>

</xsl:stylesheet>
