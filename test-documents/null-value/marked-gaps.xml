<!-- A number that the document calls a gap. A parameter holds for its own series alone. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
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
        <om:name xlink:href="http://example.org/noDataValue" xlink:title="noDataValue"/>
        <om:value>-9999</om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <tsml:TimeseriesTVP gml:id="id2">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T01:00:00Z</tsml:time>
          <?expect null-value.marked-gap says="a parameter"?>
          <tsml:value>-9999.0</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T02:00:00Z</tsml:time>
          <?near-miss null-value.marked-gap?>
          <tsml:value>-999</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id3">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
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
          <tsml:time>2024-03-01T01:00:00Z</tsml:time>
          <?near-miss null-value.marked-gap?>
          <tsml:value>-9999</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:metadata>
            <tsml:PointMetadata>
              <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
            </tsml:PointMetadata>
          </tsml:metadata>
          <tsml:time>2024-03-01T02:00:00Z</tsml:time>
          <?expect null-value.marked-gap says="nilReason"?>
          <tsml:value>0</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:metadata>
            <tsml:PointMetadata>
              <tsml:quality xlink:href="http://www.opengis.net/def/timeseries/DataQualityCode/Missing" xlink:title="Missing"/>
            </tsml:PointMetadata>
          </tsml:metadata>
          <tsml:time>2024-03-01T03:00:00Z</tsml:time>
          <?expect null-value.marked-gap says="quality"?>
          <tsml:value>0</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:metadata>
            <tsml:PointMetadata>
              <tsml:nilReason xlink:href="http://www.opengis.net/def/nil/OGC/0/missing" xlink:title="missing"/>
            </tsml:PointMetadata>
          </tsml:metadata>
          <tsml:time>2024-03-01T04:00:00Z</tsml:time>
          <?near-miss null-value.marked-gap?>
          <tsml:value xsi:nil="true"/>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
