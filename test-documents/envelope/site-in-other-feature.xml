<!-- Nor is a site that belongs to another feature. -->
<?also-as tsml/1.0?>
<?expect namespace.subject-not-checked?>
<ex:Well gml:id="id1"
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ex:at>
    <tsml:MonitoringFeature gml:id="id2">
      <sam:sampledFeature xlink:href="http://example.org/river"/>
      <sams:shape>
        <gml:Point gml:id="id3"><gml:pos>-35.1 148.2</gml:pos></gml:Point>
      </sams:shape>
    </tsml:MonitoringFeature>
  </ex:at>
</ex:Well>
