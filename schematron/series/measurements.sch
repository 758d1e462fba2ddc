<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="interpolation-type" role="requirement">
    <title>Measurement series</title>
    <p>In WaterML each point has an interpolation type and each value a unit, its own or the default, and the series'
      metadata is of the measurement kind. What all points lack is reported once, on the series.</p>

    <rule context="wml2:MeasurementTimeseries" visit-each="f:without-interpolation-type(.)">
      <!-- No point of a WaterML series has an interpolation type. -->
      <assert id="interpolation-type.missing-in-series" role="error" test="parent::ts:point"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-measurement-timeseries-tvp/interpolation-type">
        No point has an interpolation type;
        <value-of select="f:default-advice(., 'interpolationType', 'an interpolationType with an xlink:href')"/>.
      </assert>

      <!-- A WaterML point lacks the interpolation type that others have. -->
      <assert id="interpolation-type.missing-in-point" role="error" test="not(parent::ts:point)"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-measurement-timeseries-tvp/interpolation-type">
        This point has no interpolation type; give it an interpolationType, or set one in the defaultPointMetadata.
      </assert>
    </rule>
  </pattern>

  <pattern id="value-units" role="requirement">
    <rule context="wml2:MeasurementTimeseries" visit-each="f:without-unit(.)">
      <!-- No value of a WaterML series has a unit. -->
      <assert id="unit-of-measure.missing-in-series" role="error" test="parent::ts:point"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-measurement-timeseries-tvp/unit-of-measure">
        No value has a unit; <value-of select="f:default-advice(., 'uom', 'a uom with a UCUM code')"/>.
      </assert>

      <!-- A WaterML value lacks the unit that others have. -->
      <assert id="unit-of-measure.missing-in-point" role="error" test="not(parent::ts:point)"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-measurement-timeseries-tvp/unit-of-measure">
        The value <value-of select="f:quote(normalize-space(ts:value[1]))"/> has no unit; give it a uom attribute, or
        set a uom in the defaultPointMetadata.
      </assert>
    </rule>
  </pattern>

  <pattern id="measurement-metadata" role="requirement">
    <rule context="wml2:MeasurementTimeseries/wml2:metadata/wml2:TimeseriesMetadata">
      <!-- A MeasurementTimeseries has plain TimeseriesMetadata. -->
      <assert id="timeseries-metadata.not-measurement" role="error" test="not(self::wml2:TimeseriesMetadata)"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-measurement-timeseries-tvp/timeseries-metadata">
        A MeasurementTimeseries has plain TimeseriesMetadata; write MeasurementTimeseriesMetadata.
      </assert>
    </rule>
  </pattern>

  <pattern id="interpolation-type-advice" role="advice">
    <p>The text of TimeseriesML demands neither, although its official Schematron does, so there they are warnings.</p>

    <rule context="tsml:TimeseriesTVP" visit-each="f:without-interpolation-type(.)">
      <!-- No point of a TimeseriesML series has an interpolation type. -->
      <assert id="interpolation-type.unstated-in-series" role="warning" test="parent::ts:point">
        No point has an interpolation type;
        <value-of select="f:default-advice(., 'interpolationType', 'an interpolationType with an xlink:href')"/>.
      </assert>

      <!-- A TimeseriesML point lacks the interpolation type that others have. -->
      <assert id="interpolation-type.unstated-in-point" role="warning" test="not(parent::ts:point)">
        This point has no interpolation type; give it an interpolationType, or set one in the defaultPointMetadata.
      </assert>
    </rule>
  </pattern>

  <pattern id="value-units-advice" role="advice">
    <rule context="tsml:TimeseriesTVP" visit-each="f:without-unit(.)">
      <!-- No value of a TimeseriesML series has a unit. -->
      <assert id="unit-of-measure.unstated-in-series" role="warning" test="parent::ts:point">
        No value has a unit; <value-of select="f:default-advice(., 'uom', 'a uom with a UCUM code')"/>.
      </assert>

      <!-- A TimeseriesML value lacks the unit that others have. -->
      <assert id="unit-of-measure.unstated-in-point" role="warning" test="not(parent::ts:point)">
        The value <value-of select="f:quote(normalize-space(ts:value[1]))"/> has no unit; give it a uom attribute, or
        set a uom in the defaultPointMetadata.
      </assert>
    </rule>
  </pattern>

  <pattern id="cumulative" role="advice">
    <p>WaterML advises that only a series of totals be marked cumulative.</p>

    <rule context="wml2:cumulative[normalize-space() = ('true', '1')]">
      <let name="type" value="(f:facts(f:series-of(.))?defaults/wml2:interpolationType ! f:term(.)?label)[1]"/>

      <!-- A series is marked cumulative, but holds no totals. -->
      <assert id="cumulative.not-totals" role="warning" test="empty($type) or contains($type, 'Total')">
        The series is marked cumulative, but its interpolation type is <value-of select="f:quote($type)"/>; use
        InstantTotal, TotalPrec or TotalSucc, or remove the mark.
      </assert>
    </rule>
  </pattern>

</library>
