<?xml version="1.0" encoding="UTF-8"?>
<!-- Converts the text of a number, in decimal arithmetic, and chooses the digits of the result. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:math="http://www.w3.org/2005/xpath-functions/math"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- A rounded result has at least this many significant digits. An exact one is kept if it has up to two more. -->
  <xsl:variable name="repair:digits" as="xs:integer" select="10"/>

  <!-- A finite xs:double, with room to spare for a conversion. -->
  <xsl:function name="repair:is-number" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-length($text) le 100
        and matches($text, '^[+\-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+\-]?0*[0-9]{1,2})?$')"/>
  </xsl:function>

  <xsl:function name="repair:convert" as="xs:numeric?">
    <xsl:param name="value" as="xs:numeric"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:sequence use-when="function-available('ucum:convert')"
        select="if ($is-difference) then ucum:convert-difference($value, $from, $to) else ucum:convert($value, $from, $to)"/>
  </xsl:function>

  <xsl:function name="repair:convert-number" as="xs:string" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:sequence select="repair:new-number($text, $from, $to, $is-difference)"/>
  </xsl:function>

  <!-- A long number may be what converting a short one wrote. Then the way back leads to that one: 12.4, and not
       12.400000001. For the short numbers of a long series, ShortNumbers.java gives the same more quickly. -->
  <xsl:function name="repair:new-number" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:variable name="number" as="map(*)" select="repair:read-number($text)"/>
    <xsl:variable name="result" as="map(*)" select="repair:image($number, $from, $to, $is-difference)"/>
    <xsl:variable name="places" as="xs:integer" select="xs:integer(floor($result?places)) - 1"/>
    <xsl:variable name="candidates" as="xs:string*" select="
        if ($number?digits lt $repair:digits) then ()
        else let $short := round($result?value, $places) return distinct-values(
          (repair:write-number($short, (), $number?scientific), repair:write-number($short, $places, $number?scientific)))"/>
    <xsl:variable name="origin" as="xs:string?" select="$candidates[
        let $short := repair:read-number(.) return $short?digits lt $repair:digits
          and repair:write-result($short, repair:image($short, $to, $from, $is-difference)) eq $text][1]"/>
    <xsl:sequence select="if ($origin) then $origin else repair:write-result($number, $result)"/>
  </xsl:function>

  <!-- The value; the decimal place of its last digit; its count of significant digits; and how it is written. -->
  <xsl:function name="repair:read-number" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string+" select="tokenize(upper-case($text), 'E')"/>
    <xsl:variable name="exponent" as="xs:integer" select="xs:integer(($parts[2], 0)[1])"/>
    <xsl:variable name="fraction" as="xs:string" select="substring-after($parts[1], '.')"/>
    <xsl:sequence select="map {
        'value': xs:decimal($parts[1]) * repair:ten-to($exponent),
        'places': string-length($fraction) - $exponent,
        'digits': string-length(string(xs:integer(translate($parts[1], '+-.', '')))),
        'padded': ends-with($fraction, '0'),
        'scientific': exists($parts[2])}"/>
  </xsl:function>

  <!-- The converted value, and the decimal place, with a fraction, that the number's last digit comes to. -->
  <xsl:function name="repair:image" as="map(*)">
    <xsl:param name="number" as="map(*)"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:variable name="value" as="xs:decimal" select="repair:convert($number?value, $from, $to, $is-difference)"/>
    <xsl:variable name="step" as="xs:decimal"
        select="abs(repair:convert($number?value + repair:ten-to(-$number?places), $from, $to, $is-difference) - $value)"/>
    <xsl:sequence select="map {
        'value': $value,
        'places': if ($step = 0) then $number?digits - repair:magnitude($value) else -math:log10($step)}"/>
  </xsl:function>

  <!-- One place more than the number had is enough for the way back. -->
  <xsl:function name="repair:write-result" as="xs:string">
    <xsl:param name="number" as="map(*)"/>
    <xsl:param name="result" as="map(*)"/>
    <xsl:variable name="value" as="xs:decimal" select="$result?value"/>
    <xsl:variable name="places" as="xs:integer" select="max((
        $repair:digits - 1 - repair:magnitude($value), xs:integer(ceiling($result?places)) + 1, 0[not($number?scientific)]))"/>
    <!-- Zeros at the end are kept for a number that had some, or whose precision only they can carry. -->
    <xsl:variable name="padded" as="xs:boolean" select="$number?padded or $number?digits gt $repair:digits + 2"/>
    <xsl:sequence select="
        if (round($value, $places + 2) = $value)
        then repair:write-number($value, xs:integer(round($result?places))[$padded], $number?scientific)
        else repair:write-number(round-half-to-even($value, $places), $places, $number?scientific)"/>
  </xsl:function>

  <!-- Adds zeros up to a decimal place, if one is given. -->
  <xsl:function name="repair:write-number" as="xs:string">
    <xsl:param name="value" as="xs:decimal"/>
    <xsl:param name="places" as="xs:integer?"/>
    <xsl:param name="scientific" as="xs:boolean"/>
    <xsl:variable name="exponent" as="xs:integer" select="if ($scientific) then repair:magnitude($value) else 0"/>
    <xsl:variable name="digits" as="xs:string" select="string($value * repair:ten-to(-$exponent))"/>
    <xsl:variable name="zeros" as="xs:string"
        select="repair:zeros(($places + $exponent, 0)[1] - string-length(substring-after($digits, '.')))"/>
    <xsl:sequence select="$digits || '.'[$zeros and not(contains($digits, '.'))] || $zeros || ('E' || $exponent)[$scientific]"/>
  </xsl:function>

  <xsl:function name="repair:magnitude" as="xs:integer">
    <xsl:param name="value" as="xs:decimal"/>
    <xsl:sequence select="if ($value = 0) then 0 else xs:integer(floor(math:log10(abs($value))))"/>
  </xsl:function>

  <xsl:function name="repair:ten-to" as="xs:decimal">
    <xsl:param name="power" as="xs:integer"/>
    <xsl:sequence select="
        if ($power = 0) then 1
        else xs:decimal(if ($power gt 0) then '1' || repair:zeros($power) else '.' || repair:zeros(-1 - $power) || '1')"/>
  </xsl:function>

  <xsl:function name="repair:zeros" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="string-join((1 to $count) ! '0')"/>
  </xsl:function>

</xsl:stylesheet>
