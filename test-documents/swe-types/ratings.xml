<?xml version="1.0" encoding="UTF-8"?>
<!-- Part 2 gives a quality to the points of a table, and not to a gauging. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <rgs:ConversionTable gml:id="id1">
    <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
    <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
    <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
    <rgs:point>
      <rgs:TableTuple>
        <rgs:inputValue>
          <swe:Quantity><swe:uom code="m"/><swe:value>1</swe:value></swe:Quantity>
        </rgs:inputValue>
        <rgs:outputValue>
          <swe:Quantity>
            <?near-miss swe-types.quality?>
            <swe:quality><swe:Text><swe:value>estimated</swe:value></swe:Text></swe:quality>
            <swe:uom code="m3/s"/><swe:value>2</swe:value>
          </swe:Quantity>
        </rgs:outputValue>
      </rgs:TableTuple>
    </rgs:point>
    <rgs:point>
      <rgs:TableTuple>
        <rgs:inputValue>
          <swe:Quantity><swe:uom code="m"/><swe:value>1</swe:value></swe:Quantity>
        </rgs:inputValue>
        <?expect ref-or-inline-value-present.empty?>
        <rgs:outputValue/>
      </rgs:TableTuple>
    </rgs:point>
  </rgs:ConversionTable>
  <om:OM_Observation gml:id="id2">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:observedProperty xlink:href="http://example.org/stage-discharge" xlink:title="Stage and discharge"/>
    <om:featureOfInterest xlink:href="http://example.org/site/1"/>
    <om:result>
      <rgs:Gauging>
        <rgs:inputValue>
          <swe:Quantity><swe:uom code="m"/><swe:value>1</swe:value></swe:Quantity>
        </rgs:inputValue>
        <rgs:outputValue>
          <swe:Quantity>
            <?expect swe-types.quality says="om:resultQuality"?>
            <swe:quality><swe:Text><swe:value>estimated</swe:value></swe:Text></swe:quality>
            <swe:uom code="m3/s"/><swe:value>2</swe:value>
          </swe:Quantity>
        </rgs:outputValue>
      </rgs:Gauging>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
