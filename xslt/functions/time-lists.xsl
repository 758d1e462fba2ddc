<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists of times. Each is read once, for all the rules on it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:entries" as="xs:string*">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="tokenize($list)"/>
  </xsl:function>

  <xsl:function name="f:time-list" as="xs:string*" cache="yes">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="f:entries($list)"/>
  </xsl:function>

  <xsl:function name="f:list-length" as="xs:integer">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="f:entry-position($list, count(f:entries($list)))"/>
  </xsl:function>

  <!-- "malformed", "no-zone" or "right" -->
  <xsl:function name="f:entry-form" as="xs:string">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="entry" as="xs:string"/>
    <xsl:sequence select="
        if (f:is-zoned($entry) or $list/self::swe:* and f:is-swe-offset($list, $entry)) then 'right'
        else if (f:is-date-time($entry)) then 'no-zone' else 'malformed'"/>
  </xsl:function>

  <!-- The index, text and position of the first faulty entry, and the count of all, from their indexes. -->
  <xsl:function name="f:list-fault" as="map(*)?">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="faulty" as="xs:integer*"/>
    <xsl:sequence select="for $first in $faulty[f:entry-weight($list, .) gt 0][1] return map {
        'index': $first,
        'text': f:time-list($list)[$first],
        'position': f:entry-position($list, $first),
        'count': sum($faulty ! f:entry-weight($list, .))}"/>
  </xsl:function>

  <xsl:function name="f:disorder" as="map(*)?">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="f:list-fault($list, f:out-of-order(f:time-list($list)))"/>
  </xsl:function>

  <xsl:function name="f:disorder-advice" as="xs:string?">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="f:disorder($list) ! ('Entry ' || ?position || ', ' || f:quote(?text)
        || ', is not later than the one before it, ' || f:quote(f:entry-before(f:time-list($list), ?index))
        || '; sort the times together with their values, and give each once.' || f:and-more(?count))"/>
  </xsl:function>

  <!-- A time of day or a zone, which a space has cut off from the entry before it. -->
  <xsl:function name="f:is-time-fragment" as="xs:boolean">
    <xsl:param name="entry" as="xs:string"/>
    <xsl:sequence select="matches($entry, '^(T?[0-9]{1,2}:|[+-][0-9]{1,2}(:?[0-9]{2})?$|[A-Z]{1,5}$)')"/>
  </xsl:function>

  <!-- As f:list-fault, but a time that spaces have cut into several entries is put together again, and counts once. -->
  <xsl:function name="f:malformed-time" as="map(*)?">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="faulty" as="xs:integer*"/>
    <xsl:sequence select="
        for $fault in f:list-fault($list, $faulty) return
        let $position := $fault?position - (1[f:is-time-fragment($fault?text) and $fault?position gt 1], 0)[1],
            $near := subsequence(f:time-list($list), $fault?index + $position - $fault?position, 3),
            $length := count((2, 3)[every $n in 2 to . satisfies $near[$n][f:is-time-fragment(.)]]) + 1
        return map {
          'text': string-join(subsequence($near, 1, $length), ' '),
          'position': $position,
          'count': if ($length = 1 or $position lt $fault?position) then $fault?count
                   else f:count-entries($list, f:time-list($list)[not(f:is-date-time(.) or f:is-time-fragment(.))])}"/>
  </xsl:function>

  <xsl:function name="f:entry-diagnosis" as="xs:string">
    <xsl:param name="entry" as="xs:string"/>
    <xsl:sequence select="
        if (f:is-date-time(tokenize($entry, '[,;]')[1]) and matches($entry, '[,;]($|[0-9]{4}-)'))
        then 'has a comma or a semicolon after its time; put spaces alone between the entries'
        else f:time-diagnosis($entry, f:time-fault($entry))"/>
  </xsl:function>

</xsl:stylesheet>
