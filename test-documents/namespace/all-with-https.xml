<!-- Each is reported at once, not one after the other. -->
<?expect namespace.look-alike suggestion="http://www.opengis.net/om/2.0"?>
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="https://www.opengis.net/om/2.0"
    xmlns:tsml="https://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:phenomenonTime xlink:href="#span"/>
  <om:resultTime xlink:href="http://example.org/issued"/>
  <om:procedure xlink:href="http://example.org/gauge"/>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result>
    <?expect namespace.look-alike suggestion="http://www.opengis.net/timeseriesml/1.2"?>
    <tsml:TimeseriesTVP gml:id="id2"/>
  </om:result>
</om:OM_Observation>
