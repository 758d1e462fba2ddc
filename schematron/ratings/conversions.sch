<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="conversion-groups" role="requirement">
    <title>Conversions and range values</title>
    <p>In WaterML 2.0 Part 2 the conversions of a group have its monitoring point, and share their input and output
      properties. Links are compared by their addresses, and elements by their gml:identifier. Local links are
      followed. The rangeDefinition of a range group is an HTTP URL.</p>

    <rule context="rgs:ConversionGroup/rgs:period/rgs:ConversionPeriod/rgs:applicableConversion">
      <!-- A conversion is for another monitoring point than its group. -->
      <assert id="monitoring-point.other-in-group" role="error" test="not(f:dissents(., 'monitoringPoint'))"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-conversions/monitoring-point">
        <value-of select="f:dissent-advice(., 'monitoringPoint')"/>.
      </assert>

      <!-- A conversion has another input property than the rest of its group. -->
      <assert id="inputProperty.other-in-group" role="error" test="not(f:dissents(., 'inputProperty'))"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-conversions/inputProperty">
        <value-of select="f:dissent-advice(., 'inputProperty')"/>.
      </assert>

      <!-- A conversion has another output property than the rest of its group. -->
      <assert id="outputProperty.other-in-group" role="error" test="not(f:dissents(., 'outputProperty'))"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-conversions/outputProperty">
        <value-of select="f:dissent-advice(., 'outputProperty')"/>.
      </assert>
    </rule>

    <rule context="rgs:ConversionGroup">
      <let name="open" value="rgs:period/*/rgs:applicableConversion[f:cannot-be-compared(.)]"/>

      <!-- Conversions of a group are in other files, or name a site or property in ways that cannot be compared. -->
      <assert id="conversion-group.not-compared" role="info" test="empty($open)">
        The group has <value-of select="f:counted(count($open), 'period')"/> whose conversion
        <value-of select="if (f:content($open[1])) then 'names its site or a property in another way than the group'
            else 'is outside this file'"/>, so it was not checked that all have one monitoring point and the same
        properties.
      </assert>
    </rule>

    <rule context="rgs:rangeDefinition">
      <!-- A rangeDefinition is not an HTTP URL. -->
      <assert id="range-definition.not-http" role="error" test="f:is-http-url(f:href(.)) or $misdeclared = 'xlink'"
          see="http://www.opengis.net/spec/req/waterml/part2/1.0/req/xml-range-values/range-definition">
        rangeDefinition <value-of select="if (f:href(.)) then f:quote(@xlink:href) || ' is not an HTTP URL'
            else 'has no xlink:href'"/>; link to the URL of a term that says what the ranges describe, such as flood
        levels.
      </assert>
    </rule>
  </pattern>

</library>
