<?xml version="1.0" encoding="UTF-8"?>
<!-- Its property or a schema location shows a section. Any other geometry is none. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <om:OM_Observation gml:id="id3">
    <om:phenomenonTime>
      <gml:TimeInstant gml:id="id2">
        <?expect time-zone.instant?>
        <gml:timePosition>2024-03-01T09:00:00</gml:timePosition>
      </gml:TimeInstant>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://www.opengis.net/def/waterml/part2/1.0/SectionPropertyCode/crossSection"
        xlink:title="Cross section"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <om:result>
      <gml:LineString gml:id="id1"><gml:posList>0 35.5 1.8 32 11.1 35.8</gml:posList></gml:LineString>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id5"
      xsi:schemaLocation="http://www.opengis.net/waterml/part2/1.0 waterml2-part2.xsd">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <?expect observed-property.not-listed?>
    <om:observedProperty xlink:href="http://example.org/outline" xlink:title="Outline"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <om:result>
      <gml:LineString gml:id="id4"><gml:posList>0 35.5 1.8 32 11.1 35.8</gml:posList></gml:LineString>
    </om:result>
  </om:OM_Observation>
  <?expect envelope.not-checked?>
  <om:OM_Observation gml:id="id7">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://example.org/outline" xlink:title="Outline"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <om:result>
      <gml:LineString gml:id="id6"><gml:posList>0 35.5 1.8 32 11.1 35.8</gml:posList></gml:LineString>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
