<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML can name the list once for a series. -->
<wml2:CategoricalTimeseries gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0">
  <wml2:defaultPointMetadata>
    <wml2:DefaultTVPCategoricalMetadata>
      <wml2:codeSpace>http://example.org/weather</wml2:codeSpace>
    </wml2:DefaultTVPCategoricalMetadata>
  </wml2:defaultPointMetadata>
  <wml2:point><wml2:CategoricalTVP>
    <wml2:time>2024-03-01T00:00:00Z</wml2:time>
    <wml2:value>
      <?near-miss category-enum-defined.missing?>
      <swe:Category definition="http://example.org/property"><swe:value>Rain</swe:value></swe:Category>
    </wml2:value>
  </wml2:CategoricalTVP></wml2:point>
</wml2:CategoricalTimeseries>
