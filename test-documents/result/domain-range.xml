<?xml version="1.0" encoding="UTF-8"?>
<!-- The classes of domain-range observations. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesDomainRangeObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id2">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?expect result.not-measurement-domain-range?>
    <om:result>
      <tsml:TimeseriesDomainRange gml:id="id3">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id4">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet>
          <gml:ValueArray gml:id="id5">
            <gml:valueComponents>
              <gml:Category>Rain</gml:Category>
              <gml:Category>Rain</gml:Category>
            </gml:valueComponents>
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
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id6">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/MeasurementTimeseriesDomainRangeObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id7">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?near-miss result.not-measurement-domain-range?>
    <om:result>
      <tsml:TimeseriesDomainRange gml:id="id8">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id9">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6</gml:QuantityList></gml:rangeSet>
        <gmlcov:rangeType>
          <swe:DataRecord>
            <swe:field name="f1">
              <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
            </swe:field>
          </swe:DataRecord>
        </gmlcov:rangeType>
      </tsml:TimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id10">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/CategoricalTimeseriesDomainRangeObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id11">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?expect result.not-categorical-domain-range says="with CategoryList"?>
    <om:result>
      <tsml:TimeseriesDomainRange gml:id="id12">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id13">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet><gml:CategoryList>Rain Rain</gml:CategoryList></gml:rangeSet>
        <gmlcov:rangeType>
          <swe:DataRecord>
            <swe:field name="f1">
              <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
            </swe:field>
          </swe:DataRecord>
        </gmlcov:rangeType>
      </tsml:TimeseriesDomainRange>
    </om:result>
  </om:OM_Observation>
  <om:OM_Observation gml:id="id14">
    <om:type xlink:href="http://www.opengis.net/def/observationType/timeseriesML/1.2/CategoricalTimeseriesDomainRangeObservation" xlink:title="A term"/>
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="id15">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime xlink:href="http://example.org/issued"/>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <?near-miss result.not-categorical-domain-range?>
    <om:result>
      <tsml:TimeseriesDomainRange gml:id="id16">
        <gml:domainSet>
          <tsml:TimePositionList gml:id="id17">
            <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
          </tsml:TimePositionList>
        </gml:domainSet>
        <gml:rangeSet>
          <gml:ValueArray gml:id="id18">
            <gml:valueComponent><gml:Category>Rain</gml:Category></gml:valueComponent>
            <gml:valueComponent><gml:Category>Rain</gml:Category></gml:valueComponent>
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
    </om:result>
  </om:OM_Observation>
  <tsml:Collection gml:id="id19">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
    <tsml:profile xlink:href="http://www.opengis.net/spec/timeseriesml/1.2/conf/xsd-timeseries-domain-range-observation"/>
    <tsml:observationMember>
      <om:OM_Observation gml:id="id20">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id21">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <om:featureOfInterest xlink:href="http://example.org/site"/>
        <?expect result.not-domain-range?>
        <om:result><tsml:TimeseriesTVP gml:id="id22"/></om:result>
      </om:OM_Observation>
    </tsml:observationMember>
    <tsml:observationMember>
      <om:OM_Observation gml:id="id23">
        <om:phenomenonTime>
          <gml:TimePeriod gml:id="id24">
            <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
            <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
          </gml:TimePeriod>
        </om:phenomenonTime>
        <om:resultTime xlink:href="http://example.org/issued"/>
        <om:procedure xlink:href="http://example.org/gauge"/>
        <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
        <om:featureOfInterest xlink:href="http://example.org/site"/>
        <?near-miss result.not-domain-range?>
        <om:result>
          <tsml:TimeseriesDomainRange gml:id="id25">
            <gml:domainSet>
              <tsml:TimePositionList gml:id="id26">
                <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
              </tsml:TimePositionList>
            </gml:domainSet>
            <gml:rangeSet><gml:QuantityList uom="m">1.5 1.6</gml:QuantityList></gml:rangeSet>
            <gmlcov:rangeType>
              <swe:DataRecord>
                <swe:field name="f1">
                  <swe:Quantity definition="http://example.org/property"><swe:uom code="m"/></swe:Quantity>
                </swe:field>
              </swe:DataRecord>
            </gmlcov:rangeType>
          </tsml:TimeseriesDomainRange>
        </om:result>
      </om:OM_Observation>
    </tsml:observationMember>
  </tsml:Collection>
</ex:Archive>
