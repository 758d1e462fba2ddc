<?xml version="1.0" encoding="UTF-8"?>
<!-- The URI of a requirement in one standard. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- TimeseriesML keeps its conceptual model in a standard of its own; WaterML files its advice under /rec; its Part 2
       prints its XML classes with a second "req", before the name of the standard. -->
  <xsl:function name="f:requirement-uri" as="xs:string">
    <xsl:param name="standard" as="xs:string"/>
    <xsl:param name="class-and-name" as="xs:string"/>
    <xsl:variable name="waterml" as="xs:boolean" select="$standard = 'waterml/2.0'"/>
    <xsl:variable name="advice" as="xs:boolean" select="substring-after($class-and-name, '/')
        = ('xlink-title', 'vocabulary-references', 'nil-reason-vocab', 'resultQuality', 'time-zone-abbreviation')"/>
    <xsl:sequence select="'http://www.opengis.net/spec/' || 'req/'[starts-with($class-and-name, 'xml-')]
        || (if (starts-with($class-and-name, 'uml-') and not(starts-with($standard, 'waterml')))
            then 'timeseries/' || substring-after($standard, '/') else $standard)
        || (if ($waterml and $advice) then '/rec/' else '/req/') || $class-and-name"/>
  </xsl:function>

</xsl:stylesheet>
