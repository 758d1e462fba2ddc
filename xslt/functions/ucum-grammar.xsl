<?xml version="1.0" encoding="UTF-8"?>
<!-- UCUM validity in XSLT, for hosts that lack the Java functions. It keeps to the Java parser, limits included. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Every simple unit, and whether it is special: not on a ratio scale. -->
  <xsl:variable name="ucum-units" as="map(xs:string, xs:boolean)" select="
      let $symbols := f:ucum-symbols()
      return map:merge(
        for $atom in ($symbols?metric, $symbols?other),
            $prefix in ('', if ($atom = $symbols?metric) then $symbols?prefixes else ())
        return map:entry($prefix || $atom, $atom = $symbols?special))"/>

  <!-- The build fills this in from ucum-essence.xml. -->
  <xsl:function name="f:ucum-symbols" as="map(xs:string, xs:string*)">
    <xsl:sequence select="map {'prefixes': (), 'metric': (), 'other': (), 'special': ()}"/>
  </xsl:function>

  <xsl:function name="f:follows-ucum-grammar" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="tokens" as="map(*)*" select="$code[string-length() le 1000] ! f:ucum-tokens(.)"/>
    <xsl:variable name="shape" as="xs:string" select="string-join($tokens?shape)"/>
    <xsl:sequence select="matches(f:without-parentheses(translate($shape, 's', 'u'), 32), '^/?(ua?|a)([./](ua?|a))*$')
        and sum($tokens?exponent ! abs(.)) le 500
        and (not(contains($shape, 's')) or f:only-scales-special($shape, $tokens?symbol))"/>
  </xsl:function>

  <!-- A special unit is no divisor, and only numbers and units without a dimension stand beside it (UCUM §22).
       The parentheses that cannot be reduced are those around it. -->
  <xsl:function name="f:only-scales-special" as="xs:boolean">
    <xsl:param name="shape" as="xs:string"/>
    <xsl:param name="symbols" as="xs:string*"/>
    <xsl:variable name="numbers" as="xs:string*" select="
        tokenize('10* 10^ [pi] % [ppth] [ppm] [ppb] [pptr] [HPF] [LPF] [car_Au] [hnsf''U] [NTU] [FNU]'),
        for $atom in ('mol', 'eq', 'osm', 'bit', 'By') return ('', f:ucum-symbols()?prefixes) ! (. || $atom)"/>
    <xsl:sequence select="count($symbols[not(. = $numbers)]) = 1
        and not(matches(f:without-parentheses($shape, 32), '/[s(]'))"/>
  </xsl:function>

  <!-- A token's shape is "s" for a special unit, "u" for another or a number, "a" for an annotation, "?" for a
       fault, or its punctuation. -->
  <xsl:function name="f:ucum-tokens" as="map(*)*">
    <xsl:param name="code" as="xs:string"/>
    <xsl:analyze-string select="$code" regex="\{{[!-z|~]*\}}|(\[[!-Z\\^-~]*\]|[!-~-[./(){{}}\[\]]])+">
      <xsl:matching-substring>
        <xsl:sequence select="
            if (starts-with(., '{')) then map {'shape': 'a'}
            else if (matches(., '^0*[1-9][0-9]*$')) then map {'shape': 'u'}
            else f:ucum-power(.)"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring>
        <xsl:sequence select="map {'shape': replace(., '[^./()]', '?')}"/>
      </xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- A special unit has no power (UCUM §22). -->
  <xsl:function name="f:ucum-power" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="symbol" as="xs:string" select="replace($text, '[+-]?[0-9]+$', '')"/>
    <xsl:variable name="exponent" as="xs:integer"
        select="xs:integer((substring($text, string-length($symbol) + 1)[.], 1)[1])"/>
    <xsl:variable name="special" as="xs:boolean?" select="$ucum-units($symbol)"/>
    <xsl:sequence select="map {
        'shape': if (empty($special) or $special and $exponent ne 1) then '?' else if ($special) then 's' else 'u',
        'exponent': $exponent,
        'symbol': $symbol}"/>
  </xsl:function>

  <!-- Reduces each parenthesised term to "u", from the inside, down to a depth. -->
  <xsl:function name="f:without-parentheses" as="xs:string">
    <xsl:param name="shape" as="xs:string"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:sequence select="
        if ($depth = 0 or not(contains($shape, '('))) then $shape
        else f:without-parentheses(replace($shape, '\((ua?|a)([./](ua?|a))*\)', 'u'), $depth - 1)"/>
  </xsl:function>

</xsl:stylesheet>
