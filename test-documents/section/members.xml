<?xml version="1.0" encoding="UTF-8"?>
<!-- A section is a geometry, of a kind that the standard lists. -->
<rgs:Collection gml:id="collection"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:metadata>
    <wml2:DocumentMetadata gml:id="about">
      <wml2:generationDate>2024-03-09T00:00:00Z</wml2:generationDate>
    </wml2:DocumentMetadata>
  </wml2:metadata>
  <rgs:sectionMember>
    <om:OM_Observation gml:id="id2">
      <om:phenomenonTime xlink:href="http://example.org/visit"/>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <om:parameter>
        <?near-miss observation-metadata.section?>
        <om:NamedValue>
          <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/section-metadata"
              xlink:title="Details"/>
          <om:value><rgs:SectionObservationMetadata/></om:value>
        </om:NamedValue>
      </om:parameter>
      <?near-miss observed-property.not-listed?>
      <om:observedProperty xlink:href="http://www.opengis.net/def/waterml/part2/1.0/SectionPropertyCode/crossSection"
          xlink:title="Cross section"/>
      <om:featureOfInterest xlink:href="http://example.org/site/1"/>
      <?near-miss geometry-observation.not-geometry?>
      <om:result>
        <gml:LineString gml:id="id1"><gml:posList>0 35.5 1.8 32 11.1 35.8</gml:posList></gml:LineString>
      </om:result>
    </om:OM_Observation>
  </rgs:sectionMember>
  <rgs:sectionMember>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime xlink:href="http://example.org/visit"/>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <om:parameter>
        <?expect observation-metadata.section?>
        <om:NamedValue>
          <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/gauging-metadata"
              xlink:title="Details"/>
          <om:value><rgs:SectionObservationMetadata/></om:value>
        </om:NamedValue>
      </om:parameter>
      <?expect observed-property.not-listed suggestion="http://www.opengis.net/def/waterml/part2/1.0/SectionPropertyCode/bedSlope"?>
      <om:observedProperty xlink:href="http://example.org/bedSlope" xlink:title="Bed slope"/>
      <om:featureOfInterest xlink:href="http://example.org/site/1"/>
      <?expect geometry-observation.not-geometry?>
      <om:result><gml:Category>1.5 m, 12 m3/s</gml:Category></om:result>
    </om:OM_Observation>
  </rgs:sectionMember>
</rgs:Collection>
