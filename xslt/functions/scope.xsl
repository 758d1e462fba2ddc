<?xml version="1.0" encoding="UTF-8"?>
<!-- What the rules apply to, and which standard governs it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:ours="urn:tsmlcheck:any-checked"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="standard-by-namespace" as="map(xs:string, xs:string)"
      select="map:merge($namespace-table/checked ! map:entry(string(@uri), string(@standard)))"/>

  <!-- The standard whose requirements hold in a standard: itself, or the one that it follows. -->
  <xsl:variable name="governing" as="map(xs:string, xs:string)"
      select="map:merge($namespace-table/checked ! map:entry(string(@standard), string((@follows, @standard)[1])))"/>

  <!-- Every element but the later points of a series: they bring no surprises, and there may be millions. -->
  <xsl:variable name="document-outline" as="element()*" select="/* ! f:outline(.)"/>

  <xsl:function name="f:outline" as="element()+">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="children" as="element()*" select="
        if (contains(local-name($element), 'Timeseries')) then $element/*[position() le 20] else $element/*"/>
    <xsl:sequence select="$element, $children ! f:outline(.)"/>
  </xsl:function>

  <xsl:variable name="all-results" as="element()*" select="/descendant::om:result"/>

  <!-- The results that hold or link to an element of a standard on series. -->
  <xsl:variable name="series-results" as="element()*"
      select="$all-results[f:content(.)/(self::ts:* | self::wml2dr:*)]"/>

  <!-- The observations in scope, whatever they are called. -->
  <xsl:variable name="standard-by-observation" as="map(xs:string, xs:string)" select="map:merge((
      map:keys($kind-by-survey) ! map:entry(., 'waterml/part2/1.0'),
      $series-results ! map:entry(generate-id(..), $standard-by-namespace(namespace-uri(f:content(.))))))"/>

  <xsl:function name="f:is-our-observation" as="xs:boolean">
    <xsl:param name="observation" as="node()"/>
    <xsl:sequence select="map:contains($standard-by-observation, generate-id($observation))"/>
  </xsl:function>

  <!-- The outermost elements in scope. Whatever lies around them is envelope. -->
  <xsl:variable name="parts" as="element()*" select="/* ! f:parts-within(.)"/>

  <xsl:function name="f:parts" as="element()*">
    <xsl:sequence select="$parts"/>
  </xsl:function>

  <xsl:function name="f:parts-within" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="if (f:own-standard($element)) then $element else $element/* ! f:parts-within(.)"/>
  </xsl:function>

  <xsl:function name="f:own-standard" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="by-name" as="xs:string?" select="$standard-by-namespace(namespace-uri($element))"/>
    <xsl:sequence select="if ($by-name) then $by-name else $standard-by-observation(generate-id($element))"/>
  </xsl:function>

  <!-- The standard of the nearest element in scope, as it appears in requirement URIs; nothing in an envelope. -->
  <xsl:function name="f:standard" as="xs:string?">
    <xsl:param name="node" as="node()?"/>
    <xsl:variable name="own" as="xs:string?" select="$node/self::* ! f:own-standard(.)"/>
    <xsl:sequence select="if ($own or empty($node)) then $own else f:standard($node/..)"/>
  </xsl:function>

  <xsl:function name="f:in-scope" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/parent::ts:*) or exists(f:standard($node))"/>
  </xsl:function>

  <xsl:function name="f:is-waterml" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="f:standard($node) ! $governing(.) = 'waterml/2.0'"/>
  </xsl:function>

  <!-- Whether we know an element's schema. Any other element may stand in for one that a requirement names. -->
  <xsl:function name="f:is-known" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists(
        $element/(self::ours:* | self::gml:* | self::gmlcov:* | self::om:* | self::swe:* | self::sam:*
                  | self::sams:*))
        or starts-with(namespace-uri($element), 'http://www.isotc211.org/2005/gm')"/>
  </xsl:function>

  <!-- The URI that a requirement has in the standard that governs a node. -->
  <xsl:function name="f:requirement" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="see" as="xs:string"/>
    <xsl:variable name="standard" as="xs:string?" select="f:standard($node)"/>
    <xsl:sequence select="if (empty($standard) or matches($see, '/(SWE|part2)/')) then $see
                          else f:requirement-uri($governing($standard), replace($see, '^.*?/re[qc]/', ''))"/>
  </xsl:function>

</xsl:stylesheet>
