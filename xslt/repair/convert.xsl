<?xml version="1.0" encoding="UTF-8"?>
<!-- Converts each series that can be to one unit: wholly, or not at all. Run it from the rule bundle, which has the
     compiled rules, with the tsmlcheck functions registered. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:err="http://www.w3.org/2005/xqt-errors"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:import href="../../tsmlcheck.xsl"/>
  <xsl:include href="edits.xsl"/>
  <xsl:include href="numbers.xsl"/>

  <!-- The UCUM code to convert to. -->
  <xsl:param name="to" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:sequence select="repair:target-fault() ! error(xs:QName('repair:unit'), .)"/>
    <xsl:variable name="plans" as="map(*)*" select="repair:without-conflicts($all-series ! repair:plan(.))"/>
    <xsl:variable name="notes" as="map(*)*" select="$plans ! repair:note(?done, ?series, 1,
        'Series' || ?series/@gml:id ! (' ' || f:quote(.)) || ' ' || ?outcome || '.')"/>
    <xsl:if test="not($repair:plan-only) and empty($plans[?done])">
      <xsl:sequence select="error(xs:QName('repair:nothing-converted'), string-join(
          ('No series can be converted to ' || f:quote($to) || '.', $notes?message), ' '))"/>
    </xsl:if>
    <xsl:call-template name="repair:deliver">
      <xsl:with-param name="edits" as="map(*)*">
        <!-- Series may share a range type or an uncertainty. -->
        <xsl:for-each-group select="$plans?edits" group-by="generate-id(?element) || ' ' || ?attribute">
          <xsl:sequence select="."/>
        </xsl:for-each-group>
      </xsl:with-param>
      <xsl:with-param name="notes" select="$notes"/>
      <xsl:with-param name="verb" select="'converted'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="repair:target-fault" as="xs:string?">
    <xsl:sequence select="
        if (not(f:has-ucum-functions()))
        then 'Converting needs the tsmlcheck functions; put the tsmlcheck jar on the class path, and register them.'
        else if (not(f:is-ucum($to))) then f:quote($to) || ' is not a UCUM code' || f:unit-advice($to) || '.'
        else if (f:is-false-friend($to)) then 'In UCUM ' || f:quote($to) || ' means ' || f:false-friend-advice($to) || '.'
        else if (contains($to, ':')) then f:quote($to) || ' has a colon, which the schemas do not allow in a unit.'
        else ()"/>
  </xsl:function>

  <!-- The edits for a series, or none; and the outcome, which follows the series' name in a sentence. -->
  <xsl:function name="repair:plan" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:try select="repair:conversion($series)">
      <xsl:catch errors="repair:left" select="repair:left($series, $err:description)"/>
      <xsl:catch errors="ucum:*"
          select="repair:left($series, 'has a number that cannot be converted: ' || replace($err:description, '\.$', ''))"/>
    </xsl:try>
  </xsl:function>

  <xsl:function name="repair:left" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="map {'series': $series, 'done': false(), 'outcome': $reason}"/>
  </xsl:function>

  <!-- Gives up the series in hand. -->
  <xsl:function name="repair:leave" as="item()*">
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="error(xs:QName('repair:left'), $reason)"/>
  </xsl:function>

  <xsl:function name="repair:conversion" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="points" as="element()*" select="$series/*:point/*:MeasurementTVP"/>
    <xsl:variable name="metadata" as="element()*" select="f:facts($series)?defaults, $points/*:metadata/*"/>
    <xsl:variable name="range" as="element()*" select="repair:range($series)"/>
    <xsl:variable name="fields" as="element()*" select="repair:range-types($series)/f:content(.)/self::swe:Quantity"/>
    <xsl:variable name="units" as="element()*"
        select="$range[@uom], $metadata/*:uom, $points/*:value[@uom], $fields/swe:uom"/>
    <xsl:variable name="codes" as="xs:string*" select="distinct-values($units ! repair:code(.))"/>
    <xsl:variable name="obstacle" as="xs:string?" select="
        if ((f:facts($series)?kind, f:kind-of-range($series)) = 'categorical') then 'is categorical'
        else (repair:range-obstacle($series, $range), repair:link-obstacle($series), 'states no unit'[empty($units)],
              $codes ! repair:code-obstacle(., 'is in '),
              $codes[not(f:is-commensurable(., $to))] ! ('is in ' || f:named-unit(.) || ', which measures something else'),
              repair:contradiction($series))[1]"/>
    <xsl:choose>
      <xsl:when test="$obstacle">
        <xsl:sequence select="repair:left($series, $obstacle)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="uncertainties" as="element()*"
            select="($metadata/(*:accuracy | *:uncertainty)/f:content(.))[repair:is-absolute(., $codes)]"/>
        <xsl:variable name="edits" as="map(*)*" select="
            $units ! repair:new-unit(.),
            $points ! (let $unit := f:point-unit(.) return *:value ! repair:new-numbers(., $unit, false())),
            $range[self::gml:QuantityList or self::gml:Quantity]
              ! repair:new-numbers(., (@uom, ancestor::gml:ValueArray[1]/@uom)[1], false()),
            $fields ! repair:new-component(., false()),
            $uncertainties ! (swe:uom ! repair:new-unit(.), repair:new-component(., true()))"/>
        <xsl:sequence select="map {'series': $series, 'done': true(), 'edits': $edits, 'outcome':
            if (empty($edits)) then 'is in ' || f:quote($to) || ' already'
            else 'was in ' || string-join($codes ! f:quote(.), ' and ') || ' and is now in ' || f:quote($to)
                 || ' (' || f:counted(f:point-count($series), 'point') || ')'}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The parts of a series -->

  <!-- The lists and arrays of a domain-range series, and the members of the arrays. -->
  <xsl:function name="repair:range" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="$series/gml:rangeSet/* ! (., self::gml:ValueArray ! f:members(.))"/>
  </xsl:function>

  <xsl:function name="repair:range-types" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="$series/gmlcov:rangeType ! (., f:content(.)/swe:field)"/>
  </xsl:function>

  <!-- The properties that may link to units or numbers of a series, instead of holding them. -->
  <xsl:function name="repair:links" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="defaults" as="element()*"
        select="($series, $series/*:metadata/(. | gmlcov:Extension)/*:TimeseriesMetadataExtension) ! *:defaultPointMetadata"/>
    <xsl:variable name="metadata" as="element()*" select="$defaults, $series/*:point/*/*:metadata"/>
    <xsl:sequence select="($series/*:point, $metadata, $metadata/*/(*:accuracy | *:uncertainty),
        repair:range-types($series), $series/gml:rangeSet/*/gml:valueComponent)[@xlink:href][not(*)]"/>
  </xsl:function>

  <xsl:function name="repair:code" as="xs:string">
    <xsl:param name="unit" as="element()?"/>
    <xsl:sequence select="string(f:unit-code($unit))"/>
  </xsl:function>

  <!-- An uncertainty in a unit of its own kind, such as %, is relative, and holds in any unit. -->
  <xsl:function name="repair:is-absolute" as="xs:boolean">
    <xsl:param name="uncertainty" as="element()"/>
    <xsl:param name="codes-of-values" as="xs:string*"/>
    <xsl:variable name="code" as="xs:string" select="repair:code($uncertainty/swe:uom[1])"/>
    <xsl:variable name="obstacle" as="xs:string?"
        select="repair:code-obstacle($code, 'has an uncertainty in ')[$code or $uncertainty/swe:value]"/>
    <xsl:sequence select="
        if ($obstacle) then repair:leave($obstacle)
        else $code = $codes-of-values or f:is-commensurable($code, $to) and not(f:is-commensurable($code, '1'))"/>
  </xsl:function>

  <!-- What keeps a series from being converted -->

  <xsl:function name="repair:code-obstacle" as="xs:string?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="lead" as="xs:string"/>
    <xsl:sequence select="(
        if ($code = '') then 'a unit that is not given as a UCUM code; &quot;tsmlcheck fix&quot; may be able to add it'
        else if (not(f:is-ucum($code))) then f:quote($code) || ', which is not a UCUM code' || f:unit-advice($code)
        else if (f:is-false-friend($code)) then f:quote($code) || ', which in UCUM means ' || f:false-friend-advice($code)
        else ()) ! ($lead || .)"/>
  </xsl:function>

  <xsl:function name="repair:range-obstacle" as="xs:string?">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="range" as="element()*"/>
    <xsl:sequence select="$range[not(self::gml:QuantityList or self::gml:Quantity or self::gml:Null
                                     or self::gml:valueComponent or self::gml:ValueArray and ../.. is $series)][1]
        ! ('has values in a ' || local-name() || '; only a QuantityList or a ValueArray of quantities is converted')"/>
  </xsl:function>

  <!-- The rules do not follow a link to a point or its metadata, so the unit that they see may not be the true one. -->
  <xsl:function name="repair:link-obstacle" as="xs:string?">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="repair:links($series)[
          not(f:is-at-hand(.)) and not(self::*:accuracy or self::*:uncertainty)
          or (self::*:point or self::*:metadata or self::*:defaultPointMetadata)
             and f:content(.)/(descendant-or-self::*:MeasurementTVP | *:uom | *:accuracy | *:uncertainty)][1]
        ! ('has its ' || local-name() || ' behind the link ' || f:quote(f:href(.)) || '; write it in place')"/>
  </xsl:function>

  <xsl:function name="repair:contradiction" as="xs:string?">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="(
        for $list in $series/gml:rangeSet/gml:QuantityList[@uom],
            $declared in (f:range-type-unit($list), f:facts($series)?defaults/*:uom ! repair:code(.))
        return ('has a list in ' || f:quote($list/@uom) || ' but declares ' || f:quote($declared) || '; give both the same unit')
               [not(repair:is-same-unit($list/@uom, $declared))])[1]"/>
  </xsl:function>

  <!-- What a series that is left links to must stay as it is, so any series that would change it is left too. -->
  <xsl:function name="repair:without-conflicts" as="map(*)*">
    <xsl:param name="plans" as="map(*)*"/>
    <xsl:variable name="left" as="element()*" select="$plans[not(?done)]?series"/>
    <xsl:variable name="kept" as="map(xs:string, xs:boolean)" select="map:merge(
        (($left/repair:links(.)/f:content(.)/descendant-or-self::*) ! generate-id(), $left ! generate-id()) ! map:entry(., true()))"/>
    <xsl:variable name="revised" as="map(*)*" select="$plans ! (
        if (exists($left) and ?edits?element[$kept(generate-id()) or $kept(generate-id(f:series-of(.)))])
        then repair:left(?series, 'shares a unit, through a link, with a series that cannot be converted') else .)"/>
    <xsl:sequence select="if (count($revised[not(?done)]) = count($left)) then $plans else repair:without-conflicts($revised)"/>
  </xsl:function>

  <!-- Edits -->

  <xsl:function name="repair:is-same-unit" as="xs:boolean?">
    <xsl:param name="a" as="xs:string"/>
    <xsl:param name="b" as="xs:string"/>
    <xsl:sequence select="ucum:is-equivalent($a, $b)" use-when="function-available('ucum:is-equivalent')"/>
  </xsl:function>

  <!-- A title or a link beside a code names the old unit too. -->
  <xsl:function name="repair:new-unit" as="map(*)*">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="old" as="xs:string" select="repair:code($unit)"/>
    <xsl:if test="$old ne $to">
      <xsl:sequence select="$unit/(@code | @uom) ! repair:set(., $to),
          $unit/@xlink:title ! repair:set(., if (. = $old) then $to else f:ucum-name($to)),
          $unit/@xlink:href ! repair:set-attribute($unit, node-name(),
            substring-before(., '/uom/UCUM/')[.] ! (. || '/uom/UCUM/0/' || encode-for-uri($to)))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="repair:new-component" as="map(*)*">
    <xsl:param name="component" as="element()"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:sequence select="
        $component/(swe:constraint | swe:nilValues)[f:href(.)][not(*)]
          ! repair:leave('has its ' || local-name() || ' behind the link ' || f:quote(f:href(.)) || '; write it in place'),
        $component/(swe:value | swe:constraint/*/(swe:value | swe:interval) | swe:nilValues/*/swe:nilValue)
          ! repair:new-numbers(., $component/swe:uom[1]/@code, $is-difference)"/>
  </xsl:function>

  <xsl:function name="repair:new-numbers" as="map(*)?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="unit" as="xs:string?"/>
    <xsl:param name="is-difference" as="xs:boolean"/>
    <xsl:variable name="is-list" as="xs:boolean" select="exists($element[self::gml:QuantityList or self::swe:interval])"/>
    <xsl:variable name="old" as="xs:string" select="normalize-space($element)"/>
    <xsl:choose>
      <xsl:when test="$old = '' or f:is-null($element)"/>
      <xsl:when test="empty($unit)">
        <xsl:sequence select="repair:leave('has a value without a unit, ' || f:quote($old))"/>
      </xsl:when>
      <xsl:when test="repair:is-same-unit($unit, $to)"/>
      <xsl:when test="$element/*">
        <xsl:sequence select="repair:leave('has an element within the value ' || f:quote($old))"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- In a list, a word or a URI is the reason for a null. -->
        <xsl:variable name="new" as="xs:string" select="string-join((if ($is-list) then tokenize($old) else $old) ! (
            if (repair:is-number(.)) then repair:convert-number(., $unit, $to, $is-difference)
            else if (. = ('INF', '+INF', '-INF')) then string(repair:convert(xs:double(.), $unit, $to, $is-difference))
            else if (. = 'NaN' or $is-list and matches(., '^[A-Za-z#]')) then .
            else repair:leave('has the value ' || f:quote(.) || ', which is '
                              || (if (. castable as xs:double) then 'out of range' else 'not a number'))), ' ')"/>
        <xsl:sequence select="$new[. ne $old] ! repair:set-text($element, .)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
