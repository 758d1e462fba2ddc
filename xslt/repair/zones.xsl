<?xml version="1.0" encoding="UTF-8"?>
<!-- The offset that a local time has in a zone. A region's rules come from Java, through the place argument of
     format-dateTime. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Z, an offset as +hh:mm or a region, from what a user wrote. -->
  <xsl:function name="repair:zone" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="noon" as="xs:string" select="'2000-01-01T12:00:00'"/>
    <xsl:variable name="offset" as="xs:string?"
        select="f:extended-time($noon || $text)[f:is-zoned(.)][matches($text, '^[+\-A-Za-z]')] ! substring-after(., $noon)"/>
    <!-- Saxon takes an unknown place for Greenwich. Every real region was off Greenwich time in one of these years. -->
    <xsl:variable name="is-region" as="xs:boolean" select="matches($text, '^[A-Za-z]+(/[A-Za-z0-9_+\-]+)+$')
        and (1901, 2020) ! repair:offset-at(xs:dateTime(. || '-07-01T00:00:00Z'), $text) != '+00:00'"/>
    <xsl:sequence select="
        if ($offset) then $offset
        else if ($text = ('Etc/UTC', 'Etc/GMT')) then 'Z'
        else if ($is-region) then $text
        else error(xs:QName('repair:zone'), f:quote($text) || ' is not a time zone; give Z, an offset such as +10:00'
                   || ' or a region such as Europe/Rome.')"/>
  </xsl:function>

  <!-- None if the clocks skipped the time, and two if they showed it twice. -->
  <xsl:function name="repair:offsets" as="xs:string*">
    <xsl:param name="local" as="xs:string"/>
    <xsl:param name="zone" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="contains($zone, '/')">
        <xsl:variable name="day" as="xs:dayTimeDuration" select="xs:dayTimeDuration('P1D')"/>
        <xsl:variable name="roughly" as="xs:dateTime" select="xs:dateTime($local || 'Z')"/>
        <xsl:variable name="before" as="xs:string" select="repair:offset-at($roughly - $day, $zone)"/>
        <xsl:variable name="after" as="xs:string" select="repair:offset-at($roughly + $day, $zone)"/>
        <xsl:sequence select="if ($before eq $after) then $before
            else ($before, $after)[. eq repair:offset-at(xs:dateTime($local || .), $zone)]"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$zone"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="repair:offset-at" as="xs:string">
    <xsl:param name="instant" as="xs:dateTime"/>
    <xsl:param name="region" as="xs:string"/>
    <xsl:sequence select="format-dateTime($instant, '[Z01:01]', 'en', (), $region)"/>
  </xsl:function>

  <!-- Why the offsets of a local time give it no zone. Saxon has no rules from before 1900, and drops the
       seconds that offsets had before standard time. -->
  <xsl:function name="repair:zone-doubt" as="xs:string?">
    <xsl:param name="local" as="xs:string"/>
    <xsl:param name="offsets" as="xs:string*"/>
    <xsl:param name="zone" as="xs:string"/>
    <xsl:sequence select="
        if (not(contains($zone, '/'))) then ()
        else if (year-from-dateTime(xs:dateTime($local)) le 1900)
        then 'is too early for the rules of ' || $zone || '; add its offset'
        else if (empty($offsets)) then 'does not exist in ' || $zone || ', whose clocks skipped it; correct it, or add its offset'
        else if ($offsets[2]) then 'came twice in ' || $zone || '; add ' || f:either($offsets ! f:quote(.))
        else if (not(substring($offsets, 5) = ('00', '15', '30', '45')))
        then 'is from a time when ' || $zone || ' had an irregular offset, about ' || $offsets || '; add the one that you mean'
        else ()"/>
  </xsl:function>

</xsl:stylesheet>
