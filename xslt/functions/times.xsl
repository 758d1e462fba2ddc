<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the text of a time, and says what is wrong with it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:has-zone" as="xs:boolean">
    <xsl:param name="time" as="xs:dateTime?"/>
    <xsl:sequence select="exists(timezone-from-dateTime($time))"/>
  </xsl:function>

  <xsl:function name="f:is-date-time" as="xs:boolean">
    <xsl:param name="time" as="item()"/>
    <xsl:sequence select="exists(f:date-time($time))"/>
  </xsl:function>

  <!-- The instant that an element states, if it states one that does not depend on the machine's zone. -->
  <xsl:function name="f:instant" as="xs:dateTime?">
    <xsl:param name="time" as="item()?"/>
    <xsl:sequence select="f:date-time($time)[f:has-zone(.)]"/>
  </xsl:function>

  <!-- Whether an element or attribute that may hold a time is bound to hold a date and time. -->
  <xsl:function name="f:needs-instant" as="xs:boolean">
    <xsl:param name="time" as="node()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="($time/self::ts:* or f:in-scope($time)) and (
        if ($time/@indeterminatePosition and not($time/self::ts:time or $time/self::ts:baseTime)) then $text ne ''
        else if ($time/self::swe:value) then not(f:is-swe-offset($time, $text))
        else if ($time/self::wml2:accumulationAnchorTime) then not(f:is-date-time('2000-01-01T' || $text))
        else true())"/>
  </xsl:function>

  <!-- SWE Common also writes a time as "now", or as a number in the unit of its component. -->
  <xsl:function name="f:is-swe-offset" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="unit" as="element()*" select="$value/(.. | parent::swe:AllowedTimes/../..)/swe:uom"/>
    <xsl:sequence select="$text = ('now', 'INF', '+INF', '-INF', 'NaN')
        or $text castable as xs:double and not($unit[f:is-gregorian(.)])"/>
  </xsl:function>

  <xsl:function name="f:is-gregorian" as="xs:boolean">
    <xsl:param name="uom" as="element()?"/>
    <xsl:sequence select="f:href($uom) = 'http://www.opengis.net/def/uom/ISO-8601/0/Gregorian'"/>
  </xsl:function>

  <!-- Why a text is no xs:dateTime. The names are the cases of the rule iso8601-time. This may run on every point,
       so the usual faults are told without a regular expression, by the text with zeros for its digits. -->
  <xsl:function name="f:time-fault" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="form" as="xs:string" select="translate($text, '123456789', '000000000')"/>
    <xsl:sequence select="
        if ($text = '') then 'empty'
        else if (starts-with($form, '0000-00-00 00:00')) then 'space-separator'
        else if (not(contains($form, 'T')) and (
            f:safe-to-cast($text) ! (. castable as xs:date or . castable as xs:gYearMonth)
            or matches($text, '^[0-9]{4}([01][0-9][0-3][0-9])?$'))) then 'date-only'
        else if ((starts-with($form, '0000000000') or starts-with($form, '00000000T00')
                  or starts-with($form, '0000-00-00T0000')) and f:extended-time($text)) then 'basic-format'
        else if (f:is-date-time(substring($text, 1, 19)))
        then (if (substring($form, 20, 1) = ('+', '-')
                  or matches(substring($form, 20), '^(\.0+)?( ?[+-]| ?[A-Z]{2,}| Z| 0)')) then 'offset'
              else 'malformed')
        else if ($form = '0000-00-00' or starts-with($form, '0000-00-00T00:00:00')) then 'no-such-time'
        else if (starts-with($form, '0000-00-00T00')
                 and substring($form, if (substring($form, 14, 3) = ':00') then 17 else 14, 1) = ('', 'Z', '+', '-'))
        then 'no-seconds'
        else 'malformed'"/>
  </xsl:function>

  <!-- The same time in extended form, where the text leaves no doubt. No zone and no time of day is made up.
       The hour of an offset such as -7 or +9:30 is given its zero first. -->
  <xsl:function name="f:extended-time" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="replace(upper-case($text),
        '((?:T[0-9:]{4,}|:[0-9]{2}:[0-9]{2})(?:[.,][0-9]+)? ?[+-])([0-9](:[0-9]{2})?)$', '$10$2')" flags="x" regex="{'
        ^([0-9]{4}) -? ([0-9]{2}) -? ([0-9]{2})
        (?: [T ] ([0-9]{2}) (?: :? ([0-9]{2}) (?: :? ([0-9]{2}) (?: [.,] ([0-9]+))? )? )? )
        [ ]? (?: (Z|UTC|GMT) | ([+-][0-9]{2}) (?: :? ([0-9]{2}))? )?$'}">
      <xsl:matching-substring>
        <xsl:variable name="or-zero" as="xs:string+" select="(5, 6, 10) ! (regex-group(.)[.], '00')[1]"/>
        <xsl:variable name="extended" as="xs:string" select="
            string-join((1, 2, 3) ! regex-group(.), '-') || 'T'
            || string-join((regex-group(4), $or-zero[1], $or-zero[2]), ':') || regex-group(7)[.] ! ('.' || .)
            || 'Z'[regex-group(8)] || regex-group(9)[.] ! (. || ':' || $or-zero[3])"/>
        <!-- "09-10" may be 09:10, or the hour from 9 to 10. -->
        <xsl:sequence select="$extended[f:is-date-time(.)][regex-group(5) or not(starts-with(regex-group(9), '-'))]"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="f:time-advice" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="extended" as="xs:string?" select="f:extended-time($text)"/>
    <xsl:sequence select="
        if ($extended) then 'write ' || f:quote($extended) || ' and add its zone'[not(f:is-zoned($extended))]
        else 'write the date, time and zone in the form ' || f:quote(
            (if (f:safe-to-cast($text) castable as xs:date) then substring($text, 1, 10) else 'YYYY-MM-DD')
            || 'Thh:mm:ss+hh:mm')"/>
  </xsl:function>

  <!-- What is wrong with a text and what to write, in the same words for a point and for an entry of a list. -->
  <xsl:function name="f:time-diagnosis" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="fault" as="xs:string"/>
    <xsl:sequence select="
        if ($fault = 'no-such-time')
        then (if (matches($text, '^0000-(0[1-9]|1)'))
              then 'is in the year 0000, which does not exist; write the real year'
              else if (f:is-leap-second($text))
              then 'is a leap second, which the dateTime of XML Schema does not have; write the second before or after'
              else 'names a day or a time of day that does not exist; check the month, the length of that month and'
                   || ' the clock time')
        else map {
          'basic-format': 'is in the basic form of ISO 8601, without hyphens or colons',
          'space-separator': 'has a space where the T belongs',
          'offset': 'does not end in Z or an offset from -14:00 to +14:00 written as +hh:mm',
          'no-seconds': 'has no seconds',
          'date-only': 'has no time of day',
          'malformed': 'is not an ISO 8601 date and time'}($fault) || '; ' || f:time-advice($text)"/>
  </xsl:function>

  <!-- One can only follow 23:59:59 in UTC, on the last day of a month. A time without a zone is taken for UTC. -->
  <xsl:function name="f:is-leap-second" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="before" as="xs:dateTime?"
        select="$text[substring(., 17, 3) = ':60'] ! f:date-time(substring(., 1, 17) || '59' || substring(., 20))"/>
    <xsl:sequence select="contains(string(
        adjust-dateTime-to-timezone($before, xs:dayTimeDuration('PT0S')) + xs:dayTimeDuration('PT1S')), '-01T00:00:00')"/>
  </xsl:function>

  <!-- "9am" or "9:30" as an xs:time. -->
  <xsl:function name="f:time-of-day" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="lower-case($text)" regex="^([0-9]{{1,2}})(?:[:.]?([0-9]{{2}}))? ?(am|pm)?$">
      <xsl:matching-substring>
        <xsl:variable name="hour" as="xs:integer" select="xs:integer(regex-group(1))"/>
        <xsl:sequence select="(format-integer(
            if (regex-group(3)) then $hour mod 12 + (12[regex-group(3) = 'pm'], 0)[1] else $hour, '00')
            || ':' || (regex-group(2)[.], '00')[1] || ':00')
            [. castable as xs:time][$hour le 12 or not(regex-group(3))]"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

</xsl:stylesheet>
