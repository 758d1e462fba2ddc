<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="time-consistency" role="advice">
    <title>Consistency of times</title>
    <p>Checks of our own. A series is compared with its temporal extent, with the phenomenon time of its observation and
      with the extent of its collection, and the first that does not cover it is reported.</p>

    <rule context="gml:TimePeriod | rgs:ConversionPeriod | rgs:RangeTable">
      <!-- A period ends before it begins. -->
      <assert id="time-consistency.reversed-period" role="warning" test="not(f:is-reversed(.) and f:in-scope(.))">
        The period ends at <value-of select="f:quote(normalize-space(f:period-end(.)))"/>, before it begins at
        <value-of select="f:quote(normalize-space(f:period-start(.)))"/>; swap or correct the two.
      </assert>
    </rule>

    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP
        | dr:TimeseriesDomainRange | wml2dr:MeasurementTimeseriesDomainRange | wml2dr:CategoricalTimeseriesDomainRange">
      <let name="ends" value="f:end-times(.)"/>
      <let name="extent" value="f:stated-extents(.)[exists(f:outside($ends, .))][1]"/>

      <!-- A series starts or ends outside a period that is said to cover it. -->
      <assert id="time-consistency.outside-extent" role="warning" test="empty($extent)">
        The series has a point at <value-of select="f:outside($ends, $extent)[1]"/>, outside the
        <value-of select="local-name($extent)"/> from
        <value-of select="f:quote(normalize-space(f:period-start(f:content($extent))))"/> to
        <value-of select="f:quote(normalize-space(f:period-end(f:content($extent))))"/>; widen the period, or correct
        the times.
      </assert>
    </rule>

    <rule context="ts:spacing | ts:aggregationDuration | wml2:intendedObservationSpacing">
      <let name="suggestion" value="'PT' || substring(normalize-space(), 2)"/>

      <!-- A duration such as P15M was probably meant as PT15M. -->
      <assert id="time-consistency.months-for-minutes" role="warning"
          test="not(f:meant-minutes(.))" properties="suggestion">
        <value-of select="local-name()"/> <value-of select="f:quote(normalize-space())"/> counts months; if you mean
        minutes, write <value-of select="f:quote($suggestion)"/>.
      </assert>
    </rule>
  </pattern>

</library>
