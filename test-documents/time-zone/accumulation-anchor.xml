<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML lets accumulation start at a time of day. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:MeasurementTimeseries gml:id="id1">
    <wml2:metadata>
      <wml2:MeasurementTimeseriesMetadata>
        <wml2:temporalExtent>
          <gml:TimePeriod gml:id="id2">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </wml2:temporalExtent>
        <?near-miss iso8601-time.malformed?>
        <wml2:accumulationAnchorTime>09:00:00+10:00</wml2:accumulationAnchorTime>
      </wml2:MeasurementTimeseriesMetadata>
    </wml2:metadata>
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMeasurementMetadata>
        <wml2:uom code="m"/>
        <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="Continuous"/>
      </wml2:DefaultTVPMeasurementMetadata>
    </wml2:defaultPointMetadata>
  </wml2:MeasurementTimeseries>
  <wml2:MeasurementTimeseries gml:id="id3">
    <wml2:metadata>
      <wml2:MeasurementTimeseriesMetadata>
        <wml2:temporalExtent>
          <gml:TimePeriod gml:id="id4">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </wml2:temporalExtent>
        <?expect iso8601-time.malformed?>
        <wml2:accumulationAnchorTime>9am</wml2:accumulationAnchorTime>
      </wml2:MeasurementTimeseriesMetadata>
    </wml2:metadata>
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMeasurementMetadata>
        <wml2:uom code="m"/>
        <wml2:interpolationType xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous" xlink:title="Continuous"/>
      </wml2:DefaultTVPMeasurementMetadata>
    </wml2:defaultPointMetadata>
  </wml2:MeasurementTimeseries>
</ex:Archive>
