<?xml version="1.0" encoding="UTF-8"?>
<!-- The kind of unit that most values have counts. A code that is not UCUM is not compared. -->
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
    <rgs:inputPropertyDatumOffset>
      <swe:Quantity>
        <?expect unit-consistency.table at="@code"?>
        <swe:uom code="s"/><swe:value>1</swe:value>
      </swe:Quantity>
    </rgs:inputPropertyDatumOffset>
    <rgs:point>
      <rgs:TableTuple>
        <rgs:inputValue>
          <swe:Quantity>
            <?expect unit-consistency.table at="@code" says="other inputs"?>
            <swe:uom code="m3/s"/><swe:value>1</swe:value>
          </swe:Quantity>
        </rgs:inputValue>
        <rgs:outputValue>
          <swe:Quantity>
            <?expect unit-consistency.table at="@code" says="other outputs"?>
            <swe:uom code="m"/><swe:value>2</swe:value>
          </swe:Quantity>
        </rgs:outputValue>
      </rgs:TableTuple>
    </rgs:point>
    <rgs:point>
      <rgs:TableTuple>
        <rgs:inputValue>
          <swe:Quantity><swe:uom code="m"/><swe:value>1</swe:value></swe:Quantity>
        </rgs:inputValue>
        <rgs:outputValue>
          <swe:Quantity><swe:uom code="m3/s"/><swe:value>2</swe:value></swe:Quantity>
        </rgs:outputValue>
      </rgs:TableTuple>
    </rgs:point>
    <rgs:point>
      <rgs:TableTuple>
        <rgs:inputValue>
          <swe:Quantity>
            <?near-miss unit-consistency.table?>
            <swe:uom code="[ft_i]"/><swe:value>9</swe:value>
          </swe:Quantity>
        </rgs:inputValue>
        <rgs:outputValue>
          <swe:Quantity><swe:uom code="ML/d"/><swe:value>300</swe:value></swe:Quantity>
        </rgs:outputValue>
      </rgs:TableTuple>
    </rgs:point>
    <rgs:point>
      <rgs:TableTuple>
        <rgs:inputValue>
          <swe:Quantity><swe:uom code="m"/><swe:value>4</swe:value></swe:Quantity>
        </rgs:inputValue>
        <rgs:outputValue>
          <swe:Quantity>
            <?expect unit-of-measure.quantity at="@code"?>
            <swe:uom code="cumec"/><swe:value>9</swe:value>
          </swe:Quantity>
        </rgs:outputValue>
      </rgs:TableTuple>
    </rgs:point>
  </rgs:ConversionTable>
  <rgs:RangeGroup gml:id="id3">
    <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
    <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
    <rgs:rangeDefinition xlink:href="http://example.org/floods" xlink:title="Floods"/>
    <rgs:member>
      <rgs:RangeTable gml:id="floods">
        <rgs:periodStart>
          <gml:TimeInstant gml:id="id2">
            <gml:timePosition>2024-03-01T09:00:00+10:00</gml:timePosition>
          </gml:TimeInstant>
        </rgs:periodStart>
        <rgs:endValue>
          <swe:Quantity><swe:uom code="m"/><swe:value>9</swe:value></swe:Quantity>
        </rgs:endValue>
        <rgs:member>
          <rgs:RangeEntry>
            <rgs:startValue>
              <swe:Quantity><swe:uom code="cm"/><swe:value>1</swe:value></swe:Quantity>
            </rgs:startValue>
            <rgs:value><swe:Text><swe:value>minor</swe:value></swe:Text></rgs:value>
          </rgs:RangeEntry>
        </rgs:member>
        <rgs:member>
          <rgs:RangeEntry>
            <rgs:startValue>
              <swe:Quantity>
                <?expect unit-consistency.table at="@code"?>
                <swe:uom code="kg"/><swe:value>1</swe:value>
              </swe:Quantity>
            </rgs:startValue>
            <rgs:value><swe:Text><swe:value>minor</swe:value></swe:Text></rgs:value>
          </rgs:RangeEntry>
        </rgs:member>
      </rgs:RangeTable>
    </rgs:member>
  </rgs:RangeGroup>
  <om:OM_Observation gml:id="id4">
    <om:phenomenonTime xlink:href="http://example.org/visit"/>
    <om:resultTime xlink:href="http://example.org/visit"/>
    <om:procedure xlink:href="http://example.org/meter"/>
    <om:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/gauging-conditions"
            xlink:title="Details"/>
        <om:value>
          <rgs:ObservationConditions gml:id="conditions">
            <rgs:distanceFromMonitoringPoint>
              <swe:Quantity>
                <?near-miss unit-consistency.measure?>
                <swe:uom code="km"/><swe:value>1</swe:value>
              </swe:Quantity>
            </rgs:distanceFromMonitoringPoint>
            <rgs:inputValueEndOfObservation>
              <swe:Quantity>
                <?expect unit-consistency.table at="@code"?>
                <swe:uom code="Cel"/><swe:value>3</swe:value>
              </swe:Quantity>
            </rgs:inputValueEndOfObservation>
          </rgs:ObservationConditions>
        </om:value>
      </om:NamedValue>
    </om:parameter>
    <om:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://www.opengis.net/def/waterml/part2/1.0/stream-gauging-metadata"
            xlink:title="Details"/>
        <om:value>
          <rgs:StreamGaugingMetadata gml:id="stream">
            <rgs:crossSectionWidth>
              <swe:Quantity>
                <?expect unit-consistency.measure at="@code" says="length"?>
                <swe:uom code="m2"/><swe:value>5</swe:value>
              </swe:Quantity>
            </rgs:crossSectionWidth>
            <rgs:crossSectionArea>
              <swe:Quantity>
                <?expect unit-consistency.measure at="@code" says="area"?>
                <swe:uom code="m"/><swe:value>5</swe:value>
              </swe:Quantity>
            </rgs:crossSectionArea>
          </rgs:StreamGaugingMetadata>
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
