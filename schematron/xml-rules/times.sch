<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="times" role="xml-requirement">
    <title>ISO 8601 times and time zones</title>
    <p>Every instant is an XML Schema dateTime, which is the extended form of ISO 8601, and ends in Z or a signed hh:mm.
      The requirement on zones names the times of points, and its abstract test every instant: the two have separate
      ids. A position left empty with indeterminatePosition is excused, unless it is the time of a point or a baseTime.
      WaterML's accumulationAnchorTime may be a time of day.</p>

    <!-- Both requirements share a pattern, so that a malformed time is not also reported for its zone. -->
    <rule context="ts:time[not(f:is-zoned(.))]
        | ts:baseTime | ts:startAnchorPoint | ts:endAnchorPoint
        | ts:generationDate | wml2:accumulationAnchorTime | gml:timePosition | gml:beginPosition | gml:endPosition
        | gml:originPosition | gco:DateTime | swe:Time/swe:value | swe:AllowedTimes/swe:value | swe:*/@referenceTime">
      <let name="text" value="normalize-space()"/>
      <let name="time" value="f:date-time($text)"/>
      <let name="fault" value="if (exists(timezone-from-dateTime($time)) or not(f:needs-instant(., $text))) then 'none'
                               else if (exists($time)) then 'no-zone' else f:time-fault($text)"/>
      <let name="is-clock-time" value="self::wml2:accumulationAnchorTime and not(matches($text, '^[0-9]{4}[0-9-]'))"/>
      <let name="suggestion" value="f:extended-time($text)"/>

      <!-- A time has no hyphens or colons. -->
      <assert id="iso8601-time.basic-format" role="error" test="$fault ne 'basic-format'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> <value-of select="f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- A time has a space for the T. -->
      <assert id="iso8601-time.space-separator" role="error" test="$fault ne 'space-separator'"
          properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> <value-of select="f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- An offset is written +01 or +0100, is a name, or is out of range. -->
      <assert id="iso8601-time.offset" role="error" test="$fault ne 'offset'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> <value-of select="f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- A time stops at the hour or the minute. -->
      <assert id="iso8601-time.no-seconds" role="error" test="$fault ne 'no-seconds'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> <value-of select="f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- A date, a month or a year stands alone. -->
      <assert id="iso8601-time.date-only" role="error" test="$fault ne 'date-only' or $is-clock-time"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        <value-of select="f:quote($text)"/> <value-of select="f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- A day or a time of day does not exist. -->
      <assert id="iso8601-time.no-such-time" role="error" test="$fault ne 'no-such-time'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        <value-of select="f:quote($text)"/> <value-of select="f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- A time is empty. -->
      <assert id="iso8601-time.empty" role="error" test="$fault ne 'empty'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        <value-of select="local-name()"/> is empty<value-of
            select="@indeterminatePosition ! ', and indeterminatePosition cannot stand for it'"/>;
        <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- A time is any other text. -->
      <assert id="iso8601-time.malformed" role="error" properties="suggestion"
          test="not($fault = 'malformed' or $fault = 'date-only' and $is-clock-time)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/>
        <value-of select="if ($is-clock-time) then 'is not a time of day in the form hh:mm:ss; write '
            || (f:time-of-day($text) ! f:quote(.), 'one such as &quot;09:00:00&quot;')[1]
            else f:time-diagnosis($text, $fault)"/>.
      </assert>

      <!-- The time of a point has no zone. -->
      <assert id="time-zone.point" role="error" test="$fault ne 'no-zone' or not(self::ts:time)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/time-zone" sqf:fix="add-zone">
        <value-of select="f:quote($text)"/> has no time zone; add "Z" if it is UTC, or its offset, such as "+10:00".
      </assert>

      <!-- Any other instant has no zone. -->
      <assert id="time-zone.instant" role="error" test="$fault ne 'no-zone' or self::ts:time"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/time-zone" sqf:fix="add-zone">
        <value-of select="local-name()"/> <value-of select="f:quote($text)"/> has no time zone; add "Z" if it is UTC, or
        its offset, such as "+10:00".
      </assert>
    </rule>

    <!-- A list is one node, so it gets one finding for each requirement: on its first faulty entry, with a count. -->
    <rule context="(dr:timePositionList | swe:TimeRange/swe:value | swe:AllowedTimes/swe:interval)[f:in-scope(.)]">
      <let name="forms" value="for $entry in f:time-list(.) return f:entry-form(., $entry)"/>
      <let name="malformed" value="f:malformed-time(., index-of($forms, 'malformed'))"/>
      <let name="zoneless" value="f:list-fault(., index-of($forms, 'no-zone'))"/>

      <!-- An entry of a list of times is malformed. -->
      <assert id="iso8601-time.list-entry" role="error" test="empty($malformed)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        Entry <value-of select="$malformed?position"/>, <value-of select="f:quote($malformed?text)"/>,
        <value-of select="f:entry-diagnosis($malformed?text)"/>.<value-of select="f:and-more($malformed?count)"/>
      </assert>

      <!-- An entry of a list of times has no zone. -->
      <assert id="time-zone.list-entry" role="error"
          test="empty($zoneless) or $zoneless?position = $malformed?position"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/time-zone">
        Entry <value-of select="$zoneless?position"/>, <value-of select="f:quote($zoneless?text)"/>,
        has no time zone; add "Z" if it is UTC, or its offset, such as
        "+10:00".<value-of select="f:and-more($zoneless?count)"/>
      </assert>
    </rule>
  </pattern>

</library>
