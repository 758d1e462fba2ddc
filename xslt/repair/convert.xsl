<?xml version="1.0" encoding="UTF-8"?>
<!-- Converts each series that can be to one unit: wholly, or not at all. Run it from the rule bundle, which has the
     compiled rules, with the tsmlcheck functions registered. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:err="http://www.w3.org/2005/xqt-errors"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:import href="../../tsmlcheck.xsl"/>
  <xsl:include href="edits.xsl"/>
  <xsl:include href="numbers.xsl"/>
  <xsl:include href="common/folding.xsl"/>
  <xsl:include href="common/gaps.xsl"/>
  <xsl:include href="common/names.xsl"/>
  <xsl:include href="common/units.xsl"/>
  <xsl:include href="convert/account.xsl"/>
  <xsl:include href="convert/survey.xsl"/>
  <xsl:include href="convert/units.xsl"/>
  <xsl:include href="convert/values.xsl"/>

  <!-- The UCUM code to convert to. The parameters assume-unit and no-data are declared in common/. -->
  <xsl:param name="to" as="xs:string" required="yes"/>

  <xsl:template match="/">
    <xsl:sequence select="repair:target-fault() ! error(xs:QName('repair:unit'), .),
        repair:check-stated-units(), repair:check-stated-gaps()"/>
    <xsl:variable name="plans" as="map(*)*"
        select="repair:without-conflicts(($all-series ! repair:plan(.), $rating-elements ! repair:left-rating(.)))"/>
    <xsl:variable name="notes" as="map(*)*" select="$plans ! repair:note(?done, ?place, count(f:facts(?series)),
        (?series/self::rgs:* ! local-name(), 'Series')[1] || ?series/@gml:id ! (' ' || f:quote(.)) || ' ' || ?outcome
        || '.')"/>
    <xsl:if test="not($repair:plan-only) and empty($plans[?done])">
      <xsl:sequence select="error(xs:QName('repair:nothing-converted'), string-join(
          ('No series can be converted to ' || f:quote($to) || '.', $notes?message), ' '))"/>
    </xsl:if>
    <xsl:call-template name="repair:deliver">
      <!-- Series may share a range type or an uncertainty. -->
      <xsl:with-param name="plan"
          select="map {'edits': repair:distinct-edits($plans?edits), 'notes': $notes, 'in-scope': exists(f:parts())}"/>
      <xsl:with-param name="verb" select="'converted'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="repair:target-fault" as="xs:string?">
    <xsl:sequence select="if (f:has-ucum-functions()) then repair:code-fault($to)
        else 'Converting needs the tsmlcheck functions; put the tsmlcheck jar on the class path, and register them.'"/>
  </xsl:function>

  <!-- The edits for a series, or none; and the outcome, which follows the series' name in a sentence. -->
  <xsl:function name="repair:plan" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:try select="repair:conversion($series)">
      <xsl:catch errors="repair:left" select="repair:left($series, $err:value, $err:description)"/>
    </xsl:try>
  </xsl:function>

  <xsl:function name="repair:left" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="place" as="element()"/>
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="map {'series': $series, 'place': $place, 'done': false(), 'outcome': $reason}"/>
  </xsl:function>

  <!-- What WaterML Part 2 gives in units is accounted for like a series, but does not count as one. -->
  <xsl:function name="repair:left-rating" as="map(*)?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
        $element[self::rgs:ConversionTable | self::rgs:ConversionEquation | self::rgs:RangeTable | self::rgs:Gauging]
        ! repair:left(., ., 'relates two properties, and one unit does not say which to convert; only series are'
                            || ' converted')"/>
  </xsl:function>

  <!-- Gives up the series in hand, because of something at a place. -->
  <xsl:function name="repair:leave" as="item()*">
    <xsl:param name="place" as="node()"/>
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="error(xs:QName('repair:left'), $reason, $place/ancestor-or-self::*[1])"/>
  </xsl:function>

  <!-- The checks give nothing, or leave the series. They stand among the edits so that they are sure to run. -->
  <xsl:function name="repair:conversion" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="parts" as="map(xs:string, node()*)" select="
        if ((f:facts($series)?kind, f:kind-of-range($series)) = 'categorical')
          then repair:leave($series, 'is categorical')
        else repair:survey($series)"/>
    <xsl:variable name="units" as="element()*" select="repair:units-of-values($parts)"/>
    <xsl:variable name="codes" as="xs:string*" select="distinct-values($units ! repair:code(.))"/>
    <xsl:variable name="margins" as="element()*" select="$parts?margin[repair:is-absolute(., $codes)]"/>
    <xsl:variable name="gaps" as="xs:double*"
        select="$repair:stated-gaps, repair:declared-gaps($series), repair:nil-values($parts?field)"/>
    <xsl:variable name="edits" as="map(*)*" select="
        repair:check-units($series, $parts, $units),
        if ($codes[not(repair:is-same-unit(., $to))] => exists())
        then (repair:check-totals($series, $parts, $codes), repair:check-gaps($parts, $margins, $gaps)) else (),
        ($units, $margins/swe:uom) ! repair:new-unit(.),
        repair:new-values($parts, $gaps),
        $parts?field ! repair:new-component(., false(), $gaps),
        $margins ! repair:new-component(., true(), ($gaps, repair:nil-values(.)))"/>
    <xsl:sequence select="map {'series': $series, 'place': $series, 'done': true(), 'edits': $edits, 'outcome':
        if (empty($edits)) then 'is in ' || repair:listed($codes) || ' already'
        else string-join((
          'was in ' || repair:listed($codes) || ' and is now in ' || repair:listed($codes ! repair:target(.))
            || ' (' || f:counted(f:point-count($series), 'point') || ')',
          repair:account($series, $parts, ($units, $margins/swe:uom), $parts?margin except $margins, $gaps)), '. ')}"/>
  </xsl:function>

  <!-- What a series that is left links to must stay as it is, so any series that would change it is left too. -->
  <xsl:function name="repair:without-conflicts" as="map(*)*">
    <xsl:param name="plans" as="map(*)*"/>
    <xsl:variable name="left" as="element()*" select="$plans[not(?done)]?series"/>
    <xsl:variable name="kept" as="map(xs:string, xs:boolean)" select="map:merge(
        ($left, repair:linked(repair:linked($left) | $left)/descendant-or-self::*) ! map:entry(generate-id(),
          true()))"/>
    <xsl:variable name="revised" as="map(*)*" select="$plans ! (
        if (exists($left) and ?edits?element[$kept(generate-id()) or $kept(generate-id(f:series-of(.)))])
        then repair:left(?series, ?series, 'shares a unit, through a link, with a series that cannot be converted')
          else .)"/>
    <xsl:sequence select="if (count($revised[not(?done)]) = count($left)) then $plans
        else repair:without-conflicts($revised)"/>
  </xsl:function>

  <xsl:function name="repair:linked" as="element()*">
    <xsl:param name="holders" as="element()*"/>
    <xsl:sequence select="$holders/descendant::*[@xlink:href][not(*)][local-name() = ('point', 'metadata',
        'defaultPointMetadata', 'defaultMetadata', 'accuracy', 'uncertainty', 'rangeType', 'field', 'valueComponent',
        'inputValue', 'outputValue', 'startValue', 'endValue')]/f:content(.)"/>
  </xsl:function>

</xsl:stylesheet>
