<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of process types is mandatory. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:ObservationProcess gml:id="id1">
    <?expect processType.not-listed?>
    <tsml:processType xlink:href="http://example.org/guess" xlink:title="Sensor"/>
  </tsml:ObservationProcess>
  <tsml:ObservationProcess gml:id="id2">
    <?near-miss processType.not-listed?>
    <tsml:processType xlink:href="http://www.opengis.net/def/timeseries/ProcessTypeCode/ManualMethod" xlink:title="Sensor"/>
  </tsml:ObservationProcess>
</ex:Archive>
