<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the unit that an element states, and advises on it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gco="http://www.isotc211.org/2005/gco"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:math="http://www.w3.org/2005/xpath-functions/math"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The code that an element gives. GML and ISO 19139 allow a URI in its place, and that is no code. -->
  <xsl:function name="f:unit-code" as="xs:string?">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="
        if (local-name($element) = 'uom') then $element/@code
        else if ($element/self::ts:value) then $element/@uom
        else $element/@uom[not(matches(., '^([a-zA-Z][a-zA-Z0-9+.-]*:|\.\.?/|#)'))]"/>
  </xsl:function>

  <!-- A uom attribute of GML, O&M or ISO 19139 that holds a code. -->
  <xsl:function name="f:is-quantity-code" as="xs:boolean">
    <xsl:param name="uom" as="attribute()"/>
    <xsl:sequence select="exists($uom/(parent::gml:* | parent::om:* | parent::gco:*) ! f:unit-code(.))
        and f:in-scope($uom)"/>
  </xsl:function>

  <!-- The code that was meant by a uom element that has its unit in the wrong place. -->
  <xsl:function name="f:misplaced-code" as="xs:string?">
    <xsl:param name="uom" as="element()"/>
    <xsl:variable name="href" as="xs:string" select="f:href($uom)"/>
    <xsl:variable name="clues" as="xs:string*" select="
        ($uom/@uom, $uom, replace($href, '^.*/uom/UCUM/(0/)?', '')[. ne $href], $href[contains(., ':')],
         $uom/@xlink:title, $href) ! normalize-space()[.]"/>
    <xsl:sequence select="
        ($clues ! (if (f:is-ucum(.) and not(f:is-false-friend(.))) then . else f:ucum-replacements(.)))[1]"/>
  </xsl:function>

  <!-- The unit that a link names, if it is not the code's. Registries round some sizes, as the acre's. -->
  <xsl:function name="f:other-linked-unit" as="xs:string?" cache="yes">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="linked" as="xs:string*" select="$href[contains(., ':')] ! f:ucum-replacements(.)"/>
    <xsl:sequence select="$linked[1][every $unit in $linked satisfies
        exists(f:is-commensurable($code, $unit)) and not(abs(f:convert(1, $code, $unit) - 1) lt 0.001)]"/>
  </xsl:function>

  <!-- The unit of a point: its own, or else the default. -->
  <xsl:function name="f:point-unit" as="xs:string?">
    <xsl:param name="point" as="element()"/>
    <xsl:sequence select="($point/ts:value/@uom, $point/ts:metadata/*/ts:uom/@code, f:facts($point/../..)?unit)[1]"/>
  </xsl:function>

  <xsl:variable name="unit-by-series" as="map(xs:string, xs:string?)" select="map:merge($all-series ! map:entry(
      generate-id(), if (f:facts(.)?unit) then f:facts(.)?unit else (ts:point/* ! f:point-unit(.))[1]))"/>

  <!-- Where all series have one unit, a point in that unit need not look for its own series. -->
  <xsl:variable name="only-unit" as="xs:string?" select="distinct-values($unit-by-series?*)[last() = 1]"/>

  <!-- The unit of the series around a node: the default, or else that of the first point to have one. -->
  <xsl:function name="f:series-unit" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$unit-by-series(generate-id(f:series-of($node)))"/>
  </xsl:function>

  <xsl:function name="f:clashes" as="xs:boolean">
    <xsl:param name="a" as="xs:string?"/>
    <xsl:param name="b" as="xs:string?"/>
    <xsl:sequence select="if ($a != $b) then f:is-commensurable($a, $b) = false() else false()"/>
  </xsl:function>

  <xsl:function name="f:below-absolute-zero" as="xs:string*">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:param name="unit" as="xs:string?"/>
    <xsl:sequence select="for $zero in f:convert(0, 'K', $unit) return $values[number() lt $zero]"/>
  </xsl:function>

  <!-- Six significant digits, in plain notation. -->
  <xsl:function name="f:rounded" as="xs:decimal?">
    <xsl:param name="number" as="xs:decimal?"/>
    <xsl:sequence select="$number ! round(., if (. = 0) then 0 else 5 - xs:integer(floor(math:log10(abs(.)))))"/>
  </xsl:function>

  <!-- "m3/s" (cubic meter per second) -->
  <xsl:function name="f:named-unit" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="f:quote($code) || f:ucum-name($code)[. ne $code] ! (' (' || . || ')')"/>
  </xsl:function>

  <!-- Follows "X is not a UCUM code". -->
  <xsl:function name="f:unit-advice" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="replacements" as="xs:string*" select="f:ucum-replacements($code)[position() le 3]"/>
    <xsl:sequence select="
        if (exists($replacements)) then '; write ' || f:either($replacements ! f:named-unit(.))
        else f:ucum-problem($code) ! (': ' || .)
            || '; write a code such as &quot;m3/s&quot;, &quot;Cel&quot; or &quot;mg/L&quot;'"/>
  </xsl:function>

  <!-- Follows "In UCUM X means". -->
  <xsl:function name="f:false-friend-advice" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="replacements" as="xs:string*" select="f:ucum-replacements($code)[position() le 3]"/>
    <xsl:sequence select="(if (matches($code, '^[0-9]+$')) then 'the number ' || $code else f:ucum-name($code))
        || '; if that is not what you mean, write '
        || (if (exists($replacements)) then f:either($replacements ! f:named-unit(.)) else 'the code of the unit')"/>
  </xsl:function>

</xsl:stylesheet>
