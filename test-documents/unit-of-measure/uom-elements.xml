<?xml version="1.0" encoding="UTF-8"?>
<!-- The code attribute of a uom element. -->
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
        <?expect unit-of-measure.not-ucum suggestion="m3/s" says='"cumec" is not a UCUM code; write "m3/s" (cubic meter per second).'?>
        <tsml:uom code="cumec"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T01:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.not-ucum suggestion="m3/s"?>
        <tsml:uom code="m^3/s"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T02:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.not-ucum?>
        <tsml:uom code="m3 per xyzzy"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T03:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.not-ucum?>
        <tsml:uom code=""/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T04:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss unit-of-measure.not-ucum unit-of-measure.false-friend?>
        <tsml:uom code="[ft_i]3/s"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T05:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss unit-of-measure.not-ucum?>
        <tsml:uom code="ML/d{metered}"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T06:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.false-friend suggestion="[ft_i]3/s" says="femtotonne"?>
        <tsml:uom code="ft3/s"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T07:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code suggestion="m3/s" says='uom="cumec"'?>
        <tsml:uom uom="cumec"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T08:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code suggestion="[ft_i]3/s"?>
        <tsml:uom xlink:title="ft3/s"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T09:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code suggestion="L/s"?>
        <tsml:uom xlink:href="http://www.opengis.net/def/uom/UCUM/0/L/s"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T10:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?expect unit-of-measure.no-code says="uom has no code attribute"?>
        <tsml:uom/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T11:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
  <tsml:point><tsml:MeasurementTVP>
    <tsml:metadata>
      <tsml:PointMetadata>
        <?near-miss unit-of-measure.no-code?>
        <tsml:uom code="L/s" xlink:title="litres a second"/>
      </tsml:PointMetadata>
    </tsml:metadata>
    <tsml:time>2024-03-01T12:00:00Z</tsml:time>
    <tsml:value>1.5</tsml:value>
  </tsml:MeasurementTVP></tsml:point>
</tsml:TimeseriesTVP>
