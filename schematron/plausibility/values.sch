<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="plausible-values" role="plausibility">
    <title>Plausibility</title>
    <p>The standards allow all of these, and those who ingest series are surprised by them. None judges whether a value
      is hydrologically likely.</p>

    <rule context="ts:MeasurementTVP/ts:value | gml:valueComponents/gml:Quantity | gml:valueComponent/gml:Quantity">
      <let name="number" value="number()"/>

      <!-- A value is -9999, -999, 9999 or another customary marker of a gap. -->
      <assert id="plausibility.gap-marker" role="warning"
          test="not(f:is-sentinel($number) and f:in-scope(.)) or f:is-marked-gap(.)
              or self::ts:value and exists(f:below-absolute-zero(string(), f:point-unit(..)))">
        <value-of select="f:quote(normalize-space())"/> is a customary marker of a gap, but readers will take it for a
        value; if it is one, write a null as xsi:nil="true", with a nilReason.
      </assert>

      <!-- A value is NaN or INF. -->
      <assert id="plausibility.not-finite" role="warning"
          test="$number - $number = 0 or not(. castable as xs:double and f:in-scope(.)) or f:is-marked-gap(.)">
        <value-of select="f:quote(normalize-space())"/> is not a finite number, and many readers refuse it; if it is a
        gap, write a null as xsi:nil="true", with a nilReason.
      </assert>
    </rule>

    <rule context="gml:rangeSet/gml:QuantityList[f:in-scope(.)]">
      <let name="gaps" value="f:declared-gaps(../..)"/>
      <let name="unit" value="f:unit-code(.)"/>
      <let name="markers" value="f:entries(.)[f:is-sentinel(number())][not(number() = $gaps)]
          [empty(f:below-absolute-zero(., $unit))]"/>
      <let name="infinite" value="f:entries(.)[not(number() - number() = 0)][. castable as xs:double]
          [not(f:is-among(number(), $gaps))]"/>

      <!-- An entry of a QuantityList is a customary marker of a gap. -->
      <assert id="plausibility.gap-marker-entry" role="warning" test="empty($markers)">
        <value-of select="f:named-entry(., $markers[1])"/> is a customary marker of a gap, but readers will take it for
        a value; if it is one, write "missing".<value-of select="f:and-more(count($markers))"/>
      </assert>

      <!-- An entry of a QuantityList is NaN or INF. -->
      <assert id="plausibility.not-finite-entry" role="warning" test="empty($infinite)">
        <value-of select="f:named-entry(., $infinite[1])"/> is not a finite number, and many readers refuse it; if it is
        a gap, write "missing".<value-of select="f:and-more(count($infinite))"/>
      </assert>
    </rule>
  </pattern>

</library>
