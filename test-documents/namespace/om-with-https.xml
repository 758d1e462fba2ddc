<!-- The observation is not taken for an envelope. -->
<?also-as tsml/1.0 waterml/2.0?>
<?expect namespace.look-alike suggestion="http://www.opengis.net/om/2.0"?>
<om:OM_Observation gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="https://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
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
    </tsml:TimeseriesTVP>
  </om:result>
</om:OM_Observation>
