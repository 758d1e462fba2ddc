<?xml version="1.0" encoding="UTF-8"?>
<!-- UCUM validity in XSLT, for hosts that lack the Java functions. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="ucum-units" as="map(xs:string, xs:boolean)" select="
      let $symbols := f:ucum-symbols()
      return map:merge(($symbols?other, for $prefix in ('', $symbols?prefixes) return $symbols?metric ! ($prefix || .))
                       ! map:entry(., true()))"/>

  <!-- The build fills this in from ucum-essence.xml. -->
  <xsl:function name="f:ucum-symbols" as="map(xs:string, xs:string*)">
    <xsl:sequence select="map {'prefixes': (), 'metric': (), 'other': ()}"/>
  </xsl:function>

  <!-- Reduces each component to "u", then each parenthesised term to "u", and expects a plain term. -->
  <xsl:function name="f:follows-ucum-grammar" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="shape" as="xs:string*">
      <xsl:analyze-string select="$code" regex="\{{[!-z|~]*\}}|(\[[!-Z\\^-~]*\]|[!-~-[./(){{}}\[\]]])+">
        <xsl:matching-substring>
          <xsl:sequence select="if (starts-with(., '{')) then 'a' else if (f:is-ucum-component(.)) then 'u' else '?'"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:sequence select="replace(., '[^./()]', '?')"/>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="matches(f:without-parentheses(string-join($shape)), '^/?(ua?|a)([./](ua?|a))*$')"/>
  </xsl:function>

  <xsl:function name="f:is-ucum-component" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text, '^[0-9]+$') or map:contains($ucum-units, replace($text, '[+-]?[0-9]+$', ''))"/>
  </xsl:function>

  <xsl:function name="f:without-parentheses" as="xs:string">
    <xsl:param name="shape" as="xs:string"/>
    <xsl:variable name="reduced" as="xs:string" select="replace($shape, '\((ua?|a)([./](ua?|a))*\)', 'u')"/>
    <xsl:sequence select="if ($reduced = $shape) then $shape else f:without-parentheses($reduced)"/>
  </xsl:function>

</xsl:stylesheet>
