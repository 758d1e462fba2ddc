<?xml version="1.0" encoding="UTF-8"?>
<!-- Numbers that stand for no value: those that the user or the document declares, and those that look like it. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The numbers that mark a gap, between spaces. "none" says that no other number does, and "nil" that a null without
       a reason is a gap too. -->
  <xsl:param name="no-data" as="xs:anyAtomicType*" select="()"/>

  <xsl:variable name="repair:no-data" as="xs:string*" select="$no-data ! tokenize(string())"/>
  <xsl:variable name="repair:stated-gaps" as="xs:double*" select="$repair:no-data[. castable as xs:double] ! number()"/>

  <xsl:function name="repair:check-stated-gaps" as="item()*">
    <xsl:sequence select="$repair:no-data[not(. castable as xs:double or . = ('none', 'nil'))] ! error(
        xs:QName('repair:option'),
          f:quote(.) || ' is not a gap marker; give a number such as -9999, NaN, nil or none.')"/>
  </xsl:function>

  <xsl:function name="repair:is-among" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="numbers" as="xs:double*"/>
    <xsl:sequence select="exists($numbers) and $text castable as xs:double and f:is-among(number($text), $numbers)"/>
  </xsl:function>

  <!-- The parameters that speak of a series: its own, and those of its observations, their procedures and its
       collection. -->
  <xsl:function name="repair:parameters" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="$series/(*[local-name() ne 'point']/descendant::*:NamedValue
        | f:observations-of(.)/(om:parameter | om:procedure | om:metadata)/f:content(.)/descendant-or-self::*:NamedValue
        | f:collection-of(.) ! repair:parameters-of-collection(.))"/>
  </xsl:function>

  <xsl:function name="repair:parameters-of-collection" as="element()*" cache="yes">
    <xsl:param name="collection" as="element()"/>
    <xsl:sequence select="$collection/*:parameter/f:content(.)"/>
  </xsl:function>

  <xsl:function name="repair:declares-gap" as="xs:boolean">
    <xsl:param name="parameter" as="element()"/>
    <xsl:sequence select="exists($parameter/*:name/(@xlink:title, @xlink:href, .)[f:names-gap(.)])"/>
  </xsl:function>

  <!-- Unlike f:declared-gaps, this finds a parameter that is misplaced too. -->
  <xsl:function name="repair:declared-gaps" as="xs:double*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="
        repair:parameters($series)[repair:declares-gap(.)]/*:value ! tokenize(.)[. castable as xs:double] ! number()"/>
  </xsl:function>

  <xsl:function name="repair:nil-values" as="xs:double*">
    <xsl:param name="components" as="element()*"/>
    <xsl:sequence select="$components/swe:nilValues/f:content(.)/swe:nilValue[. castable as xs:double] ! number()"/>
  </xsl:function>

  <!-- Whether a value's own point says why it has none. A quality of "missing" says so of a customary marker. -->
  <xsl:function name="repair:has-nil-reason" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="exists($value/(@nilReason | ../*:metadata/f:content(.)/*:nilReason
        /(. | @xlink:href | @xlink:title | @nilReason))[normalize-space()])
        or $value/../*:metadata and f:gap-mark($value/..) and f:is-sentinel(number($value))"/>
  </xsl:function>

  <!-- RepairDistinctions.java keeps each of these in a folded tree. -->
  <xsl:function name="repair:looks-like-gap" as="xs:boolean">
    <xsl:param name="number" as="xs:double"/>
    <xsl:sequence select="abs($number) ge 99 and (f:is-sentinel($number)
        or matches(string($number), '^(-([1-9])\.?\2{3,}(E[0-9]+)?|-99|-?999+(\.9+)?|-777|-888|-?[67]999'
                                    || '|32767|65535|-?2\.14748364[78]E9|4\.294967295E9)$'))"/>
  </xsl:function>

  <!-- Those of a series' values that look like gap markers. -999 and its kin always do. Others, such as 999.9, can be
       measured, and do only if no other value comes near. -->
  <xsl:function name="repair:suspects" as="xs:string*">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:param name="holders" as="element()*"/>
    <xsl:variable name="distinct" as="xs:string*" select="distinct-values($values[not($repair:no-data = 'none')])"/>
    <xsl:variable name="odd" as="xs:string*" select="$distinct[repair:looks-like-gap(number())]"/>
    <xsl:variable name="others" as="xs:double*" select="
        $distinct[exists($odd)][not(. = $odd)] ! number(), $repair:left-out-numbers($holders[exists($odd)])"/>
    <xsl:sequence select="for $text in $odd, $number in number($text) return $text[
        $number le -999 and starts-with(string($number), '-9')
          or empty($others[. div $number ge 0.5 and . div $number le 2])]"/>
  </xsl:function>

</xsl:stylesheet>
