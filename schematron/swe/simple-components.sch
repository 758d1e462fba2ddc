<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="swe-components" role="advice">
    <title>SWE Common simple components</title>
    <p>The XML rules depend on these requirements of SWE Common 2.0. The standards' own examples break some, so all are
      warnings. A value of a rating or a gauging needs no definition: its property, and the table's, say what it is.</p>

    <rule context="(swe:Boolean | swe:Text | swe:Category | swe:Count | swe:Quantity | swe:Time
        | swe:CategoryRange | swe:CountRange | swe:QuantityRange | swe:TimeRange)[f:in-scope(.)]">
      <let name="disallowed" value=".[swe:constraint][not(self::swe:Quantity or self::swe:QuantityRange
          or self::swe:Category)]
                                    ! f:values-outside-constraint(.)"/>

      <!-- A component has no definition. -->
      <assert id="definition-present.missing" role="warning"
          test="normalize-space(@definition) or parent::swe:elementCount
              or (. | parent::swe:quality/..)/parent::rgs:*"
          see="http://www.opengis.net/spec/SWE/2.0/req/uml-simple-components/definition-present">
        swe:<value-of select="local-name()"/> does not say what it represents; add a definition attribute with the URL
        of the property.
      </assert>

      <!-- A definition is not an absolute URI. -->
      <assert id="definition-resolvable.not-a-uri" role="warning"
          test="matches(normalize-space(@definition), '^([a-zA-Z][a-zA-Z0-9+.-]*:|#|$)')"
          see="http://www.opengis.net/spec/SWE/2.0/req/xsd-simple-components/definition-resolvable">
        The definition <value-of select="f:quote(@definition)"/> is not an absolute URI, so it cannot be looked up;
        write the URL of the property.
      </assert>

      <!-- A category has no code space. -->
      <assert id="category-enum-defined.missing" role="warning"
          test="not(self::swe:Category or self::swe:CategoryRange) or swe:codeSpace or swe:constraint
              or ancestor::wml2:CategoricalTVP and not(ancestor::wml2:metadata)
                 and f:facts(f:series-of(.))?defaults/wml2:codeSpace"
          see="http://www.opengis.net/spec/SWE/2.0/req/uml-simple-components/category-enum-defined">
        swe:<value-of select="local-name()"/> does not say which list its value is from; add a swe:codeSpace.
      </assert>

      <!-- A calendar time lacks the Gregorian unit. -->
      <assert id="iso8601-uom-used.missing" role="warning"
          test="not((self::swe:Time or self::swe:TimeRange) and f:holds-calendar-time(.))
              or not(swe:uom[@code or f:href(.)]) or swe:uom[f:is-gregorian(.)]"
          see="http://www.opengis.net/spec/SWE/2.0/req/xsd-simple-components/iso8601-uom-used">
        swe:<value-of select="local-name()"/> holds a calendar time, so its swe:uom needs
        xlink:href="http://www.opengis.net/def/uom/ISO-8601/0/Gregorian".
      </assert>

      <!-- A local frame equals the reference frame. -->
      <assert id="time-local-frame-valid.same" role="warning" test="not(@localFrame = @referenceFrame)"
          see="http://www.opengis.net/spec/SWE/2.0/req/uml-simple-components/time-local-frame-valid">
        localFrame and referenceFrame are both <value-of select="f:quote(@localFrame)"/>; give the local frame a URI of
        its own, or leave it out.
      </assert>

      <!-- A value breaks the constraint of its component. -->
      <assert id="inline-value-constraint-valid.outside" role="warning" test="empty($disallowed)"
          see="http://www.opengis.net/spec/SWE/2.0/req/xsd-simple-components/inline-value-constraint-valid">
        The value <value-of select="f:quote($disallowed[1])"/> is not allowed by the constraint of its
        swe:<value-of select="local-name()"/>; correct one or the other.
      </assert>
    </rule>

    <rule context="swe:uom[not(@code)][f:lacks-link(.)]">
      <!-- swe:uom has neither a code nor a link. -->
      <assert id="ucum-code-used.no-unit" role="warning" test="not(f:in-scope(.))"
          see="http://www.opengis.net/spec/SWE/2.0/req/xsd-simple-components/ucum-code-used">
        swe:uom gives no unit; add a code attribute with its UCUM code, or an xlink:href if UCUM has none.
      </assert>
    </rule>

    <rule context="(ts:qualifier | wml2:accuracy | tsml:uncertainty | swe:field | swe:codeSpace
        | gmlcov:rangeType | rgs:inputValue | rgs:outputValue | rgs:startValue | rgs:endValue)[not(*)]">
      <!-- A property has neither content nor a link. -->
      <assert id="ref-or-inline-value-present.empty" role="warning" test="not(f:lacks-link(.) and f:in-scope(.))"
          see="http://www.opengis.net/spec/SWE/2.0/req/xsd-simple-components/ref-or-inline-value-present">
        <value-of select="local-name()"/> has neither content nor a link; give it one or the other.
      </assert>
    </rule>
  </pattern>

</library>
