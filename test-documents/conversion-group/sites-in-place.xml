<?xml version="1.0" encoding="UTF-8"?>
<!-- Sites are compared by identity or by identifier. An address may lead to any. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?near-miss conversion-group.not-compared?>
  <rgs:ConversionGroup gml:id="id5">
    <rgs:monitoringPoint>
      <wml2:MonitoringPoint gml:id="weir">
        <gml:identifier codeSpace="http://example.org">http://example.org/site/1</gml:identifier>
        <sam:sampledFeature xlink:href="http://example.org/river"/>
        <sams:shape xlink:href="http://example.org/place"/>
      </wml2:MonitoringPoint>
    </rgs:monitoringPoint>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <?near-miss monitoring-point.other-in-group?>
        <rgs:applicableConversion>
          <rgs:ConversionEquation gml:id="id1">
            <rgs:monitoringPoint xlink:href="#weir"/>
            <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
            <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
            <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
          </rgs:ConversionEquation>
        </rgs:applicableConversion>
      </rgs:ConversionPeriod>
    </rgs:period>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <rgs:applicableConversion>
          <rgs:ConversionEquation gml:id="id2">
            <rgs:monitoringPoint>
              <wml2:MonitoringPoint gml:id="copy">
                <gml:identifier codeSpace="http://example.org">http://example.org/site/1</gml:identifier>
                <sam:sampledFeature xlink:href="http://example.org/river"/>
                <sams:shape xlink:href="http://example.org/place"/>
              </wml2:MonitoringPoint>
            </rgs:monitoringPoint>
            <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
            <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
            <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
          </rgs:ConversionEquation>
        </rgs:applicableConversion>
      </rgs:ConversionPeriod>
    </rgs:period>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <rgs:applicableConversion>
          <rgs:ConversionEquation gml:id="id3">
            <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
            <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
            <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
            <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
          </rgs:ConversionEquation>
        </rgs:applicableConversion>
      </rgs:ConversionPeriod>
    </rgs:period>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <?expect monitoring-point.other-in-group?>
        <rgs:applicableConversion>
          <rgs:ConversionEquation gml:id="id4">
            <rgs:monitoringPoint>
              <wml2:MonitoringPoint gml:id="bridge">
                <gml:identifier codeSpace="http://example.org">http://example.org/site/2</gml:identifier>
                <sam:sampledFeature xlink:href="http://example.org/river"/>
                <sams:shape xlink:href="http://example.org/place"/>
              </wml2:MonitoringPoint>
            </rgs:monitoringPoint>
            <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
            <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
            <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
          </rgs:ConversionEquation>
        </rgs:applicableConversion>
      </rgs:ConversionPeriod>
    </rgs:period>
  </rgs:ConversionGroup>
  <?expect conversion-group.not-compared says="in another way"?>
  <rgs:ConversionGroup gml:id="id7">
    <rgs:monitoringPoint>
      <wml2:MonitoringPoint gml:id="ford">
        <sam:sampledFeature xlink:href="http://example.org/river"/>
        <sams:shape xlink:href="http://example.org/place"/>
      </wml2:MonitoringPoint>
    </rgs:monitoringPoint>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <rgs:applicableConversion>
          <rgs:ConversionEquation gml:id="id6">
            <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
            <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
            <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
            <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
          </rgs:ConversionEquation>
        </rgs:applicableConversion>
      </rgs:ConversionPeriod>
    </rgs:period>
  </rgs:ConversionGroup>
  <?expect conversion-group.not-compared says="2 periods whose conversion is outside"?>
  <rgs:ConversionGroup gml:id="id8">
    <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <rgs:applicableConversion xlink:href="http://example.org/rating/1"/>
      </rgs:ConversionPeriod>
    </rgs:period>
    <rgs:period>
      <rgs:ConversionPeriod>
        <rgs:periodStart xlink:href="http://example.org/opened"/>
        <rgs:applicableConversion xlink:href="http://example.org/rating/2"/>
      </rgs:ConversionPeriod>
    </rgs:period>
  </rgs:ConversionGroup>
</ex:Archive>
