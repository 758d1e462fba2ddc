<?xml version="1.0" encoding="UTF-8"?>
<!-- Recognises documents that only look like those of the standards. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <!-- Every element but the later points of a series: they bring no surprises, and there may be millions. -->
  <xsl:variable name="document-outline" as="element()*" select="/* ! f:outline(.)"/>

  <xsl:variable name="namespace-samples" as="element()*" select="f:first-of-each-namespace($document-outline)"/>

  <xsl:function name="f:outline" as="element()+">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="children" as="element()*" select="
        if (contains(local-name($element), 'Timeseries')) then $element/*[position() le 20] else $element/*"/>
    <xsl:sequence select="$element, $children ! f:outline(.)"/>
  </xsl:function>

  <xsl:function name="f:first-of-each-namespace" as="element()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:for-each-group select="$elements" group-by="namespace-uri()">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- What an element from outside the three namespaces is, if it is anything that we can name. -->
  <xsl:function name="f:foreign-kind" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="namespace" as="xs:string" select="namespace-uri($element)"/>
    <xsl:sequence select="
        if (map:contains($standard-by-namespace, $namespace)) then ()
        else if (matches($namespace, '^http://www\.opengis\.net/(timeseriesml|tsml)/1\.3$')) then 'timeseriesml-1.3'
        else if (matches($namespace, 'cuahsi\.org/waterml/1\.', 'i')) then 'waterml-1'
        else if ($element/self::wml2dr:*) then 'waterml-domain-range'[not(f:in-scope($element))]
        else if (f:intended-namespace($element)) then 'look-alike'
        else ()"/>
  </xsl:function>

  <xsl:function name="f:intended-namespace" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="namespace" as="xs:string" select="lower-case(normalize-space(namespace-uri($element)))"/>
    <xsl:variable name="similar" as="xs:boolean" select="matches($namespace,
        '^(https?://)?([a-z]+\.)?opengis\.net/(spec/)?(waterml|wml|tsml|timeseries(ml)?)[/v0-9.#]*([a-z2]+\.xsd)?$')"/>
    <!-- Both versions misprint their namespace as timeseriesml/1.0; a schema location tells them apart. -->
    <xsl:variable name="version" as="xs:string" select="
        if (contains($namespace, '1.2') or contains(root($element)/*/@xsi:schemaLocation, '/tsml/1.2')) then '1.2'
        else if (contains($namespace, '1.0')) then '1.0' else '1.2'"/>
    <xsl:sequence select="
        if ($similar and matches($namespace, '/(waterml|wml)')
            or not($namespace) and local-name($element) = ('MeasurementTimeseries', 'CategoricalTimeseries'))
        then 'http://www.opengis.net/waterml/2.0'
        else if ($similar or not($namespace) and local-name($element) = ('TimeseriesTVP', 'TimeseriesDomainRange'))
        then (if ($version = '1.0') then 'http://www.opengis.net/tsml/1.0'
              else 'http://www.opengis.net/timeseriesml/1.2')
        else ()"/>
  </xsl:function>

  <xsl:function name="f:soap-fault" as="element()?">
    <xsl:param name="root" as="element()"/>
    <xsl:sequence select="($root/self::*:Envelope/*:Body/*:Fault)[1]"/>
  </xsl:function>

  <xsl:function name="f:exception-report" as="element()?">
    <xsl:param name="root" as="element()"/>
    <xsl:sequence select="($root/(. | self::*:Envelope/*:Body/*)
        [local-name() = ('ExceptionReport', 'ServiceExceptionReport')])[1]"/>
  </xsl:function>

  <!-- A service's own words, or failing those its code. -->
  <xsl:function name="f:service-complaint" as="xs:string">
    <xsl:param name="report" as="element()"/>
    <xsl:variable name="words" as="node()*" select="
        $report//(*:ExceptionText | *:ServiceException | *:faultstring | *:Text), $report//@exceptionCode"/>
    <xsl:sequence select="f:shorten(normalize-space($words[normalize-space()][1]), 200)"/>
  </xsl:function>

</xsl:stylesheet>
