<?xml version="1.0" encoding="UTF-8"?>
<!-- A measurement series has the measurement kind of metadata. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0">
  <wml2:MeasurementTimeseries gml:id="id1">
    <wml2:metadata>
      <?expect timeseries-metadata.not-measurement?>
      <wml2:TimeseriesMetadata>
        <wml2:temporalExtent>
          <gml:TimePeriod gml:id="id2">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </wml2:temporalExtent>
      </wml2:TimeseriesMetadata>
    </wml2:metadata>
  </wml2:MeasurementTimeseries>
  <wml2:MeasurementTimeseries gml:id="id3">
    <wml2:metadata>
      <?near-miss timeseries-metadata.not-measurement?>
      <wml2:MeasurementTimeseriesMetadata>
        <wml2:temporalExtent>
          <gml:TimePeriod gml:id="id4">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </wml2:temporalExtent>
      </wml2:MeasurementTimeseriesMetadata>
    </wml2:metadata>
  </wml2:MeasurementTimeseries>
  <wml2:CategoricalTimeseries gml:id="id5">
    <wml2:metadata>
      <?near-miss timeseries-metadata.not-measurement?>
      <wml2:TimeseriesMetadata>
        <wml2:temporalExtent>
          <gml:TimePeriod gml:id="id6">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </wml2:temporalExtent>
      </wml2:TimeseriesMetadata>
    </wml2:metadata>
    <wml2:defaultPointMetadata><wml2:DefaultTVPMetadata/></wml2:defaultPointMetadata>
  </wml2:CategoricalTimeseries>
</ex:Archive>
