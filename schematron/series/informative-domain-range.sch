<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="informative-domain-range" role="advice">
    <title>WaterML's domain-range encoding</title>
    <p>This encoding is informative. It is held to its XML Schema, the XML rules and WaterML's code lists, and to one
      value for each time, which WaterML's conceptual model demands. What TimeseriesML alone demands of a domain-range
      series is a warning here. The requirements on the observation of a time-value series do not apply.</p>

    <rule context="gml:domainSet[parent::wml2dr:*][f:is-domain-range(..)]">
      <!-- The domain is not a time object. -->
      <assert id="informative-domain-range.not-time" role="warning"
          test="f:may-be-time(f:content(.)) or not(f:is-at-hand(.))">
        domainSet <value-of select="f:holding(.)"/>; give the times of the series in a TimePositionList.
      </assert>
    </rule>

    <rule context="wml2dr:timePositionList">
      <!-- An entry of a time list is not later than the one before it. -->
      <assert id="informative-domain-range.order" role="warning" test="empty(f:disorder(.))">
        <value-of select="f:disorder-advice(.)"/>
      </assert>
    </rule>

    <rule context="gml:rangeSet[f:is-waterml(.)]" visit-each="*">
      <let name="kinds" value="self::gml:ValueArray[f:is-domain-range(../..)] ! f:kinds-of-members(.)"/>

      <!-- A value array mixes kinds of value. -->
      <assert id="informative-domain-range.mixed" role="warning" test="count($kinds) le 1">
        The array mixes <value-of select="string-join($kinds, ' and ')"/>; keep one kind of value, and move the rest to
        another series.
      </assert>

      <!-- An entry of a list of values is neither of the list's kind nor a nil reason. -->
      <assert id="informative-domain-range.list-entry" role="warning" test="empty(f:bad-entries(.))">
        <value-of select="f:bad-entries-advice(.)"/>
      </assert>
    </rule>

    <rule context="gmlcov:Extension[../parent::wml2dr:*][f:is-domain-range(../..)]" visit-each="wml2:* | wml2dr:*">
      <!-- Metadata lies outside a metadata extension. -->
      <assert id="informative-domain-range.unwrapped" role="warning" test="contains(local-name(), 'Extension')">
        <value-of select="local-name()"/> lies directly in the Extension, where readers will not look; wrap it in a
        MeasurementTimeseriesMetadataExtension or a CategoricalTimeseriesMetadataExtension.
      </assert>
    </rule>

    <rule context="om:result[f:content(.)/self::wml2dr:*]">
      <!-- A result is a part of a series, not a series. -->
      <assert id="informative-domain-range.not-series" role="warning"
          test="not(f:content(.)[self::wml2dr:TimePositionList or self::wml2dr:AnnotationCoverage
                                 or f:is-metadata-extension(.)])">
        result <value-of select="f:holding(.)"/>, which is not a series; give a MeasurementTimeseriesDomainRange or a
        CategoricalTimeseriesDomainRange.
      </assert>
    </rule>
  </pattern>

  <pattern id="informative-domain-remote" role="requirement">
    <rule context="gml:domainSet[parent::wml2dr:*][f:is-domain-range(..)]">
      <!-- The domain of a WaterML series is in another file. -->
      <assert id="domain-range-separate.remote" role="info" test="* or not(f:is-external-link(.))"
          see="http://www.opengis.net/spec/waterml/2.0/req/uml-timeseries-domain-range/domain-range-separate">
        domainSet links to <value-of select="f:quote(@xlink:href)"/>, outside this file, so its times were neither
        checked nor counted.
      </assert>
    </rule>
  </pattern>

</library>
