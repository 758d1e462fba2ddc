<?xml version="1.0" encoding="UTF-8"?>
<!-- A value array has one kind of value, apart from nulls. -->
<?also-as tsml/1.0?>
<ex:Archive
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2">
  <tsml:TimeseriesDomainRange gml:id="id1">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id2">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?expect record-homogenous.range says="Category and Quantity"?>
      <gml:ValueArray gml:id="id3">
        <gml:valueComponents>
          <gml:Category>Rain</gml:Category>
          <gml:Quantity uom="m">1.5</gml:Quantity>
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
  <tsml:TimeseriesDomainRange gml:id="id4">
    <gml:domainSet>
      <tsml:TimePositionList gml:id="id5">
        <tsml:timePositionList>2024-03-01T00:00:00Z 2024-03-02T00:00:00Z</tsml:timePositionList>
      </tsml:TimePositionList>
    </gml:domainSet>
    <gml:rangeSet>
      <?near-miss record-homogenous.range?>
      <gml:ValueArray gml:id="id6">
        <gml:valueComponents><gml:Category>Rain</gml:Category><gml:Null>missing</gml:Null></gml:valueComponents>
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
</ex:Archive>
