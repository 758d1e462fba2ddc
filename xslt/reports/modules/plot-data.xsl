<?xml version="1.0" encoding="UTF-8"?>
<!-- Thins each series of a document to an r:plot element, which html-plot.xsl draws. It takes linear time. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:r="urn:tsmlcheck:report"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="locations.xsl"/>
  <xsl:include href="series.xsl"/>

  <!-- The command line supplies this, to spare a pass over every point. It gives the positions that can show in a plot
       of so many columns: in each, the first point, and the first that is lowest, highest or without a value. -->
  <xsl:param name="f:notable" as="function(*)?" select="()"/>

  <xsl:variable name="columns" as="xs:integer" select="300"/>
  <xsl:variable name="flag-columns" as="xs:integer" select="50"/>
  <xsl:variable name="max-categories" as="xs:integer" select="8"/>

  <!-- "rank" gives 2 for a point element with an error, 1 with a warning and else 0. The command line supplies it,
       since it also knows the findings that are not listed. -->
  <xsl:template name="f:plots" as="element(r:plot)*">
    <xsl:param name="svrl" as="element()"/>
    <xsl:param name="source" as="document-node()"/>
    <xsl:param name="nodes" as="map(xs:string, node())" select="f:locate-findings($svrl, $source)"/>
    <xsl:param name="rank" as="function(*)?" select="()"/>
    <xsl:variable name="faults" as="map(*)*" select="$svrl/svrl:failed-assert[@role = ('error', 'warning')] ! map {
        'node': $nodes(generate-id()),
        'rank': if (@role = 'error') then 2 else 1,
        'entry': analyze-string(normalize-space(svrl:text[1]), '^(Entry|Period) ([0-9]+)')/*/*[2] ! xs:integer(.)
      }"/>
    <xsl:variable name="rank-by-point" as="map(xs:string, xs:integer+)" select="map:merge(
        $faults ! map:entry(generate-id(?node/ancestor-or-self::*:point[1]), ?rank), map {'duplicates': 'combine'})"/>
    <xsl:variable name="faults-in-lists" as="map(*)*" select="$faults[exists(?entry)]"/>
    <xsl:for-each select="f:all-series($source)">
      <xsl:variable name="series" as="element()" select="."/>
      <xsl:for-each select="f:tracks(.)">
        <xsl:variable name="holders" as="element()*" select="?holders"/>
        <xsl:variable name="entries" as="map(*)*" select="$faults-in-lists[?node/(., ..) intersect $holders]"/>
        <xsl:variable name="ranks" as="item()*" select="
            if (exists($entries)) then f:entry-ranks($entries)
            else if (empty($faults)) then ()
            else if (exists($rank)) then f:unfolded($series, 'alike', $series/*:point ! $rank(.))
            else $series/*:point ! max((0, $rank-by-point(generate-id())))"/>
        <xsl:sequence select="f:plot($series, ., $ranks)"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <!-- As far as the last entry that a finding names. -->
  <xsl:function name="f:entry-ranks" as="xs:integer*">
    <xsl:param name="faults" as="map(*)+"/>
    <xsl:variable name="ranks" as="map(xs:integer, xs:integer+)"
        select="map:merge($faults ! map:entry(?entry, ?rank), map {'duplicates': 'combine'})"/>
    <xsl:sequence select="(1 to max(map:keys($ranks))) ! (if (map:contains($ranks, .)) then max($ranks(.)) else 0)"/>
  </xsl:function>

  <!-- The long sequences of numbers are declared as items, since a check of their type would copy them. -->
  <xsl:function name="f:plot" as="element(r:plot)">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="track" as="map(*)"/>
    <xsl:param name="all-ranks" as="item()*"/>
    <xsl:variable name="labels" as="xs:string*"
        select="if ($track?categorical) then subsequence(distinct-values($track?values[.]), 1, $max-categories + 1)
                else ()"/>
    <!-- Subtracting a number from itself turns an infinity into NaN, which stands for no value. -->
    <xsl:variable name="ys" as="item()*" select="
        if ($track?categorical)
        then f:unfolded($track?value-holder, 'alike', $track?values ! (
               if (.) then xs:double(min((index-of($labels, .), $max-categories))) else xs:double('NaN')))
        else f:unfolded($track?value-holder, 'values', $track?values ! number() ! (. + (. - .)))"/>
    <xsl:variable name="count" as="xs:integer" select="count($ys)"/>
    <xsl:variable name="ranks" as="item()*"
        select="if (count($all-ranks) gt $count) then subsequence($all-ranks, 1, $count) else $all-ranks"/>
    <xsl:variable name="zone" as="xs:dayTimeDuration?"
        select="timezone-from-dateTime(f:time(($track?times[1][normalize-space()], $track?base)[1]))"/>
    <xsl:variable name="instants" as="item()*" select="f:instants($track, ($zone, $utc)[1], $count)"/>
    <xsl:variable name="xs" as="item()*" select="
        if (exists($instants)) then $instants else (1 to $count) ! xs:double(.)"/>
    <plot xmlns="urn:tsmlcheck:report" title="{f:series-title($series)}" points="{$count}" nulls="{count($ys[. ne .])}"
        flagged="{count($ranks[. gt 0])}" axis="{if (exists($instants)) then 'time' else 'position'}">
      <xsl:if test="exists($zone)">
        <xsl:attribute name="zone" select="$zone"/>
      </xsl:if>
      <xsl:variable name="from" as="xs:double?" select="min($xs)"/>
      <xsl:variable name="span" as="xs:double?" select="max($xs) - $from"/>
      <xsl:variable name="thinned" as="xs:boolean" select="$count gt 2 * $columns"/>
      <xsl:if test="$count gt 0">
        <xsl:attribute name="from" select="$from"/>
        <xsl:attribute name="to" select="$from + $span"/>
        <xsl:attribute name="max-step" select="max((f:longest-step($xs, $track?max-gap[exists($instants)]),
            (2 * $span div $columns)[$thinned]))"/>
      </xsl:if>
      <xsl:for-each select="subsequence($track?units, 1, 5)">
        <unit>{.}</unit>
      </xsl:for-each>
      <xsl:for-each select="subsequence($labels, 1, $max-categories)">
        <category>{if (position() eq $max-categories and $labels[$max-categories + 1]) then 'others' else .}</category>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="$thinned">
          <xsl:sequence select="f:thinned($xs, $ys, $from, $span)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="(1 to $count) ! f:point(., $xs, $ys)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:for-each-group select="
          for $i in f:notable($xs, $ranks, $from, $span, $flag-columns) return $i[$ranks[$i] gt 0]" group-by="
          let $i := . return f:column($xs[$i], $from, $span, $flag-columns)">
        <xsl:sort select="current-grouping-key()"/>
        <xsl:variable name="i" as="xs:integer" select="(current-group()[let $j := . return $ranks[$j] eq 2][1], .)[1]"/>
        <flag role="{('warning', 'error')[$ranks[$i]]}">
          <xsl:sequence select="f:point($i, $xs, $ys)/@*"/>
        </flag>
      </xsl:for-each-group>
    </plot>
  </xsl:function>

  <!-- The lowest and the highest point of each column of the plot, so that no peak is lost. -->
  <xsl:function name="f:thinned" as="element()*">
    <xsl:param name="xs" as="item()*"/>
    <xsl:param name="ys" as="item()*"/>
    <xsl:param name="from" as="xs:double"/>
    <xsl:param name="span" as="xs:double"/>
    <xsl:for-each-group select="f:notable($xs, $ys, $from, $span, $columns)"
        group-by="let $i := . return f:column($xs[$i], $from, $span, $columns)">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:variable name="members" as="xs:integer+" select="current-group()"/>
      <xsl:variable name="values" as="xs:double+" select="for $i in $members return $ys[$i]"/>
      <xsl:variable name="numbers" as="xs:double*" select="$values[. eq .]"/>
      <xsl:variable name="kept" as="xs:integer+" select="
          if (empty($numbers)) then 1
          else sort(distinct-values((min($numbers), max($numbers)) ! index-of($values, .)[1]))"/>
      <xsl:sequence select="for $k in $kept return f:point($members[$k], $xs, $ys)"/>
      <xsl:if test="exists($numbers) and count($numbers) lt count($values)">
        <null xmlns="urn:tsmlcheck:report" at="{let $i := . return $xs[$i]}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:notable" as="xs:integer*">
    <xsl:param name="xs" as="item()*"/>
    <xsl:param name="ys" as="item()*"/>
    <xsl:param name="from" as="xs:double?"/>
    <xsl:param name="span" as="xs:double?"/>
    <xsl:param name="of" as="xs:integer"/>
    <xsl:sequence select="
        if (exists($f:notable) and exists($ys)) then $f:notable($xs, $ys, $from, $span, $of) else 1 to count($ys)"/>
  </xsl:function>

  <xsl:function name="f:column" as="xs:integer">
    <xsl:param name="x" as="xs:double"/>
    <xsl:param name="from" as="xs:double"/>
    <xsl:param name="span" as="xs:double"/>
    <xsl:param name="of" as="xs:integer"/>
    <xsl:sequence select="if ($span gt 0) then xs:integer(($x - $from) div $span * $of) else 0"/>
  </xsl:function>

  <xsl:function name="f:point" as="element(r:point)">
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="xs" as="item()*"/>
    <xsl:param name="ys" as="item()*"/>
    <point xmlns="urn:tsmlcheck:report" at="{$xs[$i]}">
      <xsl:if test="$ys[$i] eq $ys[$i]">
        <xsl:attribute name="value" select="$ys[$i]"/>
      </xsl:if>
    </point>
  </xsl:function>

  <!-- The longest step that is no gap: what the series says, or else ten times the median of a sample of its steps. -->
  <xsl:function name="f:longest-step" as="xs:double">
    <xsl:param name="xs" as="item()*"/>
    <xsl:param name="stated" as="xs:dayTimeDuration?"/>
    <xsl:variable name="stride" as="xs:integer" select="count($xs) idiv 200 + 1"/>
    <xsl:variable name="steps" as="xs:double*"
        select="sort((for $i in (0 to 199) ! (. * $stride + 1) return abs($xs[$i + 1] - $xs[$i]))[. gt 0])"/>
    <xsl:sequence select="($stated ! f:length(.)[. gt 0], 10 * $steps[count($steps) idiv 2 + 1], 0)[1]"/>
  </xsl:function>

</xsl:stylesheet>
