<?xml version="1.0" encoding="UTF-8"?>
<!-- A series lies within the periods that are said to cover it. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <?expect time-consistency.outside-extent says="outside the temporalExtent"?>
  <tsml:TimeseriesTVP gml:id="id1">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id2">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T00:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-10T00:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <om:OM_Observation gml:id="id3">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id4">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result>
      <?expect time-consistency.outside-extent says="outside the phenomenonTime"?>
      <tsml:TimeseriesTVP gml:id="id5">
        <tsml:defaultPointMetadata>
          <tsml:PointMetadata>
            <tsml:uom code="m"/>
            <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
          </tsml:PointMetadata>
        </tsml:defaultPointMetadata>
        <tsml:point><tsml:MeasurementTVP>
          <tsml:time>2024-02-29T23:59:59Z</tsml:time>
          <tsml:value>1.5</tsml:value>
        </tsml:MeasurementTVP></tsml:point>
      </tsml:TimeseriesTVP>
    </om:result>
  </om:OM_Observation>
  <?near-miss time-consistency.outside-extent?>
  <tsml:TimeseriesTVP gml:id="id6">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id7">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-01T00:00:00Z</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP>
      <tsml:time>2024-03-09T10:00:00+10:00</tsml:time>
      <tsml:value>1.5</tsml:value>
    </tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <?expect time-consistency.outside-extent says="2024-03-11T00:00:00Z"?>
  <tsml:TimeseriesTVP gml:id="id8">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id9">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
        <tsml:baseTime>2024-03-01T00:00:00Z</tsml:baseTime>
        <tsml:spacing>P5D</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
  <?near-miss time-consistency.outside-extent?>
  <tsml:TimeseriesTVP gml:id="id10">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <tsml:temporalExtent>
          <gml:TimePeriod gml:id="id11">
            <gml:beginPosition>2024-01-31T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-31T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </tsml:temporalExtent>
        <tsml:baseTime>2024-01-31T00:00:00Z</tsml:baseTime>
        <tsml:spacing>P1M</tsml:spacing>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
    <tsml:defaultPointMetadata>
      <tsml:PointMetadata>
        <tsml:uom code="m"/>
        <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
      </tsml:PointMetadata>
    </tsml:defaultPointMetadata>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
    <tsml:point><tsml:MeasurementTVP><tsml:value>1.5</tsml:value></tsml:MeasurementTVP></tsml:point>
  </tsml:TimeseriesTVP>
</ex:Archive>
