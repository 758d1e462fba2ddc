<?xml version="1.0" encoding="UTF-8"?>
<!-- Says what a conversion dropped, and what it left as it was. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Sentences without their full stops. -->
  <xsl:function name="repair:account" as="xs:string*">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="changed-units" as="element()*"/>
    <xsl:param name="kept-margins" as="element()*"/>
    <xsl:param name="gaps" as="xs:double*"/>
    <xsl:variable name="parameters" as="element()*" select="repair:parameters($series)[not(repair:declares-gap(.))]"/>
    <xsl:variable name="marked" as="element()*" select="
        ($parts?value, $parts?member)[repair:is-explained-gap(.) or repair:is-among(normalize-space(), $gaps)]"/>
    <xsl:variable name="entries" as="xs:string*"
        select="$parts?list[exists($gaps)] ! tokenize(.)[repair:is-among(., $gaps)]"/>
    <xsl:sequence select="
        $series[exists($repair:left-out-numbers($marked))] ! repair:require-every-point(),
        repair:sentence('Dropped with the old unit', $changed-units ! repair:dropped(.)),
        repair:sentence('Kept as the marks of ' || f:counted(f:count($marked) + count($entries), 'gap'),
          ($marked ! normalize-space(), $entries)),
        repair:sentence('Still in the old unit', (
          ($parts?apart[not(self::*:parameter)], $kept-margins/..) ! repair:in-other-unit(., 'the ' || local-name()),
          $parameters ! repair:in-other-unit(., repair:parameter-name(.)))),
        repair:sentence('Not converted, for want of a unit', (
          $parameters[*:value[not(@uom or .//swe:uom or .//@uom or .//swe:Category)][repair:may-be-value(.)]]
            ! (repair:parameter-name(.) || ' (' || f:shorten(normalize-space(*:value[1]), 40) || ')'),
          $parts?apart[not(self::*:parameter)][swe:Quantity[swe:value][not(swe:uom/@*)]] ! ('the ' || local-name()),
          $parts?bare-number ! name()))"/>
  </xsl:function>

  <!-- A title or a link that says more than the code did, or that has no counterpart for the new code. -->
  <xsl:function name="repair:dropped" as="xs:string*">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="old" as="xs:string" select="repair:code($unit)"/>
    <xsl:sequence select="
        $unit[local-name() = 'uom'] ! (@uom, .[not(*)], @xlink:title[$old ne repair:target($old)])[normalize-space()]
          [not(normalize-space() = ($old, f:ucum-name($old)) or repair:readings(normalize-space()) = $old)]
          ! ((if (self::*) then 'the text ' else 'the ' || local-name() || ' ') || f:quote(normalize-space())),
        $unit[$old ne repair:target($old)]/@xlink:href[not(contains(., '/uom/UCUM/'))] ! ('the link ' || f:quote(.))"/>
  </xsl:function>

  <xsl:function name="repair:in-other-unit" as="xs:string*">
    <xsl:param name="holder" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$holder/(descendant::*:uom/(@code, @xlink:title)[1] | descendant::*/@uom | *:value[not(*)])
        ! normalize-space()[exists(repair:readings(.)[f:is-commensurable(., $to)][not(repair:is-same-unit(., $to))])]
        ! ($name || ' (' || f:quote(.) || ')')"/>
  </xsl:function>

  <xsl:function name="repair:parameter-name" as="xs:string">
    <xsl:param name="parameter" as="element()"/>
    <xsl:sequence select="'the parameter ' || f:quote(($parameter/*:name ! (@xlink:title, @xlink:href))
        [normalize-space()][1])"/>
  </xsl:function>

  <xsl:function name="repair:sentence" as="xs:string?">
    <xsl:param name="lead" as="xs:string"/>
    <xsl:param name="things" as="xs:string*"/>
    <xsl:variable name="distinct" as="xs:string*" select="distinct-values($things)"/>
    <xsl:sequence select="($lead || ': ' || string-join(subsequence($distinct, 1, 10), ', ')
        || (' and ' || format-integer(count($distinct) - 10, '#,##0') || ' more')[count($distinct) gt 10])
        [exists($distinct)]"/>
  </xsl:function>

  <xsl:function name="repair:listed" as="xs:string">
    <xsl:param name="codes" as="xs:string*"/>
    <xsl:sequence select="string-join(distinct-values($codes) ! f:quote(.), ' and ')"/>
  </xsl:function>

</xsl:stylesheet>
