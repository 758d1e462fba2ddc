<?xml version="1.0" encoding="UTF-8"?>
<!-- What a document says of a unit, in the several places that it may, and whether those statements agree. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- What the publisher's spellings mean: a map, or strings such as "ft3/s=[ft_i]3/s;deg C=Cel". -->
  <xsl:param name="assume-unit" as="item()*" select="()"/>

  <xsl:variable name="repair:stated-units" as="map(xs:string, xs:string)"
      select="repair:pairs($assume-unit, 'assume-unit', 'WRITTEN=CODE')"/>

  <!-- The key ends at the last = that is not within an annotation, since a link may hold one too. -->
  <xsl:function name="repair:pairs" as="map(xs:string, xs:string)">
    <xsl:param name="given" as="item()*"/>
    <xsl:param name="parameter" as="xs:string"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="pair" as="xs:string" select="'^(.+)=(([^={}]|\{[^{}]*\})+)$'"/>
    <xsl:sequence select="map:merge($given ! (
        if (. instance of map(*))
        then map:for-each(., function($key, $value) {map:entry(normalize-space($key), normalize-space($value))})
        else tokenize(., ';') ! normalize-space()[.] ! (
          if (matches(., $pair))
          then map:entry(normalize-space(replace(., $pair, '$1')), normalize-space(replace(., $pair, '$2')))
          else error(xs:QName('repair:option'), f:quote(.) || ' is not ' || $form || ', which ' || $parameter
            || ' takes.'))))"/>
  </xsl:function>

  <xsl:function name="repair:check-stated-units" as="item()*">
    <xsl:sequence select="$repair:stated-units?* ! repair:code-fault(.) ! error(xs:QName('repair:option'), .)"/>
  </xsl:function>

  <!-- Why a code that the user gave cannot be written. -->
  <xsl:function name="repair:code-fault" as="xs:string?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="
        if (not(f:is-ucum($code))) then f:quote($code) || ' is not a UCUM code' || f:unit-advice($code) || '.'
        else if (f:is-false-friend($code)) then 'In UCUM ' || f:quote($code) || ' means '
          || f:false-friend-advice($code) || '.'
        else if (contains($code, ':')) then f:quote($code) || ' has a colon, which the schemas do not allow in a unit.'
        else ()"/>
  </xsl:function>

  <!-- The places in which a uom element, or an element with a uom attribute, names its unit; the weightiest first. -->
  <xsl:function name="repair:clues" as="node()*">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="(if (local-name($unit) = 'uom')
        then $unit ! (@code, @uom, .[not(*)], @xlink:title, @xlink:href)
                           else $unit/@uom)[normalize-space()]"/>
  </xsl:function>

  <!-- The clue whose meaning the user has stated. A title or a link does not overrule a code. -->
  <xsl:function name="repair:stated-clue" as="node()?">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="clues" as="node()*" select="repair:clues($unit)"/>
    <xsl:sequence select="(if ($clues[1][not(repair:is-label(.))]) then $clues[1] else $clues)
        [map:contains($repair:stated-units, normalize-space())][1]"/>
  </xsl:function>

  <xsl:function name="repair:is-label" as="xs:boolean">
    <xsl:param name="clue" as="node()"/>
    <xsl:sequence select="$clue instance of attribute(xlink:title) or $clue instance of attribute(xlink:href)"/>
  </xsl:function>

  <!-- The code that the user states for a unit, or else the one that it gives. Empty if it gives none. -->
  <xsl:function name="repair:code" as="xs:string">
    <xsl:param name="unit" as="element()?"/>
    <xsl:sequence select="string((
        $unit[map:size($repair:stated-units) gt 0] ! repair:stated-clue(.) ! $repair:stated-units(normalize-space()),
        f:unit-code($unit))[1])"/>
  </xsl:function>

  <!-- Puts a code where it belongs, and takes it from where it does not. -->
  <xsl:function name="repair:set-code" as="map(*)*">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="
        if (local-name($unit) ne 'uom') then $unit/@uom[. ne $code] ! repair:set(., $code)
        else ($unit/@uom ! repair:set-attribute($unit, node-name(), ()),
              $unit[not(*)][normalize-space()] ! repair:set-text(., ''),
              $unit[not(@code = $code)] ! repair:set-attribute(., QName('', 'code'), $code))"/>
  </xsl:function>

  <xsl:function name="repair:assume-unit-option" as="xs:string">
    <xsl:param name="written" as="xs:string"/>
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="'--assume-unit ''' || replace($written || '=' || ($code, 'CODE')[1], '''', '''\\''''')
        || ''''"/>
  </xsl:function>

  <!-- Every unit that a text may name. A bare number is a key, and names none. -->
  <xsl:function name="repair:readings" as="xs:string*" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (map:contains($repair:stated-units, $text)) then $repair:stated-units($text)
        else if (matches($text, '^[0-9./+\-]*$')) then ()
        else ($text[f:is-ucum(.)], f:ucum-replacements($text))"/>
  </xsl:function>

  <!-- The units like a given one that are named by the first part of a text to name any: "feet above datum", "Stage
       (ft)", ".../units/feet". -->
  <xsl:function name="repair:readings-within" as="xs:string*" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="like" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="subsequence(tokenize($text), 1, 8)"/>
    <xsl:variable name="parts" as="xs:string*" select="
        if (matches($text, '^(#|[a-z]+:[^ ]*$)')) then tokenize($text, '[/:#=]')[.][last()]
        else (reverse(1 to count($words)) ! string-join(subsequence($words, 1, .), ' '),
              tail(tokenize($text, '[(),\[\]]| in ')) ! normalize-space())"/>
    <xsl:sequence select="($text, $parts)[repair:readings(.)[f:is-commensurable(., $like)] => exists()][1]
        ! repair:readings(.)[f:is-commensurable(., $like)]"/>
  </xsl:function>

  <!-- Whether a text names a unit, and not this one. Kinds of foot and of year go by one name. A title may also be the
       letter of a property, as H is of a level, or be loose, as "ppm" is for mg/L and "degrees" for Cel. -->
  <xsl:function name="repair:contradicts" as="xs:boolean" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="alike" as="xs:string*" select="repair:readings-within($text, $code)"/>
    <xsl:sequence select="
        if ($text = ($code, f:ucum-name($code))) then false()
        else if (exists($alike)) then not($alike[abs(f:convert(1, ., $code) - 1) lt 0.001] => exists())
        else not(matches($text, '^[A-Z]$'))
             and exists(repair:readings($text)[1][not(f:is-commensurable(., '1') or . = 'deg')])"/>
  </xsl:function>

  <xsl:function name="repair:dissent" as="node()?">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="repair:clues($unit)[repair:contradicts(normalize-space(), $code)][1]"/>
  </xsl:function>

  <xsl:function name="repair:is-same-unit" as="xs:boolean?">
    <xsl:param name="a" as="xs:string"/>
    <xsl:param name="b" as="xs:string"/>
    <xsl:sequence select="ucum:is-equivalent($a, $b)" use-when="function-available('ucum:is-equivalent')"/>
  </xsl:function>

  <xsl:function name="repair:sure-code" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence use-when="function-available('ucum:sure-replacement')"
        select="(if (ucum:is-valid($text)) then $text else ucum:sure-replacement($text))[not(repair:code-fault(.))]"/>
  </xsl:function>

</xsl:stylesheet>
