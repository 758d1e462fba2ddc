<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="times" role="xml-requirement">
    <title>ISO 8601 times and time zones</title>
    <p>Every instant is an XML Schema dateTime, which is the extended form of ISO 8601, and ends in Z or a signed hh:mm.
      The requirement on zones names the times of points, and its abstract test every instant: the two have separate
      ids. A position left empty with indeterminatePosition is excused, as is a time of day in WaterML's
      accumulationAnchorTime.</p>

    <!-- Both requirements share a pattern, so that a malformed time is not also reported for its zone. -->
    <rule context="ts:time[not(f:is-zoned(.))]
        | ts:baseTime | ts:startAnchorPoint | ts:endAnchorPoint
        | ts:generationDate | wml2:accumulationAnchorTime | gml:timePosition | gml:beginPosition | gml:endPosition
        | gml:originPosition | gco:DateTime | swe:Time/swe:value | swe:AllowedTimes/swe:value | swe:*/@referenceTime">
      <let name="text" value="normalize-space()"/>
      <let name="time" value="f:date-time($text)"/>
      <let name="fault" value="if (exists(timezone-from-dateTime($time)) or not(f:needs-instant(., $text))) then 'none'
                               else if (exists($time)) then 'no-zone' else f:time-fault($text)"/>
      <let name="suggestion" value="f:extended-time($text)"/>

      <!-- A time has no hyphens or colons. -->
      <assert id="iso8601-time.basic-format" role="error" test="$fault ne 'basic-format'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> is in the basic form of ISO 8601, without hyphens or colons;
        <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- A time has a space for the T. -->
      <assert id="iso8601-time.space-separator" role="error" test="$fault ne 'space-separator'"
          properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> has a space where the T belongs; <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- An offset is written +01 or +0100, is a name, or is out of range. -->
      <assert id="iso8601-time.offset" role="error" test="$fault ne 'offset'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> does not end in Z or an offset from -14:00 to +14:00 written as +hh:mm;
        <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- A time stops at the hour or the minute. -->
      <assert id="iso8601-time.no-seconds" role="error" test="$fault ne 'no-seconds'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> has no seconds; <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- A date, a month or a year stands alone. -->
      <assert id="iso8601-time.date-only" role="error" test="$fault ne 'date-only'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        <value-of select="f:quote($text)"/> has no time of day; <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- A day or a time of day does not exist. -->
      <assert id="iso8601-time.no-such-time" role="error" test="$fault ne 'no-such-time'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        <value-of select="f:quote($text)"/> names a day or a time of day that does not exist; check the month, the
        length of that month and the clock time.
      </assert>

      <!-- A time is empty. -->
      <assert id="iso8601-time.empty" role="error" test="$fault ne 'empty'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        <value-of select="local-name()"/> is empty; <value-of select="f:time-advice($text)"/>.
      </assert>

      <!-- A time is any other text. -->
      <assert id="iso8601-time.malformed" role="error" test="$fault ne 'malformed'" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time" sqf:fix="replace-time">
        <value-of select="f:quote($text)"/> is not an ISO 8601 date and time; <value-of select="f:time-advice($text)"/>.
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
    <rule context="(tsml:timePositionList | wml2dr:timePositionList | swe:TimeRange/swe:value
        | swe:AllowedTimes/swe:interval)[f:in-scope(.)]">
      <let name="forms" value="for $entry in f:time-list(.)?entries return f:entry-form(., $entry)"/>
      <let name="malformed" value="f:list-fault(., index-of($forms, 'malformed'))"/>
      <let name="zoneless" value="f:list-fault(., index-of($forms, 'no-zone'))"/>

      <!-- An entry of a list of times is malformed. -->
      <assert id="iso8601-time.list-entry" role="error" test="empty($malformed)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/iso8601-time">
        Entry <value-of select="$malformed?position"/>, <value-of select="f:quote($malformed?text)"/>,
        is not a date and time in the extended form of ISO 8601;
        <value-of select="f:time-advice($malformed?text)"/>.<value-of select="f:and-more($malformed?count)"/>
      </assert>

      <!-- An entry of a list of times has no zone. -->
      <assert id="time-zone.list-entry" role="error" test="empty($zoneless)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/time-zone">
        Entry <value-of select="$zoneless?position"/>, <value-of select="f:quote($zoneless?text)"/>,
        has no time zone; add "Z" if it is UTC, or its offset, such as
        "+10:00".<value-of select="f:and-more($zoneless?count)"/>
      </assert>
    </rule>
  </pattern>

</library>
