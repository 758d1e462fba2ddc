<!-- Another host, a longer path, or only the names give a namespace away. -->
<ex:Archive
    xmlns:ex="http://example.org/extension">
  <?expect namespace.look-alike suggestion="http://www.opengis.net/waterml/2.0"?>
  <Collection xmlns="http://www.opengis.org/waterml/2.0"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/waterml/2.0"?>
  <Collection xmlns="http://schemas.opengis.net/waterml/2.0/waterml2.xsd"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/waterml/2.0"?>
  <MonitoringPoint xmlns="http://example.org/waterml/2.0"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/timeseriesml/1.2"?>
  <TimeseriesTVP xmlns="urn:example:series"/>
  <?near-miss namespace.look-alike?>
  <Collection xmlns="http://www.opengis.net/gwml/2.2"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/timeseriesml/1.2"?>
  <Collection xmlns="http://www.opengis.net/timeseriesml/1.2/core#"/>
</ex:Archive>
