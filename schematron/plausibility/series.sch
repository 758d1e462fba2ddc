<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="plausible-series" role="plausibility">
    <p>Two series are compared if they have one site, property, interpolation type and aggregation period, and the same
      parameters; their values are, if they have one unit code. A forecast is told by its validTime, or by a word such
      as "forecast" or "Simulation" in its links and titles.</p>

    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP
        | dr:TimeseriesDomainRange | wml2dr:MeasurementTimeseriesDomainRange | wml2dr:CategoricalTimeseriesDomainRange">
      <let name="conflict" value="$conflict-by-series(generate-id())"/>

      <!-- A series has no points. -->
      <assert id="plausibility.no-points" role="warning"
          test="if (f:is-domain-range(.)) then not(f:time-count(.) = 0) else exists(*:point)">
        The series has no points; add them, or leave the series out if there is nothing to report.
      </assert>

      <!-- Two series of one site and property give different values for one instant. -->
      <assert id="plausibility.conflicting-values" role="warning" test="empty($conflict)">
        At <value-of select="$conflict?reading?time"/> this series has
        <value-of select="f:quote($conflict?reading?value)"/>, but an earlier one of the same site and property<value-of
            select="$conflict?earlier?series/@gml:id ! (', ' || f:quote(.) || ',')"/> has
        <value-of select="f:quote($conflict?earlier?value)"/>, and they differ at
        <value-of select="f:counted($conflict?count, 'instant')"/> in all; keep the right values, or say what sets the
        two series apart.
      </assert>
    </rule>

    <rule context="om:resultTime[f:observes-any-series(..)]">
      <let name="late" value="f:late-point(..)"/>

      <!-- A series that is no forecast has points later than its resultTime. -->
      <assert id="plausibility.after-result-time" role="warning" test="empty($late)">
        The result was made at <value-of select="f:quote(normalize-space(f:content(.)/gml:timePosition[1]))"/>, but has
        a point at <value-of select="$late"/>; correct the resultTime or the times and their zones, or give a forecast
        the process type Simulation.
      </assert>
    </rule>

    <rule context="(ts:aggregationDuration | ts:accumulationIntervalLength)[contains(., '-')]">
      <let name="suggestion" value="substring(normalize-space(), 2)"/>

      <!-- An aggregation or accumulation period is negative. -->
      <assert id="plausibility.negative-period" role="warning" properties="suggestion"
          test="not(. castable as xs:duration and matches(., '[1-9]'))">
        <value-of select="local-name()"/> <value-of select="f:quote(normalize-space())"/> is negative; write
        <value-of select="f:quote($suggestion)"/>, since the interpolation type says on which side of its time it lies.
      </assert>
    </rule>
  </pattern>

</library>
