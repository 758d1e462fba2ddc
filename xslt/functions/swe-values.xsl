<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the value of a SWE Common component with its constraint. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:values-outside-constraint" as="xs:string*">
    <xsl:param name="component" as="element()"/>
    <xsl:variable name="allowed" as="element()?" select="f:content($component/swe:constraint[1])"/>
    <xsl:variable name="value" as="element()?" select="$component/swe:value[1]"/>
    <xsl:sequence select="(if ($component/self::swe:Text) then $value ! string() else tokenize($value))
        [$allowed/(swe:value | swe:interval | swe:pattern)][not(f:is-allowed(., $allowed))]"/>
  </xsl:function>

  <!-- What cannot be compared is given the benefit of the doubt. -->
  <xsl:function name="f:is-allowed" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="allowed" as="element()?"/>
    <xsl:try select="
        if ($allowed/self::swe:AllowedTokens)
        then $value = $allowed/swe:value or exists($allowed/swe:pattern[matches($value, '^(' || . || ')$')])
        else some $range in $allowed/(swe:value | swe:interval) satisfies (
          let $limits := tokenize($range) ! f:on-scale(.), $position := f:on-scale($value)
          return $limits[1] le $position and $position le $limits[last()])">
      <xsl:catch select="true()"/>
    </xsl:try>
  </xsl:function>

  <xsl:function name="f:on-scale" as="xs:anyAtomicType">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (f:is-zoned($text)) then xs:dateTime($text) else xs:double($text)"/>
  </xsl:function>

  <xsl:function name="f:holds-calendar-time" as="xs:boolean">
    <xsl:param name="component" as="element()"/>
    <xsl:sequence select="
        exists(tokenize($component/swe:value[1])[f:is-date-time(.) or f:safe-to-cast(.) castable as xs:date])"/>
  </xsl:function>

</xsl:stylesheet>
