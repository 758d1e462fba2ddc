<!-- The type of a series observation comes from the table. An extension has its own. -->
<?also-as tsml/1.0 waterml/2.0?>
<?without-schema?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <?expect observation-type.not-listed suggestion="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesTVPObservation"?>
    <om:type xlink:href="http://www.opengis.net/def/observationType/OGC-OM/2.0/OM_Measurement" xlink:title="A term"/>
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
    <om:result><tsml:TimeseriesTVP gml:id="id2"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id3">
    <?expect observation-type.not-listed?>
    <om:type xlink:href="http://example.org/Gauge" xlink:title="A term"/>
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id4"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id5">
    <?expect observation-type.not-listed?>
    <om:type xlink:title="Series"/>
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id6"/></om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id7">
    <?near-miss observation-type.not-listed?>
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesTVPObservation" xlink:title="A term"/>
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id8"/></om:result>
  </om:OM_Observation>
  <ex:PointTimeSeriesObservation gml:id="id9">
    <?near-miss observation-type.not-listed?>
    <om:type xlink:href="http://example.org/PointTimeSeriesObservation" xlink:title="A term"/>
    <om:phenomenonTime xlink:href="#span"/>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id10"/></om:result>
  </ex:PointTimeSeriesObservation>
</ex:Archive>
