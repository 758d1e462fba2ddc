<?xml version="1.0" encoding="UTF-8"?>
<!-- A uom element that links to a registry of units. -->
<?also-as tsml/1.0 waterml/2.0?>
<tsml:TimeseriesTVP gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:defaultPointMetadata>
    <tsml:PointMetadata>
      <tsml:uom code="m3/s"/>
      <tsml:interpolationType xlink:href="http://www.opengis.net/def/timeseries/InterpolationCode/Continuous" xlink:title="Continuous"/>
    </tsml:PointMetadata>
  </tsml:defaultPointMetadata>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.link-disagrees says='the link is to "L/s"'?>
        <tsml:uom code="m3/s" xlink:href="http://qudt.org/vocab/unit/L-PER-SEC" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T00:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.link-disagrees?>
        <tsml:uom code="m3/s" xlink:href="http://vocab.nerc.ac.uk/collection/P06/current/UPAA/" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss unit-of-measure.link-disagrees?>
        <tsml:uom code="m3/s" xlink:href="http://codes.wmo.int/common/unit/m3_s-1" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss unit-of-measure.link-disagrees?>
        <tsml:uom code="[acr_us].[ft_i]/d" xlink:href="http://qudt.org/vocab/unit/AC-FT-PER-DAY" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss unit-of-measure.link-disagrees?>
        <tsml:uom code="m3/s" xlink:href="http://vocab.nerc.ac.uk/collection/P06/current/ZZZZ/" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.not-ucum?>
        <tsml:uom code="cumec" xlink:href="http://qudt.org/vocab/unit/L-PER-SEC" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T05:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code suggestion="ML/d"?>
        <tsml:uom xlink:href="http://qudt.org/vocab/unit/MegaL-PER-DAY" xlink:title="ml/d"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T06:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code suggestion="m3/s"?>
        <tsml:uom xlink:href="http://vocab.nerc.ac.uk/collection/P06/current/CMPS/" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T07:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code says="must be looked up"?>
        <tsml:uom xlink:href="http://vocab.nerc.ac.uk/collection/P06/current/ZZZZ/" xlink:title="flow"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T08:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.not-ucum says="NERC P06 that must be looked up"?>
        <tsml:uom code="http://vocab.nerc.ac.uk/collection/P06/current/ZZZZ/"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T09:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
