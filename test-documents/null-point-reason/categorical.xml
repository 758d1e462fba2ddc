<?xml version="1.0" encoding="UTF-8"?>
<!-- A categorical null needs a reason too. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tsml:point><tsml:CategoricalTVP>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <?expect null-point-reason.missing?>
    <tsml:value xsi:nil="true"/>
  </tsml:CategoricalTVP></tsml:point>
</tsml:TimeseriesTVP>
