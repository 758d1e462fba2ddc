<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="nulls" role="requirement">
    <title>Nulls</title>
    <p>A null is written with xsi:nil, and has a nilReason or a censoredReason, its own or the default. NaN and numbers
      such as -9999 are valid values, unless the document itself marks them as gaps.</p>

    <rule context="ts:value[not(normalize-space())][../parent::ts:point]">
      <let name="series" value="f:facts(../../..)"/>

      <!-- A value is empty, but not nil. -->
      <assert id="null-value.empty" role="error"
          test="f:is-null(.) or * or not(f:lacks-link(.)) or $misdeclared = 'xsi'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/null-value">
        The value is empty; write a null as xsi:nil="true", and give the point a nilReason.
      </assert>

      <!-- A null has no reason. -->
      <assert id="null-point-reason.missing" role="error"
          test="not(f:is-null(.)) or empty($series) or f:gives-null-reason((../ts:metadata/*, $series?defaults))
              or f:has-stray-defaults(../../..)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/null-point-reason">
        The value is null, but no reason is given; add a nilReason, such as
        "http://www.opengis.net/def/nil/OGC/0/missing", or a censoredReason to the metadata of the point or to the
        defaults.
      </assert>
    </rule>
  </pattern>

  <pattern id="absent-values" role="advice">
    <p>WaterML's schema lets a point go without a value. That is probably a null, and a warning.</p>

    <rule context="wml2:MeasurementTVP[not(wml2:value)] | wml2:CategoricalTVP[not(wml2:value)]">
      <!-- A WaterML point has no value element. -->
      <assert id="null-value.absent" role="warning"
          test="not(wml2:time or f:facts(../..)?equidistant) or *[f:resembles(local-name(), 'value')]"
          see="http://www.opengis.net/spec/waterml/2.0/req/xsd-timeseries-tvp/null-value">
        This point has no value; write a null as a value with xsi:nil="true", and give the point a nilReason.
      </assert>
    </rule>
  </pattern>

  <pattern id="marked-gaps" role="advice">
    <p>A document marks a number as a gap by a nilReason or the quality "missing" on its point, by a parameter such as
      noDataValue, or by a swe:nilValue.</p>

    <rule context="wml2:MeasurementTimeseries | tsml:TimeseriesTVP" visit-each="f:marked-gaps(.)">
      <!-- A value is a number that the document marks as a gap. -->
      <assert id="null-value.marked-gap" role="warning" test="not(f:is-marked-gap(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/null-value">
        <value-of select="f:quote(normalize-space())"/> is a gap by
        <value-of select="(f:gap-mark(..) ! ('the ' || local-name() || ' of its point'), 'a parameter')[1]"/>, but
        readers will take it for a value; write a null as xsi:nil="true", with a nilReason.
      </assert>
    </rule>

    <rule context="gml:rangeSet/gml:QuantityList[f:is-domain-range(../..)][exists(f:declared-gaps(../..))]">
      <let name="gaps" value="f:declared-gaps(../..)"/>
      <let name="marked" value="f:entries(.)[. castable as xs:double][f:is-among(number(), $gaps)]"/>

      <!-- An entry of a QuantityList is a number that the document marks as a gap. -->
      <assert id="null-value.marked-entry" role="warning" test="empty($marked)">
        <value-of select="f:named-entry(., $marked[1])"/> is declared to be a gap, but readers will take it for a value;
        write "missing".<value-of select="f:and-more(f:count-entries(., $marked))"/>
      </assert>
    </rule>
  </pattern>

</library>
