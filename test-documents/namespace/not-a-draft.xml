<!-- One old name in a series of the standard is only a wrong element, which is XML Schema's to report. -->
<?without-schema?>
<wml2:MeasurementTimeseries gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?near-miss namespace.waterml-draft?>
  <wml2:domainExtent xlink:href="http://example.org/span"/>
</wml2:MeasurementTimeseries>
