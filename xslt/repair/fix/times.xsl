<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes times in extended form, with the time of day and the zone that the user states for those that lack them. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The zone of times that have none: Z, an offset such as +10:00 or a region such as Europe/Rome. -->
  <xsl:param name="assume-zone" as="xs:string" select="''"/>
  <!-- The time of day of bare dates, as hh:mm:ss. -->
  <xsl:param name="assume-time" as="xs:string" select="''"/>

  <xsl:variable name="repair:zone" as="xs:string?" select="$assume-zone[.] ! repair:zone(.)"/>
  <xsl:variable name="repair:clock" as="xs:string?" select="$assume-time[.] ! (
      let $clock := . || ':00'[string-length($assume-time) = 5]
      return if (matches($clock, '^[0-9]{2}:[0-9]{2}:[0-9]{2}$') and $clock castable as xs:time) then $clock
             else error(xs:QName('repair:option'),
               f:quote(.) || ' is not a time of day; give one such as 09:00:00, without a zone.'))"/>

  <xsl:function name="repair:check-stated-times" as="item()*">
    <xsl:sequence select="($repair:zone, $repair:clock)[. = '']"/>
  </xsl:function>

  <xsl:function name="repair:time" as="map(*)*">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <!-- WaterML's accumulationAnchorTime is a time of day, which a date does not give. -->
    <xsl:if test="not($node/self::wml2:accumulationAnchorTime and ends-with($id, 'date-only'))">
      <xsl:variable name="old" as="xs:string" select="normalize-space($node)"/>
      <xsl:variable name="mended" as="item()+" select="repair:mend-time($node, $id, $old, true())"/>
      <xsl:sequence select="head($mended)[. ne $old] ! repair:set($node, .), tail($mended)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="repair:time-list" as="map(*)*">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <xsl:variable name="faulty" as="xs:string*" select="
        f:entries($list) ! (if (f:entry-form($list, .) = 'right') then '' else .)"/>
    <xsl:variable name="malformed" as="xs:string*" select="$faulty[. and not(f:is-date-time(.))]"/>
    <!-- A list can have two findings. The first sees to both. -->
    <xsl:if test="empty($malformed) or starts-with($id, 'iso8601-time')">
      <!-- A stray word may be the time of day or the zone of the entry before it. -->
      <xsl:variable name="may-assume" as="xs:boolean"
          select="empty($malformed[not(matches(., '^[0-9]{4}-?[0-9]{2}-?[0-9]{2}'))])"/>
      <xsl:variable name="mended" as="item()*"
          select="for-each-pair(f:entries($list), $faulty, function($entry, $fault) {
          if (not($fault)) then $entry
          else repair:mend-time($list, if (f:is-date-time($entry)) then 'time-zone.list-entry'
            else $id, $entry, $may-assume)})"/>
      <xsl:variable name="remarks" as="map(*)*" select="$mended[. instance of map(*)]"/>
      <xsl:if test="exists($remarks[?done])">
        <xsl:sequence select="repair:set($list, string-join($mended[. instance of xs:string], ' '))"/>
      </xsl:if>
      <xsl:sequence select="$remarks"/>
    </xsl:if>
  </xsl:function>

  <!-- A time that is not a zoned dateTime, as far as it can be mended; then the remarks on it. -->
  <xsl:function name="repair:mend-time" as="item()+">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="old" as="xs:string"/>
    <xsl:param name="may-assume" as="xs:boolean"/>
    <xsl:variable name="extended" as="xs:string?" select="if (f:is-date-time($old)) then $old
        else f:extended-time($old)"/>
    <xsl:variable name="dated" as="xs:string?"
        select="if ($extended or not($may-assume)) then () else repair:at-time($old, ($repair:clock, '00:00:00')[1])"/>
    <xsl:variable name="time" as="xs:string" select="($extended, $dated[$repair:clock], $old)[1]"/>
    <xsl:variable name="lacks-zone" as="xs:boolean"
        select="$may-assume and f:is-date-time($time) and not(f:is-zoned($time))"/>
    <xsl:variable name="zone" as="xs:string?" select="$repair:zone[$lacks-zone]"/>
    <xsl:variable name="offsets" as="xs:string*" select="$zone ! repair:offsets($time, .)"/>
    <xsl:variable name="doubt" as="xs:string?" select="$zone ! (
        repair:zone-doubt($time, $offsets, .), $node/self::*:baseTime ! repair:spacing-doubt(., $time, $offsets[1],
          $zone))[1]"/>
    <xsl:variable name="new" as="xs:string" select="$time || $offsets[not($doubt)]"/>
    <xsl:sequence select="$new,
        if ($new ne $old) then repair:remark(true(), $node, $id, '', repair:is-now($old, $new)) else (),
        $doubt ! repair:remark(false(), $node, 'time-zone', . || substring($time, 1, 4), f:quote($time) || ' ' || .
          || '.'),
        if ($lacks-zone and not($zone))
        then repair:hint($node, 'time-zone', '',
          f:quote($time) || ' has no zone; if you know it, give --assume-zone ZONE.')
        else if ($dated and not($repair:clock))
        then repair:hint($node, 'iso8601-time', '', f:quote($old) || ' has no time of day; if you know it, give'
          || ' --assume-time hh:mm:ss' || ', with --assume-zone ZONE'[not($repair:zone or f:is-zoned($dated))] || '.')
        else ()"/>
  </xsl:function>

  <!-- A bare date at a time of day. It keeps its zone, if it has one. -->
  <xsl:function name="repair:at-time" as="xs:string?">
    <xsl:param name="date" as="xs:string"/>
    <xsl:param name="clock" as="xs:string"/>
    <xsl:sequence select="$date[matches(., '^([0-9]{4}-[0-9]{2}-[0-9]{2}(Z|[+\-][0-9]{2}:[0-9]{2})?|[0-9]{8})$')]
        ! replace(., '^(....)-?(..)-?(..)', '$1-$2-$3T' || $clock)[f:is-date-time(.)]"/>
  </xsl:function>

  <!-- A baseTime gives its offset to every point. Where the clocks change, points a day apart on the clock would move.
       Points an hour apart or less cannot follow the clock through a change, so theirs is elapsed time. -->
  <xsl:function name="repair:spacing-doubt" as="xs:string?">
    <xsl:param name="base" as="element()"/>
    <xsl:param name="local" as="xs:string"/>
    <xsl:param name="offset" as="xs:string?"/>
    <xsl:param name="zone" as="xs:string"/>
    <xsl:variable name="spacing" as="element()?" select="$base/../*:spacing[1]"/>
    <xsl:variable name="start" as="xs:dateTime" select="xs:dateTime($local)"/>
    <xsl:if test="contains($zone, '/') and f:after-steps($start, $spacing, 1) - $start gt xs:dayTimeDuration('PT1H')">
      <xsl:sequence select="((1 to (f:series-of($base) ! f:point-count(.), 0)[1] - 1) ! f:after-steps($start, $spacing,
          .)
            ! string()[not(repair:offsets(., $zone) = $offset)])[1]
          ! ('starts a series spaced ' || normalize-space($spacing) || ' apart, and the clocks of ' || $zone
          || ' change before '
             || . || ', so an offset here would move the later points; give each point its time, or give --assume-zone '
             || $offset || ' if the readings kept to that offset')"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
