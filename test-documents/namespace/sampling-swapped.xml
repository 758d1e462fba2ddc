<!-- A prefix is bound to the other of sampling's namespaces. -->
<?also-as tsml/1.0?>
<tsml:MonitoringFeature gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/sampling/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <sam:sampledFeature xlink:href="http://example.org/river"/>
  <?expect namespace.look-alike suggestion="http://www.opengis.net/samplingSpatial/2.0"?>
  <sams:shape>
    <gml:Point gml:id="id2"><gml:pos>-35.1 148.2</gml:pos></gml:Point>
  </sams:shape>
</tsml:MonitoringFeature>
