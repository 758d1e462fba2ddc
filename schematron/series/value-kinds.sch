<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="record-homogenous" role="requirement">
    <title>One kind of value</title>
    <p>A series holds measurements or categories, not both; nulls may occur anywhere. Where the profiles claim one kind
      of series only, it is that kind.</p>

    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP"
        visit-each="f:points-of-the-other-kind(.)">
      <let name="kind" value="f:facts(../..)?kind"/>

      <!-- A point is of another kind than its series. -->
      <assert id="record-homogenous.point" role="error" test="starts-with(lower-case(local-name()), $kind)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-tvp/record-homogenous">
        This <value-of select="local-name()"/> lies among <value-of select="$kind"/> points; move it to a series of its
        own.
      </assert>
    </rule>

    <rule context="tsml:TimeseriesDomainRange/gml:rangeSet/gml:ValueArray">
      <let name="kinds" value="f:kinds-of-members(.)"/>

      <!-- A value array mixes kinds of value. -->
      <assert id="record-homogenous.range" role="error" test="count($kinds) le 1"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-dr/record-homogenous">
        The array mixes <value-of select="string-join($kinds, ' and ')"/>; keep one kind of value, and move the rest to
        another series.
      </assert>
    </rule>

    <rule context="(gml:QuantityList | gml:CountList | gml:BooleanList)[parent::gml:rangeSet][f:in-scope(.)
        and not(f:is-waterml(.))]">
      <!-- An entry of a list of values is neither of the list's kind nor a nil reason. -->
      <assert id="record-homogenous.list-entry" role="error" test="empty(f:bad-entries(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-dr/record-homogenous">
        <value-of select="f:bad-entries-advice(.)"/>
      </assert>
    </rule>
  </pattern>

  <pattern id="value-kinds" role="requirement">
    <rule context="wml2:MeasurementTimeseries | wml2:CategoricalTimeseries | tsml:TimeseriesTVP">
      <let name="kind" value="f:facts(.)?kind"/>

      <!-- A series holds categories where only measurements are claimed. -->
      <assert id="value-measure.claimed" role="error"
          test="not($kind = 'categorical' and f:claimed-kind(.) = 'measurement')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-measurement-timeseries-tvp/value-measure">
        The series holds categories, but the profiles claim measurements only; add the profile
        xsd-categorical-timeseries-tvp.
      </assert>

      <!-- A series holds measurements where only categories are claimed. -->
      <assert id="value-category.claimed" role="error"
          test="not($kind = 'measurement' and f:claimed-kind(.) = 'categorical')"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-categorical-timeseries-tvp/value-category">
        The series holds measurements, but the profiles claim categories only; add the profile
        xsd-measurement-timeseries-tvp.
      </assert>
    </rule>

    <rule context="ts:CategoricalTVP/ts:value[not(*)]">
      <!-- A categorical value is bare text. -->
      <assert id="value-category.text" role="error" test="not(normalize-space())"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-categorical-timeseries-tvp/value-category">
        The value is the bare text <value-of select="f:quote(normalize-space())"/>; put it in the swe:value of a
        swe:Category.
      </assert>
    </rule>
  </pattern>

</library>
