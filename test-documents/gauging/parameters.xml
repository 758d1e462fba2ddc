<?xml version="1.0" encoding="UTF-8"?>
<!-- A name and a value go together. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id4">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:parameter>
      <?near-miss observation-conditions.parameter?>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/gauging-conditions"
            xlink:title="Details"/>
        <om:value><rgs:ObservationConditions gml:id="id1"/></om:value>
      </om:NamedValue>
    </om:parameter>
    <om:parameter>
      <?near-miss observation-metadata.gauging?>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/gauging-metadata"
            xlink:title="Details"/>
        <om:value>
          <rgs:GaugingObservationMetadata gml:id="id2">
            <rgs:status xlink:href="http://www.opengis.net/def/waterml/part2/1.0/StatusCode/approved"
                xlink:title="Approved"/>
          </rgs:GaugingObservationMetadata>
        </om:value>
      </om:NamedValue>
    </om:parameter>
    <om:parameter>
      <?near-miss stream-gauging-metadata.parameter?>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/stream-gauging-metadata"
            xlink:title="Details"/>
        <om:value><rgs:StreamGaugingMetadata gml:id="id3"/></om:value>
      </om:NamedValue>
    </om:parameter>
    <om:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://example.org/crew" xlink:title="Details"/>
        <om:value>Two</om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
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
  <om:OM_Observation gml:id="id7">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:parameter>
      <?expect observation-conditions.parameter says="http://www.opengis.net/def/waterml/part2/1.0/gauging-conditions"?>
      <om:NamedValue>
        <om:name xlink:href="http://example.org/conditions" xlink:title="Details"/>
        <om:value><rgs:ObservationConditions gml:id="id5"/></om:value>
      </om:NamedValue>
    </om:parameter>
    <om:parameter>
      <?expect observation-metadata.gauging?>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/stream-gauging-metadata"
            xlink:title="Details"/>
        <om:value>
          <rgs:GaugingObservationMetadata gml:id="id6">
            <rgs:status xlink:href="http://www.opengis.net/def/waterml/part2/1.0/StatusCode/approved"
                xlink:title="Approved"/>
          </rgs:GaugingObservationMetadata>
        </om:value>
      </om:NamedValue>
    </om:parameter>
    <om:parameter>
      <?expect stream-gauging-metadata.parameter says="give StreamGaugingMetadata"?>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/stream-gauging-metadata"
            xlink:title="Details"/>
        <om:value>5 m wide</om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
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
  <om:OM_Observation gml:id="id8">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:parameter>
      <om:NamedValue>
        <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/waterml/part2/1.0/gauging-conditions"?>
        <om:name xlink:href="http://opengis.net/def/waterml/part2/1.0/gauging-conditions"
            xlink:title="Details"/>
        <om:value>
          <rgs:ObservationConditions gml:id="rising">
            <?expect vocabulary-references.near-miss at="@xlink:href" suggestion="http://www.opengis.net/def/waterml/part2/1.0/StreamStateCode/Rising"?>
            <rgs:streamState xlink:href="http://www.opengis.net/def/waterml/part2/1.0/StreamStateCode/rising"
                xlink:title="Rising"/>
            <?expect xlink-title.missing at="@xlink:href"?>
            <rgs:controlConditions xlink:href="http://example.org/weed"/>
          </rgs:ObservationConditions>
        </om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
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
</ex:Archive>
