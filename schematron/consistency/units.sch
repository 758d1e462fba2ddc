<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="unit-consistency" role="advice">
    <title>Consistency of units</title>
    <p>Checks of our own, which need the Java functions. The series' unit is its default, or else that of the first
      point to have one. A code that is invalid or a false friend is not compared, and a relative uncertainty, such as
      one in %, passes.</p>

    <rule context="(ts:value/@uom | ts:uom/@code)[not(. = $only-unit)][f:is-ucum(.)]">
      <!-- A point's unit cannot be converted to the series' unit. -->
      <assert id="unit-consistency.point" role="warning"
          test="not(f:clashes(., f:series-unit(.))) or f:is-disputed(.) or f:has-stray-defaults(f:series-of(.))">
        <value-of select="f:named-unit(.)"/> cannot be converted to the unit of the series,
        <value-of select="f:named-unit(f:series-unit(.))"/>; correct the unit, or move the point to another series.
      </assert>
    </rule>

    <rule context="wml2:accuracy/*/swe:uom/@code | tsml:uncertainty/*/swe:uom/@code">
      <let name="unit" value="(ancestor::*[parent::ts:point][1] ! f:point-unit(.), f:series-unit(.))[1]"/>

      <!-- An uncertainty's unit cannot be converted to the series' unit. -->
      <assert id="unit-consistency.uncertainty" role="warning"
          test="not(f:clashes(., $unit) and f:clashes(., f:series-unit(.)) and f:clashes(., '1'))
              or f:has-stray-defaults(f:series-of(.))">
        An uncertainty in <value-of select="f:named-unit(.)"/> does not fit values in
        <value-of select="f:named-unit($unit)"/>; give it in their unit, or in "%".
      </assert>
    </rule>

    <rule context="swe:Time/swe:uom/@code | swe:TimeRange/swe:uom/@code">
      <!-- The code of a swe:Time is not a time. -->
      <assert id="unit-consistency.time" role="warning"
          test="not(f:clashes(., 's') and f:in-scope(.)) or f:holds-calendar-time(../..)">
        <value-of select="f:named-unit(.)"/> is not a unit of time; write one such as "s", "min", "h" or "d".
      </assert>
    </rule>

    <rule context="ts:value[contains(., '-')][../parent::ts:point]">
      <let name="unit" value="f:point-unit(..)"/>

      <!-- A temperature is below absolute zero. -->
      <assert id="unit-consistency.below-absolute-zero" role="warning"
          test="empty(f:below-absolute-zero(string(), $unit)) or f:is-marked-gap(.)">
        <value-of select="f:quote(normalize-space())"/> <value-of select="$unit"/> is below absolute zero; correct the
        value or the unit, or write a null if it marks a gap.
      </assert>
    </rule>

    <rule context="gml:rangeSet/gml:QuantityList[f:in-scope(.)]">
      <let name="unit" value="f:unit-code(.)"/>
      <let name="declared" value="f:range-type-unit(.)"/>
      <let name="factor" value="f:convert(1, $unit, $declared)"/>
      <let name="gaps" value="f:declared-gaps(../..)"/>
      <let name="too-cold"
          value="f:below-absolute-zero(f:entries(.)[starts-with(., '-')], $unit)[not(number() = $gaps)]"/>

      <!-- A QuantityList and its range type differ in their units. -->
      <assert id="unit-consistency.range-type" role="warning" test="not(f:clashes($unit, $declared) or $factor != 1)">
        The list is in <value-of select="f:quote($unit)"/> but its range type says
        <value-of select="f:quote($declared)"/>,
        <value-of select="if (empty($factor)) then 'which measures something else'
            else 'and 1 ' || $unit || ' is ' || f:rounded($factor) || ' ' || $declared"/>;
        give both the same unit.
      </assert>

      <!-- A temperature in a QuantityList is below absolute zero. -->
      <assert id="unit-consistency.list-below-absolute-zero" role="warning" test="empty($too-cold)">
        Entry <value-of select="f:entry-position(., index-of(f:entries(.), $too-cold[1])[1])"/>,
        <value-of select="f:quote($too-cold[1])"/>
        <value-of select="$unit"/>, is below absolute zero; correct the value or the unit, or write "missing" if it
        marks a gap.<value-of select="f:and-more(f:count-entries(., $too-cold))"/>
      </assert>
    </rule>
  </pattern>

  <pattern id="two-units" role="advice">
    <rule context="ts:uom/@code[f:rival-unit(.)]">
      <!-- The uom of a value or a QuantityList differs from the one in its own metadata. -->
      <assert id="unit-consistency.two-units" role="warning" test="empty(f:rival-unit(.))">
        The metadata says <value-of select="f:named-unit(.)"/>, but its
        <value-of select="local-name(f:rival-unit(.)/..)"/> says <value-of select="f:named-unit(f:rival-unit(.))"/>;
        give both the right unit.
      </assert>
    </rule>
  </pattern>

</library>
