<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="domain-range" role="requirement">
    <title>Domain-range series</title>
    <p>The domain is time alone, there are as many values as times, and the metadata is wrapped in a
      TimeseriesMetadataExtension. Local links are followed.</p>

    <rule context="tsml:TimeseriesDomainRange/gml:domainSet">
      <!-- The domain is not a time object. -->
      <assert id="domain-time.not-time" role="error" test="f:may-be-time(f:content(.)) or not(f:is-at-hand(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-dr/domain-time">
        domainSet <value-of select="f:holding(.)"/>; give the times of the series in a TimePositionList.
      </assert>

      <!-- The domain is in another file. -->
      <assert id="domain-time.remote" role="info" test="* or not(f:is-external-link(.))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-timeseries-dr/domain-time">
        domainSet links to <value-of select="f:quote(@xlink:href)"/>, outside this file, so its times were neither
        checked nor counted.
      </assert>
    </rule>

    <rule context="gml:rangeSet[f:is-domain-range(..)]" visit-each="*">
      <let name="times" value="f:time-count(../..)"/>
      <let name="values" value="f:value-count(.)"/>

      <!-- There are more or fewer values than times. -->
      <assert id="domain-range-separate.values" role="error" test="not($times != $values) or f:is-miscounted(.)"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-timeseries-domain-range/domain-range-separate">
        <value-of select="local-name()"/> has <value-of select="f:counted($values, 'value')"/> for
        <value-of select="f:counted($times, 'time')"/>; give one value for each time, with a null such as "missing" for
        a gap.
      </assert>

      <!-- The times or the values cannot be counted. -->
      <assert id="domain-range-separate.not-counted" role="info"
          test="exists($times) and exists($values) or not(f:may-be-time(f:domain(../..)))"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-timeseries-domain-range/domain-range-separate">
        The
        <value-of select="if (empty($times)) then 'times of ' || local-name(f:domain(../..)) else 'values of '
            || local-name()"/>
        cannot be counted, so it was not checked that there is one value for each time.
      </assert>
    </rule>

    <rule context="tsml:TimeseriesDomainRange/gmlcov:metadata/gmlcov:Extension" visit-each="tsml:*">
      <!-- Metadata lies outside a TimeseriesMetadataExtension. -->
      <assert id="timeseries-metadata-extension.unwrapped" role="error" test="self::tsml:TimeseriesMetadataExtension"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-metadata/timeseries-metadata-extension">
        <value-of select="local-name()"/> lies directly in the Extension; wrap it in a TimeseriesMetadataExtension.
      </assert>
    </rule>
  </pattern>

  <pattern id="annotations" role="advice">
    <p>An annotation has as many entries as its domain has times. The text says so of values only, so this is a
      warning.</p>

    <rule context="dr:AnnotationCoverage/gml:rangeSet" visit-each="*">
      <let name="times" value="f:time-count(../..)"/>
      <let name="values" value="f:value-count(.)"/>

      <!-- An annotation has more or fewer entries than times. -->
      <assert id="domain-range-separate.annotations" role="warning"
          test="not($times != $values) or f:is-miscounted(.)"
          see="http://www.opengis.net/spec/timeseries/1.2/req/uml-timeseries-domain-range/domain-range-separate">
        The annotation has <value-of select="f:counted($values, 'value')"/> for
        <value-of select="f:counted($times, 'time')"/>; give one for each time, with a null where there is nothing to
        say.
      </assert>
    </rule>
  </pattern>

</library>
