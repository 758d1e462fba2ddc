<?xml version="1.0" encoding="UTF-8"?>
<!-- A term that is right in WaterML is not called misspelt in TimeseriesML. -->
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <?expect vocabulary-references.near-miss at="@xlink:href" says="is the term of another standard" suggestion="http://www.opengis.net/def/timeseries/DataQualityCode/Good"?>
      <tsml:quality xlink:href="http://www.opengis.net/def/waterml/2.0/quality/good" xlink:title="Good"/>
      <tsml:uom code="m"/>
      <?expect vocabulary-references.near-miss at="@xlink:href" says="is not how OGC spells" suggestion="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous"?>
      <tsml:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/CONTINUOUS" xlink:title="Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
