<!-- Series of one site and property agree, unless something sets them apart. -->
<?also-as tsml/1.0 waterml/2.0?>
<?phase strict?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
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
          <tsml:value>1.5</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T02:00:00Z</tsml:time>
          <tsml:value>1.5</tsml:value>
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
      <?expect plausibility.conflicting-values says='At 2024-03-01T02:00:00Z this series has "1.6"'?>
      <tsml:TimeseriesTVP gml:id="id4">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T02:00:00Z</tsml:time>
          <tsml:value>1.6</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T03:00:00Z</tsml:time>
          <tsml:value>1.5</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id5">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?near-miss plausibility.conflicting-values?>
      <tsml:TimeseriesTVP gml:id="id6">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T02:00:00+01:00</tsml:time>
          <tsml:value>1.50</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id7">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/other"/>
    <om:result>
      <?near-miss plausibility.conflicting-values?>
      <tsml:TimeseriesTVP gml:id="id8">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T01:00:00Z</tsml:time>
          <tsml:value>7</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id9">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://example.org/depth" xlink:title="depth"/>
        <om:value>2</om:value>
      </om:NamedValue>
    </om:parameter>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?near-miss plausibility.conflicting-values?>
      <tsml:TimeseriesTVP gml:id="id10">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T01:00:00Z</tsml:time>
          <tsml:value>7</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id11">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?near-miss plausibility.conflicting-values?>
      <tsml:TimeseriesTVP gml:id="id12">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/MaxPrec" xlink:title="MaxPrec"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T01:00:00Z</tsml:time>
          <tsml:value>7</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
