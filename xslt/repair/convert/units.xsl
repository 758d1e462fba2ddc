<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks that the units of a series are known and agree, and writes the new ones. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="repair:units-of-values" as="element()*">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:sequence select="($parts?list, $parts?array, $parts?member)[@uom], $parts?unit, $parts?value[@uom],
        $parts?field/swe:uom"/>
  </xsl:function>

  <xsl:function name="repair:default-units" as="element()*">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:sequence select="repair:children($parts?default-block, 'ts:uom')"/>
  </xsl:function>

  <!-- What a point says of its own unit, which overrides the default. -->
  <xsl:function name="repair:own-units" as="element()*">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="$value[@uom], repair:children($value/../*:metadata/*, 'ts:uom')"/>
  </xsl:function>

  <xsl:function name="repair:check-units" as="item()*">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="units" as="element()*"/>
    <xsl:variable name="defaults" as="element()*" select="repair:default-units($parts)"/>
    <xsl:sequence select="
        $series[empty($units)] ! repair:leave(., 'states no unit'),
        $series[f:is-domain-range(.)][empty(($parts?list, $parts?array))]
          ! repair:leave(., 'has no list of values'),
        $units ! (repair:check-unit(., 'is in '), repair:check-target(.)),
        repair:check-agreement($defaults, 'a default unit of '),
        ($parts?value, $parts?field) ! repair:check-agreement((repair:own-units(.), swe:uom), 'a value in '),
        for $n in 1 to count($parts?list) return
          repair:check-agreement(($parts?list[$n][@uom], $parts?field[$n]/swe:uom, $defaults), 'a list in '),
        $parts?list[last() = 1][@uom] ! (for $field in $parts?field
          return repair:check-agreement((., $field/swe:uom), 'a list in '))"/>
  </xsl:function>

  <xsl:function name="repair:check-unit" as="item()*">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="lead" as="xs:string"/>
    <xsl:variable name="code" as="xs:string" select="repair:code($unit)"/>
    <xsl:variable name="written" as="xs:string" select="normalize-space(repair:clues($unit)[1])"/>
    <xsl:variable name="option" as="xs:string"
        select="repair:assume-unit-option($written, repair:readings($written)[not(repair:code-fault(.))][1])"/>
    <xsl:sequence select="(
        if ($code = '') then 'a unit that is not given as a UCUM code'
          || $written[.] ! (' but as ' || f:quote(.) || '; state what that means, as in ' || $option)
        else if (not(f:is-ucum($code)))
        then f:quote($code) || ', which is not a UCUM code' || f:unit-advice($code) || ', or give ' || $option
        else if (f:is-false-friend($code))
        then f:quote($code) || ', which in UCUM means ' || f:false-friend-advice($code) || ', or give ' || $option
        else repair:dissent($unit, $code) ! (f:quote($code) || repair:in-point(.) || ', but the same element says '
          || f:quote(normalize-space()) || '; correct the one that is wrong')) ! repair:leave($unit, $lead || .)"/>
  </xsl:function>

  <xsl:function name="repair:check-target" as="item()*">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="code" as="xs:string" select="repair:code($unit)"/>
    <xsl:sequence select="(
        if (not(f:is-commensurable($code, $to))) then f:named-unit($code) || ', which measures something else'
        else if (repair:counts-equivalents($code) ne repair:counts-equivalents($to))
        then f:quote($code) || ', and converting between equivalents and moles needs the charge of the ion'
        else if (repair:target($code)) then ()
        else if (empty(repair:annotations($code)))
        then f:quote($code) || ', which does not say that it is what the annotation of ' || f:quote($to)
          || ' says; convert'
             || ' without it, or state it with --assume-unit'
        else if (empty(repair:annotations($to)))
        then f:quote($code) || ', whose annotations have no sure place in ' || f:quote($to)
          || '; write them in the new unit'
        else f:quote($code) || ', whose annotation differs from that of ' || f:quote($to)
          || ', so it may measure something else')
        ! repair:leave($unit, 'is in ' || .)"/>
  </xsl:function>

  <!-- UCUM takes an equivalent for a mole, which is true of some ions only. -->
  <xsl:function name="repair:counts-equivalents" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="matches(replace($code, '\{[^}]*\}', ''), 'eq([^a-z_]|$)')"/>
  </xsl:function>

  <xsl:function name="repair:check-agreement" as="item()*">
    <xsl:param name="units" as="element()*"/>
    <xsl:param name="lead" as="xs:string"/>
    <xsl:if test="$units[2]">
      <xsl:variable name="first" as="xs:string" select="repair:code($units[1])"/>
      <xsl:variable name="annotated" as="xs:string?" select="($units ! repair:code(.))[contains(., '{')][1]"/>
      <xsl:sequence select="for $unit in tail($units), $code in repair:code($unit) return
          if (repair:is-same-unit($code, $first) and (not(contains($code, '{'))
              or deep-equal(repair:annotations($code), repair:annotations($annotated)))) then ()
          else repair:leave($unit, 'has ' || $lead || f:quote($first) || repair:in-point($unit) || ' but declares '
                                   || f:quote($code) || '; give both the same unit')"/>
    </xsl:if>
  </xsl:function>

  <!-- An uncertainty in a unit of its own kind, such as %, is relative, and holds in any unit. -->
  <xsl:function name="repair:is-absolute" as="xs:boolean">
    <xsl:param name="margin" as="element()"/>
    <xsl:param name="codes-of-values" as="xs:string*"/>
    <xsl:variable name="code" as="xs:string" select="repair:code($margin/swe:uom[1])"/>
    <xsl:sequence select="
        $margin[swe:value][not(swe:uom)] ! repair:leave(., 'has an uncertainty without a unit' || repair:in-point(.)),
        $margin[$code or swe:value]/swe:uom ! repair:check-unit(., 'has an uncertainty in '),
        repair:check-agreement($margin/swe:uom, 'an uncertainty in '),
        ($code = $codes-of-values or f:is-commensurable($code, $to) and not(f:is-commensurable($code, '1')))
          and exists(repair:target($code))"/>
  </xsl:function>

  <!-- Annotations -->

  <xsl:function name="repair:annotations" as="xs:string*">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="ucum:annotations($code)" use-when="function-available('ucum:annotations')"/>
  </xsl:function>

  <!-- The new unit for a code, with the code's annotations: ug{N}/L for mg{N}/L. Nothing if they differ from those of
       the new unit, or have no place in it. -->
  <xsl:function name="repair:target" as="xs:string?" cache="yes">
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="terms" as="xs:string*" select="tokenize($to, '/')"/>
    <!-- Those of each term between slashes. A slash within an annotation is hidden meanwhile. -->
    <xsl:variable name="marks" as="xs:string*" select="
        tokenize(string-join(analyze-string($code, '\{[^}]*\}')/* ! (
          if (self::*:match) then translate(., '/', ' ') else replace(., '[^/]', ''))), '/') ! translate(., ' ', '/')"/>
    <xsl:sequence select="
        if (deep-equal(repair:annotations($code), repair:annotations($to))) then $to
        else if (contains($to, '{')) then ()
        else (if (count($marks) = count($terms)) then string-join(for-each-pair($terms, $marks, concat#2), '/')
              else if (empty(tail($marks)[.])) then string-join((head($terms) || head($marks), tail($terms)), '/')
              else if (empty($marks[position() lt last()][.])) then $to || $marks[last()]
              else ())[repair:is-same-unit(., $to)]"/>
  </xsl:function>

  <!-- Edits -->

  <!-- A title or a link beside a code names the old unit too. -->
  <xsl:function name="repair:new-unit" as="map(*)*">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="old" as="xs:string" select="repair:code($unit)"/>
    <xsl:variable name="new" as="xs:string" select="repair:target($old)"/>
    <xsl:sequence select="repair:set-code($unit, $new),
        $unit[$old ne $new] ! (
          @xlink:title ! repair:set(., if (. = $old) then $new else f:ucum-name($new)),
          @xlink:href ! repair:set-attribute($unit, node-name(),
            substring-before(., '/uom/UCUM/')[.] ! (. || '/uom/UCUM/0/' || encode-for-uri($new))))"/>
  </xsl:function>

</xsl:stylesheet>
