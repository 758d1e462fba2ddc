<?xml version="1.0" encoding="UTF-8"?>
<!-- A URN is one fault, not two. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <rgs:RangeGroup gml:id="id1">
    <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
    <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
    <?near-miss range-definition.not-http?>
    <rgs:rangeDefinition xlink:href="https://example.org/floods" xlink:title="Floods"/>
    <rgs:member xlink:href="http://example.org/ranges"/>
  </rgs:RangeGroup>
  <rgs:RangeGroup gml:id="id2">
    <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
    <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
    <?expect range-definition.not-http?>
    <rgs:rangeDefinition xlink:href="urn:example:floods" xlink:title="Floods"/>
    <rgs:member xlink:href="http://example.org/ranges"/>
  </rgs:RangeGroup>
  <rgs:RangeGroup gml:id="id3">
    <rgs:monitoringPoint xlink:href="http://example.org/site/1"/>
    <rgs:inputProperty xlink:href="http://example.org/stage" xlink:title="Stage"/>
    <?expect range-definition.not-http says="no xlink:href"?>
    <rgs:rangeDefinition xlink:title="Floods"/>
    <rgs:member xlink:href="http://example.org/ranges"/>
  </rgs:RangeGroup>
</ex:Archive>
