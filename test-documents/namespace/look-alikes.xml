<?xml version="1.0" encoding="UTF-8"?>
<!-- Each wrong namespace is reported once, in an envelope too. -->
<ex:Archive
    xmlns:ex="http://example.org/extension">
  <?expect namespace.look-alike suggestion="http://www.opengis.net/timeseriesml/1.2"?>
  <TimeseriesTVP xmlns="http://www.opengis.net/tsml/1.2"><point/><point/></TimeseriesTVP>
  <TimeseriesTVP xmlns="http://www.opengis.net/tsml/1.2"><point/><point/></TimeseriesTVP>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/waterml/2.0"?>
  <MeasurementTimeseries xmlns="https://www.opengis.net/WaterML/2.0/"><point/><point/></MeasurementTimeseries>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/timeseriesml/1.3"?>
  <TimeseriesTVP xmlns="http://www.opengis.net/spec/timeseriesml/1.3"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/tsml/1.3"?>
  <TimeseriesTVP xmlns="https://www.opengis.net/tsml/1.3"/>
  <?expect namespace.look-alike says="no namespace"?>
  <CategoricalTimeseries/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/waterml/part2/1.0"?>
  <Conversion xmlns="http://www.opengis.net/waterml/2.0/part2"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/waterml-dr/2.0"?>
  <TimePositionList xmlns="http://www.opengis.net/waterml/2.0/dr"/>
</ex:Archive>
