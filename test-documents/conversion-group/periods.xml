<?xml version="1.0" encoding="UTF-8"?>
<!-- A period of application runs forwards, and its link leads to a conversion. -->
<rgs:ConversionGroup gml:id="id4"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
  <rgs:period>
    <?expect time-consistency.reversed-period?>
    <rgs:ConversionPeriod>
      <rgs:periodStart>
        <gml:TimeInstant gml:id="start">
          <gml:timePosition>2024-03-01T09:00:00+10:00</gml:timePosition>
        </gml:TimeInstant>
      </rgs:periodStart>
      <rgs:periodEnd>
        <gml:TimeInstant gml:id="id2">
          <gml:timePosition>2023-03-01T09:00:00Z</gml:timePosition>
        </gml:TimeInstant>
      </rgs:periodEnd>
      <rgs:applicableConversion>
        <rgs:ConversionEquation gml:id="id1">
          <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
          <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
          <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
          <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
        </rgs:ConversionEquation>
      </rgs:applicableConversion>
    </rgs:ConversionPeriod>
  </rgs:period>
  <rgs:period>
    <?near-miss time-consistency.reversed-period?>
    <rgs:ConversionPeriod>
      <rgs:periodStart xlink:href="#start"/>
      <rgs:periodEnd>
        <gml:TimeInstant gml:id="id3">
          <gml:timePosition>2025-03-01T09:00:00Z</gml:timePosition>
        </gml:TimeInstant>
      </rgs:periodEnd>
      <?expect link-target.wrong-kind at="@xlink:href" says="a conversion"?>
      <rgs:applicableConversion xlink:href="#start"/>
    </rgs:ConversionPeriod>
  </rgs:period>
</rgs:ConversionGroup>
