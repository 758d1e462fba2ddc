<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the code of a unit where its spelling is sure or the user states it, and nothing disagrees. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="repair:unit" as="map(*)*">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <xsl:variable name="unit" as="element()" select="$node/ancestor-or-self::*[1]"/>
    <xsl:variable name="clues" as="node()*" select="repair:clues($unit)"/>
    <!-- A code, a uom attribute or text is replaced, so it must be understood. A title or a link stays. -->
    <xsl:variable name="source" as="node()?" select="
        (if ($clues[1][not(repair:is-label(.))]) then $clues[1] else $clues)[repair:sure-reading(.)][1]"/>
    <xsl:variable name="written" as="xs:string" select="normalize-space($clues[1])"/>
    <xsl:sequence select="
        if (repair:stated-clue($unit) or not($written) or not(f:has-ucum-functions())) then ()
        else if ($source) then repair:write-unit($unit, $id, $source, repair:sure-reading($source))
        else repair:hint($unit, $id, $written, 'The unit ' || f:quote($written)
          || ' has no sure code; if you know it, give '
          || repair:assume-unit-option($written, repair:readings($written)[not(repair:code-fault(.))][1]) || '.')"/>
  </xsl:function>

  <!-- As a title or a link, a number is a key, a word in braces names no unit, and a capital is as likely to be the
       symbol of a property, as H is of a level and T of a temperature. -->
  <xsl:function name="repair:sure-reading" as="xs:string?">
    <xsl:param name="clue" as="node()"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($clue)"/>
    <xsl:sequence select="$text[not(repair:is-label($clue) and matches(., '^([0-9./+\-]+|\{.*\}|[A-IM-UX-Z])$'))]
        ! repair:sure-code(.)"/>
  </xsl:function>

  <xsl:function name="repair:stated-unit" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
        for $clue in $element[@uom or repair:name(.) = ('ts:uom', 'swe:uom')] ! repair:stated-clue(.)
        return repair:write-unit($element, 'unit-of-measure', $clue, $repair:stated-units(normalize-space($clue)))"/>
  </xsl:function>

  <xsl:function name="repair:write-unit" as="map(*)*">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="source" as="node()"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="old" as="xs:string" select="normalize-space($source)"/>
    <xsl:variable name="edits" as="map(*)*" select="repair:set-code($unit, $code)"/>
    <xsl:variable name="dissent" as="node()?" select="(
        repair:clues($unit)[not(repair:is-label(.))]
          [not(repair:readings(normalize-space()) => exists() or . is $source)],
        repair:dissent($unit, $code),
        repair:peers($unit)[repair:is-label($source)] ! repair:dissent(., $code))[1]"/>
    <xsl:sequence select="
        if (empty($edits)) then ()
        else if ($dissent)
        then repair:remark(false(), $unit, $id, $old, 'The unit is given as ' || f:quote($old) || ' and as '
          || f:quote(normalize-space($dissent)) || '; correct the one that is wrong.')
        else ($edits, repair:remark(true(), $unit, $id, $old,
          if ($source is $unit/@code or local-name($unit) ne 'uom') then repair:is-now($source, $code)
          else 'The unit ' || f:quote($old) || ' is now in code=' || f:quote($code) || '.'))"/>
  </xsl:function>

  <!-- The other statements of the same unit: on the same point, or among the defaults and the range. -->
  <xsl:function name="repair:peers" as="element()*">
    <xsl:param name="uom" as="element()"/>
    <xsl:variable name="holder" as="element()?" select="$uom/parent::*/parent::*"/>
    <xsl:variable name="series" as="element()?" select="f:series-of($uom)"/>
    <xsl:sequence select="(
        if ($holder/(self::*:defaultPointMetadata | self::*:defaultMetadata))
        then (f:facts($series)?defaults/*:uom, $series[f:is-domain-range(.)]/gml:rangeSet/gml:QuantityList)
        else $holder/self::*:metadata/parent::*:MeasurementTVP/(*:value | *:metadata/*/*:uom)) except $uom"/>
  </xsl:function>

</xsl:stylesheet>
