<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds two statements of one thing that differ. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Unknown, and so false, without the Java functions. -->
  <xsl:function name="f:are-different-units" as="xs:boolean">
    <xsl:param name="a" as="xs:string?"/>
    <xsl:param name="b" as="xs:string?"/>
    <xsl:sequence select="$a != $b and (f:clashes($a, $b) or f:convert(1, $a, $b) != 1)"/>
  </xsl:function>

  <!-- The uom attribute that contradicts the code of a uom element. A value may override a default; a whole list may
       not. -->
  <xsl:function name="f:rival-unit" as="attribute()?">
    <xsl:param name="code" as="attribute()"/>
    <xsl:variable name="holder" as="node()?" select="$code/../../.."/>
    <xsl:sequence select="
        (if ($holder/self::ts:metadata) then $holder/../ts:value[1]/@uom
         else $holder/parent::*[f:is-metadata-extension(.)] ! f:series-of(.)/gml:rangeSet[count(*) = 1]
              /gml:QuantityList[not(f:are-different-units(f:unit-code(.), f:range-type-unit(.)))]/@uom)
        [f:are-different-units(., $code)][1]"/>
  </xsl:function>

  <!-- Whether another finding says that two statements of this unit differ. -->
  <xsl:function name="f:is-disputed" as="xs:boolean">
    <xsl:param name="unit" as="attribute()"/>
    <xsl:sequence select="exists(
        if ($unit/parent::ts:value) then $unit/../../ts:metadata/*/ts:uom/@code ! f:rival-unit(.)
        else (f:rival-unit($unit), f:overruled-default($unit/..)))"/>
  </xsl:function>

  <xsl:function name="f:default-statement" as="xs:string">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="
        normalize-space(($property/@code, f:term($property)?intended, $property/@xlink:href, $property)[1])"/>
  </xsl:function>

  <!-- The property of an earlier block of defaults that a property contradicts. -->
  <xsl:function name="f:overruled-default" as="element()?">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="
        f:facts(f:series-of($property[../(parent::ts:defaultPointMetadata | parent::wml2dr:defaultMetadata)]))
        ?defaults[. &lt;&lt; $property/..]/*[node-name() eq node-name($property)]
        [not(self::ts:qualifier or self::ts:relatedObservation or self::ts:comment)]
        [f:default-statement(.) ne f:default-statement($property)]
        [not(@code and f:convert(1, string(@code), $property/@code) = 1)][1] => head()"/>
  </xsl:function>

</xsl:stylesheet>
