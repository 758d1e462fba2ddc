<?xml version="1.0" encoding="UTF-8"?>
<!-- Targets are gml:id and the ids of SWE Common and ISO 19139. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="level"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <tsml:uom code="m"/>
      <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect xlink-valid-local-reference.no-target at="@xlink:href"?>
        <tsml:source xlink:href="#gauge"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect xlink-valid-local-reference.no-target at="@xlink:href" suggestion="#level"?>
        <tsml:source xlink:href="#Level"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect xlink-valid-local-reference.no-target at="@xlink:href"?>
        <tsml:source xlink:href="#"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect xlink-valid-local-reference.missing-hash at="@xlink:href" suggestion="#level"?>
        <tsml:source xlink:href="level"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss xlink-valid-local-reference.missing-hash?>
        <tsml:source xlink:href="level.xml"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T05:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss xlink-valid-local-reference.no-target?>
        <tsml:source xlink:href="#level"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T06:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss xlink-valid-local-reference.no-target?>
        <tsml:source xlink:href="#xpointer(id('level'))"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T07:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss xlink-valid-local-reference.no-target?>
        <tsml:source xlink:href="#h%C3%B6he"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T08:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <tsml:qualifier>
          <swe:Quantity definition="http://example.org/property" id="höhe"><swe:uom code="m"/></swe:Quantity>
        </tsml:qualifier>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T09:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
