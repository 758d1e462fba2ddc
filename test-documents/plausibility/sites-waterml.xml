<!-- The same in WaterML. -->
<?phase strict?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:sam="http://www.opengis.net/sampling/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:MonitoringPoint gml:id="id1">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <sams:shape>
      <gml:Point gml:id="id2">
        <?expect plausibility.coordinates says="swap"?>
        <gml:pos srsName="http://www.opengis.net/def/crs/EPSG/0/4326">148.2 -35.1</gml:pos>
      </gml:Point>
    </sams:shape>
    <wml2:timeZone>
      <wml2:TimeZone>
        <?expect plausibility.zone-name?>
        <wml2:zoneOffset>Australia/Sydney</wml2:zoneOffset>
      </wml2:TimeZone>
    </wml2:timeZone>
  </wml2:MonitoringPoint>
  <wml2:MonitoringPoint gml:id="id3">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <sams:shape>
      <gml:Point gml:id="id4">
        <?expect plausibility.coordinates says="srsName"?>
        <gml:pos srsName="EPSG:4326">512000 6100000</gml:pos>
      </gml:Point>
    </sams:shape>
    <wml2:timeZone>
      <wml2:TimeZone>
        <?expect plausibility.zone-name?>
        <wml2:zoneOffset>AEST</wml2:zoneOffset>
      </wml2:TimeZone>
    </wml2:timeZone>
  </wml2:MonitoringPoint>
  <wml2:MonitoringPoint gml:id="id5">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <sams:shape>
      <gml:Point gml:id="id6">
        <?expect plausibility.zero-coordinates?>
        <gml:pos srsName="http://www.opengis.net/def/crs/EPSG/0/4326">0.0 0.0</gml:pos>
      </gml:Point>
    </sams:shape>
    <wml2:timeZone>
      <wml2:TimeZone>
        <?near-miss plausibility.zone-name?>
        <wml2:zoneOffset>+10:00 GMT</wml2:zoneOffset>
      </wml2:TimeZone>
    </wml2:timeZone>
  </wml2:MonitoringPoint>
  <wml2:MonitoringPoint gml:id="id7">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <sams:shape>
      <gml:Point gml:id="id8">
        <?near-miss plausibility.coordinates plausibility.zero-coordinates?>
        <gml:pos srsName="http://www.opengis.net/def/crs/OGC/1.3/CRS84">148.2 0</gml:pos>
      </gml:Point>
    </sams:shape>
    <wml2:timeZone>
      <wml2:TimeZone>
        <?near-miss plausibility.zone-name?>
        <wml2:zoneOffset>-3</wml2:zoneOffset>
      </wml2:TimeZone>
    </wml2:timeZone>
  </wml2:MonitoringPoint>
  <wml2:MonitoringPoint gml:id="id9">
    <sam:sampledFeature xlink:href="http://example.org/river"/>
    <sams:shape>
      <gml:Point gml:id="id10">
        <?near-miss plausibility.coordinates?>
        <gml:pos srsName="http://www.opengis.net/def/crs/EPSG/0/28355">512000 6100000</gml:pos>
      </gml:Point>
    </sams:shape>
  </wml2:MonitoringPoint>
</ex:Archive>
