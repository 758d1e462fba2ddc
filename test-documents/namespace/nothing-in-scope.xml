<?xml version="1.0" encoding="UTF-8"?>
<!-- An observation without a series is not ours, whatever its faults. -->
<?expect namespace.nothing-in-scope?>
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:phenomenonTime>
    <gml:TimeInstant gml:id="id2"><gml:timePosition>yesterday</gml:timePosition></gml:TimeInstant>
  </om:phenomenonTime>
  <om:resultTime xlink:href="http://example.org/issued"/>
  <om:procedure xlink:href="http://example.org/gauge"/>
  <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
  <om:featureOfInterest xlink:href="http://example.org/site"/>
  <om:result>42</om:result>
</om:OM_Observation>
