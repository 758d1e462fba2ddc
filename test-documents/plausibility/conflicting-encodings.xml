<!-- Equidistant and domain-range series are compared too. -->
<?also-as tsml/1.0?>
<?phase strict?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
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
      <tsml:TimeseriesDomainRange gml:id="id2">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id3">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1 2 3</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType xlink:href="http://example.org/level"/>
        <tsml:metadata>
          <tsml:TimeseriesMetadataExtension>
            <tsml:defaultPointMetadata>
              <tsml:PointMetadata>
                <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
              </tsml:PointMetadata>
            </tsml:defaultPointMetadata>
          </tsml:TimeseriesMetadataExtension>
        </tsml:metadata>
      </tsml:TimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id4">
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?expect plausibility.conflicting-values says="At 2024-03-01T01:00:00Z"?>
      <tsml:TimeseriesTVP gml:id="id5">
        <tsml:metadata>
          <tsml:TimeseriesMetadata>
            <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
            <tsml:spacing>PT1H</tsml:spacing>
          </tsml:TimeseriesMetadata>
        </tsml:metadata>
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point>
          <tsml:MeasurementTVP><tsml:value>1</tsml:value></tsml:MeasurementTVP>
        </tsml:point>
        <tsml:point>
          <tsml:MeasurementTVP><tsml:value>5</tsml:value></tsml:MeasurementTVP>
        </tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
</ex:Archive>
