<!-- A process is the subject of a known envelope. -->
<?also-as tsml/1.0 waterml/2.0?>
<?near-miss namespace.subject-not-checked envelope.not-checked?>
<swes:DescribeSensorResponse
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swes="http://www.opengis.net/swes/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <swes:procedureDescriptionFormat>
    http://www.opengis.net/waterml/2.0
  </swes:procedureDescriptionFormat>
  <swes:description>
    <swes:SensorDescription>
      <swes:data>
        <tsml:ObservationProcess gml:id="id1">
          <tsml:processType xlink:href="http://www.opengis.net/def/timeseries/ProcessTypeCode/Sensor" xlink:title="Sensor"/>
        </tsml:ObservationProcess>
      </swes:data>
    </swes:SensorDescription>
  </swes:description>
</swes:DescribeSensorResponse>
