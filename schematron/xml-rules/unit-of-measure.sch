<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <pattern id="unit-codes" role="xml-requirement">
    <title>Units of measure</title>
    <p>A unit is a case-sensitive UCUM code, and a uom element gives it in its code attribute. The units of values, SWE
      components and GML quantities are UCUM codes too; there a URI may stand in where the schema allows one.</p>

    <rule context="ts:uom[not(@code)]">
      <let name="found" value="(@uom, @xlink:title, @xlink:href)[normalize-space()][1]"/>
      <let name="suggestion" value="f:misplaced-code(.)"/>

      <!-- A uom element has no code attribute. -->
      <assert id="unit-of-measure.no-code" role="error" test="@code" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure" sqf:fix="add-code">
        uom has <value-of select="$found ! ('xlink:'[namespace-uri($found)] || local-name() || '=' || f:quote(.)
            || ' but ')"/>no
        code attribute; put the UCUM code there<value-of select="if ($suggestion) then ': code='
            || f:named-unit($suggestion) else if (f:href(.)) then '; the linked unit must be looked up' else ()"/>.
      </assert>
    </rule>

    <rule context="ts:uom[not(f:is-ucum(string(@code)))]">
      <let name="suggestion" value="f:ucum-replacements(@code)[1]"/>

      <!-- The code of a uom element is not UCUM. -->
      <assert id="unit-of-measure.not-ucum" role="error" test="f:is-ucum(@code)" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure" sqf:fix="replace-unit">
        <value-of select="f:quote(@code)"/> is not a UCUM code<value-of select="f:unit-advice(@code)"/>.
      </assert>
    </rule>

    <rule context="ts:value/@uom[not(f:is-ucum(.))]">
      <let name="suggestion" value="f:ucum-replacements(.)[1]"/>

      <!-- The uom attribute of a value is not UCUM. -->
      <assert id="unit-of-measure.value" role="error" test="f:is-ucum(.)" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure" sqf:fix="replace-unit">
        <value-of select="f:quote(.)"/> is not a UCUM code<value-of select="f:unit-advice(.)"/>.
      </assert>
    </rule>

    <rule context="swe:uom/@code[f:in-scope(.)] | @uom[f:is-quantity-code(.)]">
      <let name="suggestion" value="f:ucum-replacements(.)[1]"/>

      <!-- The unit of a SWE component or a GML quantity is not UCUM. -->
      <assert id="unit-of-measure.quantity" role="error" test="f:is-ucum(.)" properties="suggestion"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure" sqf:fix="replace-unit">
        <value-of select="f:quote(.)"/> is not a UCUM code<value-of select="f:unit-advice(.)"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="unit-false-friends" role="xml-advice">
    <p>A valid code that almost surely means something else is a warning: "ft" is a femtotonne. So is a code beside a
      link to another unit, in a registry whose entries are known.</p>

    <rule context="ts:uom[f:is-false-friend(string(@code))] | ts:value/@uom[f:is-false-friend(.)]
        | swe:uom/@code[f:is-false-friend(.)][f:in-scope(.)] | @uom[f:is-false-friend(.)][f:is-quantity-code(.)]">
      <let name="code" value="string((@code, .)[1])"/>
      <let name="suggestion" value="f:ucum-replacements($code)[1]"/>

      <!-- A valid code almost surely means something else. -->
      <assert id="unit-of-measure.false-friend" role="warning" test="not(f:is-false-friend($code))"
          properties="suggestion" see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure"
          sqf:fix="replace-unit">
        In UCUM <value-of select="f:quote($code)"/> means <value-of select="f:false-friend-advice($code)"/>.
      </assert>
    </rule>

    <rule context="ts:uom[@xlink:href][@code] | swe:uom[@xlink:href][@code][f:in-scope(.)]">
      <let name="linked" value="f:other-linked-unit(@code, f:href(.))"/>

      <!-- The code and the link of a uom element name different units. -->
      <assert id="unit-of-measure.link-disagrees" role="warning" test="empty($linked)"
          see="http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure">
        The code is <value-of select="f:named-unit(@code)"/>, but the link is to
        <value-of select="$linked ! f:named-unit(.)"/>; correct the one that the values are not in.
      </assert>
    </rule>
  </pattern>

</library>
