<?xml version="1.0" encoding="UTF-8"?>
<!-- A member is a gauging whatever it holds. Its time may be an instant. -->
<rgs:Collection gml:id="collection"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:metadata>
    <wml2:DocumentMetadata gml:id="about">
      <wml2:generationDate>2024-03-09T00:00:00Z</wml2:generationDate>
    </wml2:DocumentMetadata>
  </wml2:metadata>
  <wml2:samplingFeatureMember>
    <wml2:MonitoringPoint gml:id="weir">
      <sam:sampledFeature xlink:href="http://example.org/river"/>
      <sams:shape xlink:href="http://example.org/place"/>
    </wml2:MonitoringPoint>
  </wml2:samplingFeatureMember>
  <rgs:propertyPairMember>
    <rgs:PropertyPair gml:id="pair">
      <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
      <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
    </rgs:PropertyPair>
  </rgs:propertyPairMember>
  <rgs:gaugingMember>
    <om:OM_Observation gml:id="id1">
      <om:phenomenonTime>
        <gml:TimeInstant gml:id="visit">
          <gml:timePosition>2024-03-01T09:00:00+10:00</gml:timePosition>
        </gml:TimeInstant>
      </om:phenomenonTime>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <?near-miss observed-property.not-a-pair?>
      <om:observedProperty xlink:href="#pair"/>
      <?near-miss feature-of-interest.not-monitoring-point?>
      <om:featureOfInterest xlink:href="#weir"/>
      <?near-miss result.not-gauging?>
      <om:result>
        <rgs:Gauging>
          <rgs:inputValue>
            <swe:Quantity><swe:uom code="m"/><swe:value>1</swe:value></swe:Quantity>
          </rgs:inputValue>
          <rgs:outputValue>
            <swe:Quantity><swe:uom code="m3/s"/><swe:value>2</swe:value></swe:Quantity>
          </rgs:outputValue>
        </rgs:Gauging>
      </om:result>
    </om:OM_Observation>
  </rgs:gaugingMember>
  <rgs:gaugingMember>
    <om:OM_Observation gml:id="id2">
      <om:phenomenonTime xlink:href="http://example.org/visit"/>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <?expect observed-property.not-a-pair says="links to MonitoringPoint"?>
      <om:observedProperty xlink:href="#weir"/>
      <?expect feature-of-interest.not-monitoring-point says="links to PropertyPair"?>
      <om:featureOfInterest xlink:href="#pair"/>
      <?expect result.not-gauging says="holds Category"?>
      <om:result><gml:Category>1.5 m, 12 m3/s</gml:Category></om:result>
    </om:OM_Observation>
  </rgs:gaugingMember>
  <rgs:gaugingMember>
    <om:OM_Observation gml:id="id3">
      <om:phenomenonTime xlink:href="http://example.org/visit"/>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <?expect observed-property.not-a-pair?>
      <om:observedProperty/>
      <?expect feature-of-interest.not-monitoring-point?>
      <om:featureOfInterest/>
      <?expect result.not-gauging says="is empty"?>
      <om:result/>
    </om:OM_Observation>
  </rgs:gaugingMember>
  <rgs:gaugingMember>
    <om:OM_Observation gml:id="id4">
      <om:phenomenonTime xlink:href="http://example.org/visit"/>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
      <om:featureOfInterest xlink:href="http://example.org/site/1"/>
      <?expect result.not-gauging says="not in this file"?>
      <om:result xlink:href="#gone"/>
    </om:OM_Observation>
  </rgs:gaugingMember>
  <rgs:gaugingMember>
    <om:OM_Observation gml:id="id5">
      <om:phenomenonTime xlink:href="http://example.org/visit"/>
      <om:resultTime xlink:href="http://example.org/visit"/>
      <om:procedure xlink:href="http://example.org/meter"/>
      <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
      <om:featureOfInterest xlink:href="http://example.org/site/1"/>
      <?expect result.remote?>
      <om:result xlink:href="http://example.org/gauging/5"/>
    </om:OM_Observation>
  </rgs:gaugingMember>
</rgs:Collection>
