<?xml version="1.0" encoding="UTF-8"?>
<!-- As many values, and annotations, as times. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id2">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect domain-range-separate.values says="3 values for 2 times"?>
      <gml:QuantityList uom="m">1 2 3</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id3">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id4">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect domain-range-separate.values says="1 value for"?>
      <gml:ValueArray gml:id="id5">
        <gml:valueComponents><gml:Category>Rain</gml:Category></gml:valueComponents>
      </gml:ValueArray>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id6">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id7">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss domain-range-separate.values domain-range-separate.not-counted?>
      <gml:DataBlock><gml:rangeParameters/><gml:tupleList ts=";">1,2; 3,4</gml:tupleList></gml:DataBlock>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id8">
    <gml:domainSet>
      <gml:TimePeriod gml:id="id9">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect domain-range-separate.not-counted?>
      <gml:QuantityList uom="m">1.5 1.6</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
  </tsml:TimeseriesDomainRange>
  <tsml:TimeseriesDomainRange gml:id="id10">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="days">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss domain-range-separate.values?>
      <gml:QuantityList uom="m">1.5 missing</gml:QuantityList>
    </gml:rangeSet>
    <gmlcov:rangeType>
      <swe:DataRecord>
        <swe:field name="f1">
          <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
        </swe:field>
      </swe:DataRecord>
    </gmlcov:rangeType>
    <gmlcov:metadata>
      <gmlcov:Extension>
        <tsml:TimeseriesMetadataExtension>
          <tsml:annotation>
            <tsml:AnnotationCoverage gml:id="id11">
              <gml:domainSet xlink:href="#days"/>
              <gml:rangeSet>
                <?expect domain-range-separate.annotations?>
                <gml:CategoryList>good</gml:CategoryList>
              </gml:rangeSet>
              <gmlcov:rangeType xlink:href="http://example.org/flags"/>
            </tsml:AnnotationCoverage>
          </tsml:annotation>
          <tsml:annotation>
            <tsml:AnnotationCoverage gml:id="id12">
              <gml:domainSet xlink:href="#days"/>
              <gml:rangeSet>
                <?near-miss domain-range-separate.annotations?>
                <gml:CategoryList>good poor</gml:CategoryList>
              </gml:rangeSet>
              <gmlcov:rangeType xlink:href="http://example.org/flags"/>
            </tsml:AnnotationCoverage>
          </tsml:annotation>
        </tsml:TimeseriesMetadataExtension>
      </gmlcov:Extension>
    </gmlcov:metadata>
  </tsml:TimeseriesDomainRange>
</ex:Archive>
