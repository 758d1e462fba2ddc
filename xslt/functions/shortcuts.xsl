<?xml version="1.0" encoding="UTF-8"?>
<!-- The functions that run on every point. The jar has quicker ones that take their place (package saxon.times). -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Every text becomes a time here. Saxon takes the year 0000, which XML Schema 1.0 has not. -->
  <xsl:function name="f:date-time" as="xs:dateTime?" override-extension-function="no">
    <xsl:param name="time" as="item()?"/>
    <xsl:sequence select="f:safe-to-cast($time)[. castable as xs:dateTime] ! xs:dateTime(.)[year-from-dateTime(.) ne 0]"/>
  </xsl:function>

  <!-- Whether f:date-time gives a time with a zone, at the cost of one cast. -->
  <xsl:function name="f:is-zoned" as="xs:boolean" override-extension-function="no">
    <xsl:param name="time" as="item()?"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($time)"/>
    <xsl:sequence select="(ends-with($text, 'Z') or substring($text, string-length($text) - 5, 1) = ('+', '-'))
        and (if (starts-with($text, '0') or starts-with($text, '-')) then exists(f:date-time($text))
             else $text castable as xs:dateTime)"/>
  </xsl:function>

</xsl:stylesheet>
