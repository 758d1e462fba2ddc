<?xml version="1.0" encoding="UTF-8"?>
<!-- A category is a swe:Category. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:point><tsml:CategoricalTVP>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <?expect value-category.text?>
    <tsml:value>Rain</tsml:value>
  </tsml:CategoricalTVP></tsml:point>
  <tsml:point><tsml:CategoricalTVP>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <?near-miss value-category.text?>
    <tsml:value>
      <swe:Category definition="http://example.org/property">
        <swe:codeSpace xlink:href="http://example.org/weather"/>
        <swe:value>Rain</swe:value>
      </swe:Category>
    </tsml:value>
  </tsml:CategoricalTVP></tsml:point>
</tsml:TimeseriesTVP>
