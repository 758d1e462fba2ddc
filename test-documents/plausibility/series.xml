<!-- Empty series, points from the future, and negative periods. -->
<?also-as tsml/1.0 waterml/2.0?>
<?phase strict?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect plausibility.no-points?>
  <tsml:TimeseriesTVP gml:id="id1"/>
  <om:OM_Observation gml:id="id2">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="span">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <?expect plausibility.after-result-time says="2024-03-01T02:00:00Z"?>
    <om:resultTime>
      <gml:TimeInstant gml:id="id3">
        <gml:timePosition>2024-03-01T01:00:00Z</gml:timePosition>
      </gml:TimeInstant>
    </om:resultTime>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/a"/>
    <om:result>
      <?near-miss plausibility.no-points?>
      <tsml:TimeseriesTVP gml:id="id4">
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
  <om:OM_Observation gml:id="id5">
    <om:phenomenonTime xlink:href="#span"/>
    <?near-miss plausibility.after-result-time?>
    <om:resultTime>
      <gml:TimeInstant gml:id="id6">
        <gml:timePosition>2024-03-01T01:00:00Z</gml:timePosition>
      </gml:TimeInstant>
    </om:resultTime>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/b"/>
    <om:result>
      <tsml:TimeseriesTVP gml:id="id7">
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
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id8">
    <om:phenomenonTime xlink:href="#span"/>
    <?near-miss plausibility.after-result-time?>
    <om:resultTime>
      <gml:TimeInstant gml:id="id9">
        <gml:timePosition>2024-03-01T01:00:00Z</gml:timePosition>
      </gml:TimeInstant>
    </om:resultTime>
    <om:procedure>
      <tsml:ObservationProcess gml:id="id10">
        <tsml:processType xlink:href="http://www.opengis.net/def/timeseries/ProcessTypeCode/Simulation" xlink:title="Simulation"/>
      </tsml:ObservationProcess>
    </om:procedure>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/c"/>
    <om:result>
      <tsml:TimeseriesTVP gml:id="id11">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-03-01T02:00:00Z</tsml:time>
          <tsml:value>1.5</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <tsml:TimeseriesTVP gml:id="id12">
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <?expect plausibility.negative-period suggestion="PT1H"?>
          <tsml:aggregationDuration>-PT1H</tsml:aggregationDuration>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T01:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:metadata>
        <tsml:PointMetadata>
          <?near-miss plausibility.negative-period?>
          <tsml:aggregationDuration>PT1H</tsml:aggregationDuration>
        </tsml:PointMetadata>
      </tsml:metadata>
      <tsml:time>2024-03-01T02:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
