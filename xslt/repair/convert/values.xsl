<?xml version="1.0" encoding="UTF-8"?>
<!-- Converts the numbers of a series, but for those that mark a gap. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:err="http://www.w3.org/2005/xqt-errors"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- A total of 0 is 0 in any unit, so it cannot be converted as a point on a scale with another origin. -->
  <xsl:function name="repair:check-totals" as="item()*">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="codes" as="xs:string*"/>
    <xsl:variable name="marks" as="element()*" select="
        $series/*[local-name() ne 'point']/descendant-or-self::*[lower-case(local-name()) = 'cumulative']
          [lower-case(normalize-space()) = ('true', '1', 'yes')],
        ($series, $parts?block)/descendant::*[@xlink:href or @xlink:title or not(*)]
          [matches(local-name(), '^interp', 'i') or repair:name(.) ! starts-with(., 'ts:')
            and contains(@xlink:href, 'nterpolation')]
          [(@xlink:href, @xlink:title, ., f:content(.))[matches(., 'total|cumul|(^|[^a-z])sum($|[^a-z])', 'i')]]"/>
    <xsl:sequence select="for $code in $codes[not(repair:is-same-unit(., $to))][not(f:convert(0, ., $to) = 0)][1] return
        $marks[1] ! repair:leave(., 'holds totals, as its ' || local-name() || ' says, and a total in '
          || f:quote($code)
          || ' cannot be converted to ' || f:quote($to) || ', whose scale starts elsewhere')"/>
  </xsl:function>

  <xsl:function name="repair:check-gaps" as="item()*">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="margins" as="element()*"/>
    <xsl:param name="gaps" as="xs:double*"/>
    <xsl:variable name="holders" as="element()*" select="
        ($parts?value, $parts?member)[not(repair:has-nil-reason(.))], $parts?list,
        $margins/swe:value[not(repair:is-among(., repair:nil-values(..)))]"/>
    <xsl:sequence select="
        for $suspect in repair:suspects(($holders ! tokenize(.))[not(repair:is-among(., $gaps))], $holders)[1] return
        $holders[tokenize(.) = $suspect][1] ! repair:leave(., 'has the value ' || f:quote($suspect)
          || repair:in-point(.)
          || ', which looks like the mark of a gap; give --no-data ' || $suspect
          || ' if it is one, or --no-data none if it was measured')"/>
  </xsl:function>

  <xsl:function name="repair:new-values" as="map(*)*">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="gaps" as="xs:double*"/>
    <xsl:variable name="default" as="element()?" select="repair:default-units($parts)[1]"/>
    <xsl:sequence select="
        $parts?value[not(repair:is-explained-gap(.))] ! repair:new-numbers(., (repair:own-units(.), $default)[1],
          false(), $gaps),
        ($parts?list, $parts?member[not(repair:is-explained-gap(.))])
          ! repair:new-numbers(., (., ancestor::gml:ValueArray[1] intersect $parts?array)[@uom][1], false(), $gaps)"/>
  </xsl:function>

  <xsl:function name="repair:is-explained-gap" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="repair:has-nil-reason($value) and $value castable as xs:double"/>
  </xsl:function>

  <xsl:function name="repair:new-component" as="map(*)*">
    <xsl:param name="component" as="element()"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:param name="gaps" as="xs:double*"/>
    <xsl:sequence select="$component/(swe:value | swe:constraint/*/(swe:value | swe:interval))
        ! repair:new-numbers(., $component/swe:uom[1], $is-difference, $gaps)"/>
  </xsl:function>

  <!-- Its bounds are converted even where a gap marker has the same number. -->
  <xsl:function name="repair:is-interval" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element[self::swe:interval or parent::swe:QuantityRange])"/>
  </xsl:function>

  <xsl:function name="repair:new-numbers" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="unit" as="element()?"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:param name="gaps" as="xs:double*"/>
    <xsl:variable name="old" as="xs:string" select="normalize-space($element)"/>
    <xsl:variable name="code" as="xs:string" select="repair:code($unit)"/>
    <xsl:choose>
      <xsl:when test="$old = ''"/>
      <xsl:when test="empty($unit)">
        <xsl:sequence select="repair:leave($element, 'has a value without a unit, ' || f:quote($old)
            || repair:in-point($element))"/>
      </xsl:when>
      <xsl:when test="repair:is-same-unit($code, $to)"/>
      <xsl:when test="$element/*">
        <xsl:sequence select="repair:leave($element, 'has an element within the value ' || f:quote($old))"/>
      </xsl:when>
      <xsl:when test="f:is-null($element)">
        <xsl:sequence select="$element[repair:may-be-value($old) and not(repair:is-among($old, $gaps))]
            ! repair:leave(.,
            'has the value ' || f:quote($old) || repair:in-point(.)
              || ', which is marked as nil; remove the one or the other')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="words" as="xs:string*" select="
            (if ($element/self::gml:QuantityList or repair:is-interval($element)) then tokenize($old) else $old)
            ! repair:new-word($element, ., $code, $is-difference, $gaps[not(repair:is-interval($element))])"/>
        <!-- A scale such as that of pH runs backwards. -->
        <xsl:variable name="new" as="xs:string" select="string-join(
            if (repair:is-interval($element) and count($words) = 2 and number($words[1]) gt number($words[2]))
            then reverse($words) else $words, ' ')"/>
        <xsl:sequence select="$new[. ne $old] ! repair:set-text($element, .)"/>
        <!-- How to convert the values that this one stands for. -->
        <xsl:sequence select="$element[f:count(.) gt 1] ! map {'kind': 'conversion', 'element': $element,
            'from': $code, 'to': $to, 'gaps': $gaps, 'function': function($word as xs:string) as xs:string? {
              $word[repair:is-number(.)] ! repair:new-number(., $code, $to, $is-difference)}}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="repair:new-word" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:param name="gaps" as="xs:double*"/>
    <xsl:variable name="fault" as="function(*)" select="function($reason) {
        repair:leave($element, 'has the value ' || f:quote($word) || ', which ' || $reason
          || repair:in-point($element))}"/>
    <xsl:try select="
        if ($word = 'NaN' or repair:is-among($word, $gaps)) then $word
        else if (repair:is-number($word)) then repair:convert-number($word, $code, $to, $is-difference) ! (
          if (not(repair:is-among(., $gaps))) then .
          else (repair:require-earlier-points($element), $fault('would become ' || . || ', the mark of a gap')))
        else if ($word = ('INF', '+INF', '-INF'))
          then string(repair:convert(xs:double($word), $code, $to, $is-difference))
        else if ($element/self::gml:QuantityList and repair:is-reason($word)) then $word
        else if ($word castable as xs:double) then (repair:require-earlier-points($element), $fault('is out of range'))
        else $fault('is not a number')">
      <xsl:catch errors="ucum:*" select="repair:require-earlier-points($element),
          repair:leave($element, 'has a number that cannot be converted'
          || repair:in-point($element) || ': ' || replace($err:description, '\.$', ''))"/>
    </xsl:try>
  </xsl:function>

  <!-- In a list, a word or a URI is the reason for a null. -->
  <xsl:function name="repair:is-reason" as="xs:boolean" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="matches($word, '^(#|[A-Za-z]+:)') or matches($word, '^[A-Za-z][^0-9]*$')
        and not(repair:may-be-unit($word))"/>
  </xsl:function>

</xsl:stylesheet>
