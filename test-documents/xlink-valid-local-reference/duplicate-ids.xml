<?xml version="1.0" encoding="UTF-8"?>
<!-- A link to an id that is used twice is followed to neither place. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="span">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://example.org/parameter" xlink:title="Parameter"/>
        <om:value>
          <?near-miss xlink-valid-local-reference.duplicate-id?>
          <swe:Quantity definition="http://example.org/property" id="Span"><swe:uom code="m"/></swe:Quantity>
        </om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id2"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id3">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://example.org/parameter" xlink:title="Parameter"/>
        <om:value>
          <?expect xlink-valid-local-reference.duplicate-id at="@gml:id" says="earlier TimePeriod"?>
          <gml:TimePeriod gml:id="span">
            <gml:beginPosition>2024-03-19T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-21T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <tsml:TimeseriesTVP gml:id="id4">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-20T00:00:00Z</tsml:time>
          <tsml:value>1.5</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <?near-miss xlink-valid-local-reference.duplicate-id?>
  <?expect envelope.not-checked?>
  <ex:Row id="span"/>
</ex:Archive>
