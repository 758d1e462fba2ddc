<!-- WaterML's anchor is advised a time of day. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:MeasurementTimeseries gml:id="id1">
    <wml2:metadata>
      <wml2:MeasurementTimeseriesMetadata>
        <wml2:temporalExtent xlink:href="http://example.org/span"/>
        <?expect iso8601-time.malformed says='write "21:00:00"'?>
        <wml2:accumulationAnchorTime>9 pm</wml2:accumulationAnchorTime>
      </wml2:MeasurementTimeseriesMetadata>
    </wml2:metadata>
  </wml2:MeasurementTimeseries>
  <wml2:MeasurementTimeseries gml:id="id2">
    <wml2:metadata>
      <wml2:MeasurementTimeseriesMetadata>
        <wml2:temporalExtent xlink:href="http://example.org/span"/>
        <?expect iso8601-time.malformed says='write "09:00:00"'?>
        <wml2:accumulationAnchorTime>0900</wml2:accumulationAnchorTime>
      </wml2:MeasurementTimeseriesMetadata>
    </wml2:metadata>
  </wml2:MeasurementTimeseries>
  <wml2:MeasurementTimeseries gml:id="id3">
    <wml2:metadata>
      <wml2:MeasurementTimeseriesMetadata>
        <wml2:temporalExtent xlink:href="http://example.org/span"/>
        <?expect iso8601-time.malformed says='such as "09:00:00"'?>
        <wml2:accumulationAnchorTime>dawn</wml2:accumulationAnchorTime>
      </wml2:MeasurementTimeseriesMetadata>
    </wml2:metadata>
  </wml2:MeasurementTimeseries>
</ex:Archive>
