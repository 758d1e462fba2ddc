<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults and annotations are read from their extension. -->
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="times">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <?near-miss informative-domain-range.unwrapped?>
        <wml2dr:MeasurementTimeseriesMetadataExtension>
          <wml2dr:defaultMetadata>
            <wml2:DefaultTVPMeasurementMetadata>
              <?expect unit-consistency.two-units at="@code"?>
              <wml2:uom code="cm"/>
            </wml2:DefaultTVPMeasurementMetadata>
          </wml2dr:defaultMetadata>
          <wml2dr:annotation>
            <wml2dr:AnnotationCoverage gml:id="id1">
              <gml:domainSet xlink:href="#times"/>
              <gml:rangeSet>
                <?near-miss domain-range-separate.annotations?>
                <gml:CategoryList>good good poor</gml:CategoryList>
              </gml:rangeSet>
              <gmlcov:rangeType xlink:href="http://example.org/level"/>
            </wml2dr:AnnotationCoverage>
          </wml2dr:annotation>
          <wml2dr:annotation>
            <wml2dr:AnnotationCoverage gml:id="id2">
              <gml:domainSet xlink:href="#times"/>
              <gml:rangeSet>
                <?expect domain-range-separate.annotations?>
                <gml:CategoryList>good poor</gml:CategoryList>
              </gml:rangeSet>
              <gmlcov:rangeType xlink:href="http://example.org/level"/>
            </wml2dr:AnnotationCoverage>
          </wml2dr:annotation>
        </wml2dr:MeasurementTimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </wml2dr:MeasurementTimeseriesDomainRange>
  <wml2dr:MeasurementTimeseriesDomainRange gml:id="id4">
    <gml:domainSet>
      <wml2dr:TimePositionList gml:id="id5">
        <wml2dr:timePositionList>2024-03-01T00:00:00Z 2024-03-01T01:00:00Z 2024-03-01T02:00:00Z</wml2dr:timePositionList>
      </wml2dr:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6 missing</gml:QuantityList></gml:rangeSet>
    <gmlcov:rangeType xlink:href="http://example.org/level"/>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <?expect informative-domain-range.unwrapped?>
        <wml2:DefaultTVPMeasurementMetadata><wml2:uom code="m"/></wml2:DefaultTVPMeasurementMetadata>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </wml2dr:MeasurementTimeseriesDomainRange>
</ex:Archive>
