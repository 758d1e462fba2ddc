<!-- Sites are the subject of an envelope that is mostly sites. The rest is named. -->
<?also-as tsml/1.0?>
<?near-miss namespace.subject-not-checked?>
<ex:Register
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect envelope.not-checked says="ex:Sender was"?>
  <ex:Sender>Otter Water</ex:Sender>
  <tsml:MonitoringFeature gml:id="id1">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <sams:shape>
      <gml:Point gml:id="id2"><gml:pos>-35.1 148.2</gml:pos></gml:Point>
    </sams:shape>
  </tsml:MonitoringFeature>
</ex:Register>
