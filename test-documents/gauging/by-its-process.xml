<?xml version="1.0" encoding="UTF-8"?>
<!-- Outside a collection its process gives a gauging away. -->
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:phenomenonTime xlink:href="http://example.org/visit"/>
  <om:resultTime xlink:href="http://example.org/visit"/>
  <om:procedure>
    <rgs:GaugingProcess gml:id="wading">
      <wml2:processType xlink:href="http://www.opengis.net/def/waterml/2.0/processType/ManualMethod"
          xlink:title="Manual Method"/>
    </rgs:GaugingProcess>
  </om:procedure>
  <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
  <om:featureOfInterest xlink:href="http://example.org/site/1"/>
  <?expect result.not-gauging?>
  <om:result><gml:Category>1.5 m, 12 m3/s</gml:Category></om:result>
</om:OM_Observation>
