<?xml version="1.0" encoding="UTF-8"?>
<!-- What lies in the envelope is named, not checked; an observation of any name is in scope, and ids are found anywhere. -->
<?also-as tsml/1.0 waterml/2.0?>
<?without-schema?>
<?near-miss namespace.soap-fault namespace.exception-report namespace.nothing-in-scope?>
<soap:Envelope
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:soap="http://www.w3.org/2003/05/soap-envelope"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <soap:Body>
    <?expect envelope.not-checked says="gml:TimeInstant and 2 other elements"?>
    <?near-miss iso8601-time.malformed?>
    <gml:TimeInstant gml:id="issued"><gml:timePosition>yesterday</gml:timePosition></gml:TimeInstant>
    <ex:Note xlink:href="#nowhere"/>
    <?near-miss swe-types.optional unit-of-measure.quantity?>
    <swe:Quantity optional="true"><swe:uom code="cumec"/></swe:Quantity>
    <ex:PointObservation gml:id="id1">
      <om:phenomenonTime>
        <gml:TimePeriod gml:id="id2">
          <?expect time-zone.instant?>
          <gml:beginPosition>2024-03-01T00:00:00</gml:beginPosition>
          <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
        </gml:TimePeriod>
      </om:phenomenonTime>
      <om:resultTime xlink:href="#issued"/>
      <om:procedure xlink:href="http://example.org/gauge"/>
      <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
      <om:featureOfInterest xlink:href="http://example.org/site"/>
      <om:result xlink:href="#series"/>
    </ex:PointObservation>
    <tsml:TimeseriesTVP gml:id="series">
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
  </soap:Body>
</soap:Envelope>
