<?xml version="1.0" encoding="UTF-8"?>
<!-- The guard before a cast to a date or time. The rules and the report stylesheets share it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Saxon crashes, even in "castable", on an offset that stops at its colon, such as "+01:". No date or time ends
       so, and the empty string that stands in for it fails every such cast. -->
  <xsl:function name="f:safe-to-cast" as="xs:string">
    <xsl:param name="written" as="item()?"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($written)"/>
    <xsl:sequence select="if (ends-with($text, ':')) then '' else $text"/>
  </xsl:function>

</xsl:stylesheet>
