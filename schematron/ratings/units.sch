<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="rating-units" role="advice">
    <title>Units of ratings and gaugings</title>
    <p>Checks of our own, which need the Java functions. The inputs of a table or a gauging are of one kind of unit, and
      so are its outputs. A datum offset, the bounds of a range table and the values at the start and end of a gauging
      are inputs. The kind that most of them have counts; metres beside feet pass.</p>

    <rule context="swe:Quantity/swe:uom/@code[../../parent::rgs:*]">
      <let name="property" value="local-name(../../..)"/>
      <let name="usual" value="f:unit-of-column(../../..)"/>
      <let name="needed" value="$unit-by-measure($property)"/>

      <!-- A value cannot be converted to the unit of the others in its table or gauging. -->
      <assert id="unit-consistency.table" role="warning" test="not(f:clashes(., $usual))">
        This <value-of select="$property"/> is in <value-of select="f:named-unit(.)"/>, which cannot be converted to the
        unit of the other <value-of select="if ($property = 'outputValue') then 'outputs' else 'inputs'"/>,
        <value-of select="f:named-unit($usual)"/>; correct the unit, or the value if it belongs elsewhere.
      </assert>

      <!-- A width, perimeter or distance of a gauging is not a length, or an area not an area. -->
      <assert id="unit-consistency.measure" role="warning" test="not(f:clashes(., $needed))">
        <value-of select="$property"/> is in <value-of select="f:named-unit(.)"/>, which is no unit of
        <value-of select="if ($needed = 'm') then 'length' else 'area'"/>; write one such as
        <value-of select="f:quote($needed)"/>.
      </assert>
    </rule>
  </pattern>

</library>
