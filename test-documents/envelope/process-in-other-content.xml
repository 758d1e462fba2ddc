<!-- A process is no subject among other things. -->
<?also-as tsml/1.0 waterml/2.0?>
<?expect namespace.subject-not-checked says="ex:Amount"?>
<ex:Invoice
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ex:Amount>12</ex:Amount>
  <ex:Item>
    <tsml:ObservationProcess gml:id="id1">
      <tsml:processType xlink:href="http://www.opengis.net/def/timeseries/ProcessTypeCode/Sensor" xlink:title="Sensor"/>
    </tsml:ObservationProcess>
  </ex:Item>
</ex:Invoice>
