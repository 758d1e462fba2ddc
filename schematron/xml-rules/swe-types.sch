<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="swe-types" role="xml-requirement">
    <title>SWE Common types</title>
    <p>SWE Common components go without quality, nil values and the attributes optional and updatable. Quantity,
      QuantityRange and Category go without a constraint. The values of a rating table may have a quality:
      Part 2 provides for it.</p>

    <rule context="(swe:quality | swe:nilValues | swe:constraint)[parent::swe:*][f:in-scope(.)]">
      <!-- A component has swe:quality. -->
      <assert id="swe-types.quality" role="error" test="not(self::swe:quality) or ../../parent::rgs:TableTuple"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/swe-types" sqf:fix="remove">
        swe:<value-of select="local-name(..)"/> may not have swe:quality; remove it, and state quality or uncertainty in
        <value-of select="if (ancestor::*[f:survey-kind(.)]) then 'the om:resultQuality of the observation'
            else if (ancestor::rgs:*[not(self::rgs:Collection)]) then 'a gml:description'
            else 'the metadata of the point'"/>.
      </assert>

      <!-- A component has swe:nilValues. -->
      <assert id="swe-types.nil-values" role="error" test="not(self::swe:nilValues)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/swe-types" sqf:fix="remove">
        swe:<value-of select="local-name(..)"/> may not have swe:nilValues; remove it, and write each null as a null
        with its reason.
      </assert>

      <!-- A Quantity, QuantityRange or Category has swe:constraint. -->
      <assert id="swe-types.constraint" role="error"
          test="not(self::swe:constraint and (parent::swe:Quantity | parent::swe:QuantityRange | parent::swe:Category))"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/swe-types" sqf:fix="remove">
        swe:<value-of select="local-name(..)"/> may not have swe:constraint; remove it.
      </assert>
    </rule>

    <rule context="(@optional | @updatable)[parent::swe:*][f:in-scope(.)]">
      <!-- A component has the attribute optional. -->
      <assert id="swe-types.optional" role="error" test="name() ne 'optional'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/swe-types" sqf:fix="remove">
        swe:<value-of select="local-name(..)"/> may not have optional=<value-of select="f:quote(.)"/>; remove the
        attribute.
      </assert>

      <!-- A component has the attribute updatable. -->
      <assert id="swe-types.updatable" role="error" test="name() ne 'updatable'"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/swe-types" sqf:fix="remove">
        swe:<value-of select="local-name(..)"/> may not have updatable=<value-of select="f:quote(.)"/>; remove the
        attribute.
      </assert>
    </rule>
  </pattern>

</library>
