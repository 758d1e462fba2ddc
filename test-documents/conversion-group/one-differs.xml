<?xml version="1.0" encoding="UTF-8"?>
<!-- The odd conversion is reported, even if it is the first. -->
<?near-miss conversion-group.not-compared?>
<rgs:ConversionGroup gml:id="id4"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
  <rgs:period>
    <rgs:ConversionPeriod>
      <rgs:periodStart xlink:href="http://example.org/opened"/>
      <?expect inputProperty.other-in-group says="raw-stage"?>
      <rgs:applicableConversion>
        <rgs:ConversionEquation gml:id="id1">
          <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
          <rgs:inputProperty xlink:href="http://example.org/raw-stage" xlink:title="Raw stage"/>
          <rgs:outputProperty xlink:href="http://example.org/flow" xlink:title="Discharge"/>
          <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
        </rgs:ConversionEquation>
      </rgs:applicableConversion>
    </rgs:ConversionPeriod>
  </rgs:period>
  <rgs:period>
    <rgs:ConversionPeriod>
      <rgs:periodStart xlink:href="http://example.org/opened"/>
      <?near-miss monitoring-point.other-in-group inputProperty.other-in-group outputProperty.other-in-group?>
      <rgs:applicableConversion>
        <rgs:ConversionEquation gml:id="usual">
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
      <rgs:applicableConversion xlink:href="#usual"/>
    </rgs:ConversionPeriod>
  </rgs:period>
  <rgs:period>
    <rgs:ConversionPeriod>
      <rgs:periodStart xlink:href="http://example.org/opened"/>
      <?expect monitoring-point.other-in-group?>
      <rgs:applicableConversion>
        <rgs:ConversionEquation gml:id="id2">
          <rgs:monitoringPoint xlink:href="http://example.org/site/2"/>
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
      <?expect outputProperty.other-in-group?>
      <rgs:applicableConversion>
        <rgs:ConversionEquation gml:id="id3">
          <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
          <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
          <rgs:outputProperty xlink:href="http://example.org/volume" xlink:title="Volume"/>
          <rgs:equationDefinition>Q = 2.5 h^1.6</rgs:equationDefinition>
        </rgs:ConversionEquation>
      </rgs:applicableConversion>
    </rgs:ConversionPeriod>
  </rgs:period>
</rgs:ConversionGroup>
