<?xml version="1.0" encoding="UTF-8"?>
<!-- The order of times, and the span that a series covers. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dr="urn:tsmlcheck:any-domain-range"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The position of each time that is not later than the one before it. Malformed times are passed over, and a time
       without a zone is compared only with another such, so that the machine's zone never counts. -->
  <xsl:function name="f:out-of-order" as="xs:integer*">
    <xsl:param name="times" as="item()*"/>
    <xsl:iterate select="$times">
      <xsl:param name="previous" as="xs:dateTime?" select="()"/>
      <xsl:variable name="time" as="xs:dateTime?" select="f:date-time(.)"/>
      <xsl:if test="$time le $previous and f:are-comparable($time, $previous)">
        <xsl:sequence select="position()"/>
      </xsl:if>
      <xsl:if test="f:has-zone($time) or exists($time) and not(f:has-zone($previous))">
        <xsl:next-iteration>
          <xsl:with-param name="previous" select="$time"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="f:are-comparable" as="xs:boolean">
    <xsl:param name="a" as="xs:dateTime?"/>
    <xsl:param name="b" as="xs:dateTime?"/>
    <xsl:sequence select="exists($a) and exists($b)
        and empty(timezone-from-dateTime($a)) eq empty(timezone-from-dateTime($b))"/>
  </xsl:function>

  <!-- The last entry before a position that can be compared with the entry there. -->
  <xsl:function name="f:entry-before" as="xs:string?">
    <xsl:param name="entries" as="xs:string*"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:variable name="time" as="xs:dateTime?" select="f:date-time($entries[$position])"/>
    <xsl:sequence select="$entries[position() lt $position][f:are-comparable($time, f:date-time(.))][last()]"/>
  </xsl:function>

  <!-- The last time, in the points before this one, that can be compared with a given time. -->
  <xsl:function name="f:time-before" as="element()?">
    <xsl:param name="point" as="element()"/>
    <xsl:param name="time" as="xs:dateTime?"/>
    <xsl:variable name="before" as="element()?" select="$point/preceding-sibling::*[1]"/>
    <xsl:variable name="found" as="element()*"
        select="$before ! * ! ts:time[f:are-comparable($time, f:date-time(.))]"/>
    <xsl:sequence select="if ($found or empty($before)) then $found[last()] else f:time-before($before, $time)"/>
  </xsl:function>

  <xsl:function name="f:period-start" as="element()?">
    <xsl:param name="period" as="element()?"/>
    <xsl:sequence
        select="($period/gml:beginPosition, f:content($period/(gml:begin | rgs:periodStart)[1])/gml:timePosition)[1]"/>
  </xsl:function>

  <xsl:function name="f:period-end" as="element()?">
    <xsl:param name="period" as="element()?"/>
    <xsl:sequence
        select="($period/gml:endPosition, f:content($period/(gml:end | rgs:periodEnd)[1])/gml:timePosition)[1]"/>
  </xsl:function>

  <!-- The instant of a position, unless it is only a bound, as in indeterminatePosition="after". -->
  <xsl:function name="f:limit" as="xs:dateTime?">
    <xsl:param name="position" as="element()?"/>
    <xsl:sequence select="f:instant($position[not(@indeterminatePosition)])"/>
  </xsl:function>

  <xsl:function name="f:is-reversed" as="xs:boolean">
    <xsl:param name="period" as="element()"/>
    <xsl:sequence select="f:limit(f:period-end($period)) &lt; f:limit(f:period-start($period))"/>
  </xsl:function>

  <!-- Multiplies first and adds once: adding a month again and again drifts at the ends of months. -->
  <xsl:function name="f:after-steps" as="xs:dateTime?">
    <xsl:param name="base" as="xs:dateTime?"/>
    <xsl:param name="spacing" as="element()?"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:try select="$base + xs:yearMonthDuration(xs:duration($spacing)) * $steps
                           + xs:dayTimeDuration(xs:duration($spacing)) * $steps">
      <xsl:catch/>
    </xsl:try>
  </xsl:function>

  <xsl:function name="f:is-forward" as="xs:boolean">
    <xsl:param name="spacing" as="xs:string"/>
    <xsl:sequence select="not($spacing castable as xs:duration)
        or not(contains($spacing, '-')) and matches($spacing, '[1-9]')"/>
  </xsl:function>

  <!-- The instants of the first and last points. Those between are the business of the rule time-increasing. -->
  <xsl:function name="f:end-times" as="xs:dateTime*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="metadata" as="element()?" select="f:facts($series)?metadata[1]"/>
    <xsl:variable name="domain" as="element()?" select="f:domain($series[f:is-domain-range(.)])"/>
    <xsl:variable name="base" as="xs:dateTime?" select="f:instant($metadata/ts:baseTime[1])"/>
    <xsl:sequence select="
        if ($domain/self::dr:TimePositionList)
        then $domain/dr:timePositionList[1] ! (f:time-list(.)[1], f:time-list(.)[last()]) ! f:instant(.)
        else if ($domain) then (f:period-start(($domain/tsml:timePeriod/*)[1]),
                                f:period-end(($domain/tsml:timePeriod/*)[last()])) ! f:limit(.)
        else if (not(f:facts($series)?equidistant) or $series/ts:point[1]/*/ts:time)
        then ($series/ts:point[1], $series/ts:point[last()]) ! f:instant((*/ts:time)[1])
        else if (not($series/ts:point) or $metadata/ts:spacing[f:meant-minutes(.) or not(f:is-forward(.))]) then ()
        else ($base, f:after-steps($base, $metadata/ts:spacing[1], f:count($series/ts:point) - 1))"/>
  </xsl:function>

  <!-- The periods that are said to cover a series. Several metadata blocks each cover only a segment. -->
  <xsl:function name="f:stated-extents" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="(f:facts($series)?metadata[last() = 1]/ts:temporalExtent,
        f:observations-of($series)/om:phenomenonTime,
            f:collection-extent($series))[f:content(.)/self::gml:TimePeriod]"/>
  </xsl:function>

  <xsl:variable name="extent-by-collection" as="map(xs:string, element())" select="map:merge(
      $document-outline[self::ts:temporalExtent][parent::ts:Collection] ! map:entry(generate-id(..), .))"/>

  <xsl:function name="f:collection-extent" as="element()?">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="$extent-by-collection(generate-id(f:collection-of($series)))"/>
  </xsl:function>

  <xsl:function name="f:outside" as="xs:dateTime*">
    <xsl:param name="instants" as="xs:dateTime*"/>
    <xsl:param name="extent" as="element()"/>
    <xsl:variable name="period" as="element()?" select="f:content($extent)[not(f:is-reversed(.))]"/>
    <xsl:sequence select="$instants[. &lt; f:limit(f:period-start($period)) or . > f:limit(f:period-end($period))]"/>
  </xsl:function>

  <!-- Months where minutes were meant: a usual number of minutes, or one step that overshoots the whole extent. A step
       that fits in a closed extent is taken at its word. -->
  <xsl:function name="f:meant-minutes" as="xs:boolean">
    <xsl:param name="duration" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($duration)"/>
    <xsl:choose>
      <xsl:when test="matches($text, '^P[1-9][0-9]{0,3}M$')">
        <xsl:variable name="period" as="element()?"
            select="f:content(($duration/self::ts:spacing ! (../ts:temporalExtent[f:content(.)/self::gml:TimePeriod],
                                                             f:series-of(.) ! f:stated-extents(.)))[1])"/>
        <xsl:variable name="start" as="xs:dateTime?" select="f:limit(f:period-start($period))"/>
        <xsl:variable name="end" as="xs:dateTime?" select="f:limit(f:period-end($period))"/>
        <xsl:sequence select="
            if ($start &lt; $end)
            then f:after-steps($start, $duration, 1) > $end
                 and (f:is-usual-in-minutes($text) or $end - $start lt xs:dayTimeDuration('P27D'))
            else f:is-usual-in-minutes($text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="false()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:is-usual-in-minutes" as="xs:boolean">
    <xsl:param name="months" as="xs:string"/>
    <xsl:sequence select="$months = ('P5M', 'P10M', 'P15M', 'P20M', 'P30M', 'P45M', 'P60M')"/>
  </xsl:function>

</xsl:stylesheet>
