<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="time-increasing" role="requirement">
    <title>Order of times</title>
    <p>Each time is later than the one before it. Times are compared as instants, whatever their offsets. A malformed
      time is passed over, and a time without a zone is compared only with another such. Periods are compared by their
      starts.</p>

    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP"
        visit-each="let $times := ts:point/*/ts:time
                    return for $position in f:out-of-order($times) return $times[$position]">
      <let name="time" value="f:date-time(.)"/>
      <let name="previous" value="f:time-before(../.., $time)"/>
      <let name="previous-time" value="f:date-time($previous)"/>

      <!-- A point has the same instant as the one before it. -->
      <assert id="time-increasing.repeated" role="error" test="not($time eq $previous-time)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/time-increasing">
        <value-of select="f:quote(normalize-space())"/> is the same instant as the time before it,
        <value-of select="f:quote(normalize-space($previous))"/>; remove one of the two points, or correct a time or its
        offset.
      </assert>

      <!-- A point is earlier than the one before it. -->
      <assert id="time-increasing.earlier" role="error" test="not($time lt $previous-time)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/time-increasing">
        <value-of select="f:quote(normalize-space())"/> is earlier than the time before it,
        <value-of select="f:quote(normalize-space($previous))"/>; sort the points, or correct a time or its offset.
      </assert>
    </rule>

    <rule context="ts:spacing[../ts:baseTime]">
      <!-- The spacing is zero or negative. -->
      <assert id="time-increasing.spacing" role="error" test="f:is-forward(.)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/time-increasing">
        With the spacing <value-of select="f:quote(normalize-space())"/> time does not advance; give a positive
        duration, such as "PT15M".
      </assert>
    </rule>

    <rule context="tsml:timePositionList">
      <!-- An entry of a time list is not later than the one before it. -->
      <assert id="time-increasing.list-entry" role="error" test="empty(f:disorder(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-dr/time-increasing">
        <value-of select="f:disorder-advice(.)"/>
      </assert>
    </rule>

    <rule context="tsml:TimePeriodList">
      <let name="starts" value="tsml:timePeriod ! normalize-space(f:period-start(*[1]))"/>
      <let name="faults" value="f:out-of-order($starts)"/>

      <!-- A period of a list does not start later than the one before it. -->
      <assert id="time-increasing.period" role="error" test="empty($faults)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-dr/time-increasing">
        Period <value-of select="$faults[1]"/> starts at <value-of select="f:quote($starts[$faults[1]])"/>, no later
        than the one before it,
        <value-of select="f:quote(f:entry-before($starts, $faults[1]))"/>; sort the periods together with their
        values.<value-of select="f:and-more(count($faults))"/>
      </assert>
    </rule>
  </pattern>

</library>
