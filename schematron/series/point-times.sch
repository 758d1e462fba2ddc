<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="time-mandatory" role="requirement">
    <title>Explicit and equidistant times</title>
    <p>A series gives baseTime and spacing, and its points have no times; or every point has a time.</p>

    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP"
        visit-each="f:without-time(.)">
      <let name="lone" value="f:facts(.)?metadata/(ts:baseTime | ts:spacing)"/>

      <!-- No point has a time, and the series is not equidistant. -->
      <assert id="time-mandatory.series" role="error" test="parent::ts:point"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/time-mandatory">
        No point has a time, and the series has
        <value-of select="if ($lone/self::ts:baseTime) then 'no spacing to go with its baseTime'
            else if ($lone) then 'no baseTime to go with its spacing' else 'no baseTime and spacing'"/>;
        give it both, or give each point a time.
      </assert>

      <!-- A point lacks the time that others have. -->
      <assert id="time-mandatory.point" role="error" test="not(parent::ts:point)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/time-mandatory">
        This point has no time, and the series is not equidistant; add a time, or remove the point.
      </assert>
    </rule>
  </pattern>

  <pattern id="equidistant-encoding" role="requirement">
    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP"
        visit-each=".[f:facts(.)?equidistant]/ts:point/*/ts:time">
      <!-- A point of an equidistant series has a time. -->
      <assert id="equidistant-encoding.time-given" role="error" test="not(self::ts:time)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/equidistant-encoding">
        The point has the time <value-of select="f:quote(normalize-space())"/>, but baseTime and spacing already give it
        one; remove the times of the points, or baseTime and spacing.
      </assert>
    </rule>
  </pattern>

  <pattern id="equidistant-pair" role="advice">
    <p>baseTime and spacing mean nothing apart. The text does not forbid one alone, so that is a warning.</p>

    <rule context="ts:baseTime[not(../ts:spacing)] | ts:spacing[not(../ts:baseTime)]">
      <!-- baseTime or spacing stands alone beside explicit times. -->
      <assert id="equidistant-encoding.incomplete" role="warning" test="not(f:series-of(.)/ts:point/*/ts:time)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/equidistant-encoding">
        <value-of select="local-name()"/> <value-of select="f:quote(normalize-space())"/> has no effect without
        <value-of select="if (self::ts:spacing) then 'baseTime' else 'spacing'"/>, and the points have their own times;
        remove it.
      </assert>
    </rule>
  </pattern>

</library>
