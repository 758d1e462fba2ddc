<?xml version="1.0" encoding="UTF-8"?>
<!-- A monitoring point is a point. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:MonitoringPoint gml:id="id1">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <?expect monitoring-point.shape?>
    <sams:shape><gml:LineString gml:id="id2"><gml:posList>0 0 1 1</gml:posList></gml:LineString></sams:shape>
  </wml2:MonitoringPoint>
  <wml2:MonitoringPoint gml:id="id3">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <?near-miss monitoring-point.shape?>
    <sams:shape><gml:Point gml:id="id4"><gml:pos>-35.3 149.1</gml:pos></gml:Point></sams:shape>
  </wml2:MonitoringPoint>
</ex:Archive>
