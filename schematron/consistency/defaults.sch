<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="defaults" role="advice">
    <title>Consistency of defaults</title>
    <p>The text of WaterML allows one defaultPointMetadata and its schema many, and nothing says which
      counts.</p>

    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | dr:TimeseriesDomainRange
        | wml2dr:MeasurementTimeseriesDomainRange | wml2dr:CategoricalTimeseriesDomainRange"
        visit-each="tail(f:facts(.)?defaults)/*">
      <let name="earlier" value="f:overruled-default(.)"/>

      <!-- Two blocks of defaults give one property different values. -->
      <assert id="default-consistency.disagree" role="warning" test="empty($earlier)">
        The default <value-of select="local-name()"/> is <value-of select="f:quote(f:default-statement(.))"/> here, but
        <value-of select="f:quote(f:default-statement($earlier))"/> in an earlier defaultPointMetadata; keep the right
        one.
      </assert>
    </rule>
  </pattern>

</library>
