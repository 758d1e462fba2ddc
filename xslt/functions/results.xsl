<?xml version="1.0" encoding="UTF-8"?>
<!-- What is wrong with an om:result, whatever its observation claims. XML Schema lets it hold anything. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:sams="http://www.opengis.net/samplingSpatial/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <!-- The result itself, if it links to the wrong thing or holds the bare content of a series; or else its strays. -->
  <xsl:function name="f:misfits-in-result" as="element()*">
    <xsl:param name="result" as="element()"/>
    <xsl:variable name="strays" as="element()*" select="$result/ts:*[empty(f:facts(.))]"/>
    <xsl:sequence select="
        if ($draft-element or f:survey-kind($result/..)) then ()
        else if (not($result/*))
        then $result[f:in-scope(.)][f:content(.)[empty(f:facts(.))][self::ts:* or self::om:* or self::sams:*
            or self::gml:TimeInstant or self::gml:TimePeriod or self::gml:Definition or self::gml:Dictionary]]
        else if (empty($result/*[exists(f:facts(.))])
                 and $strays[self::ts:point or self::ts:metadata or self::ts:defaultPointMetadata]) then $result
        else f:first-of-each-name($strays)"/>
  </xsl:function>

  <xsl:function name="f:misfit-advice" as="xs:string">
    <xsl:param name="misfit" as="element()"/>
    <xsl:variable name="series" as="xs:string" select="
        if (f:is-waterml($misfit)) then 'MeasurementTimeseries or CategoricalTimeseries'
        else 'TimeseriesTVP or TimeseriesDomainRange'"/>
    <xsl:sequence select="
        if ($misfit/self::om:result[not(*)]) then f:holding($misfit) || ', which is not a series; link to the series'
        else if ($misfit/self::om:result)
        then 'holds the content of a series without its element; wrap the content in a ' || $series
             || ', and leave out xsi:type'[$misfit/@xsi:type]
        else if ($misfit/../*[exists(f:facts(.))])
        then 'lies beside the series in the result; move it '
             || (if ($misfit[self::ts:point or self::ts:metadata or self::ts:defaultPointMetadata])
                 then 'into the series' else 'out of the result, or remove it')
        else 'is not a series; write ' || $series"/>
  </xsl:function>

  <!-- An empty result that breaks a claim is reported as that. -->
  <xsl:function name="f:lacks-result" as="xs:boolean">
    <xsl:param name="result" as="element()"/>
    <xsl:sequence select="exists($result/self::om:result[not(*)][parent::*][
        if (f:href(.)) then f:leads-nowhere(.) and exists(f:pointers(f:href(.))) and f:is-meant-as-ours(.)
        else f:lacks-link(.) and not(normalize-space() or @nilReason or @*:nil) and f:in-scope(.)
             and not(f:unmet-result-class(.) or f:claims(.) = 'xsd-timeseries-observation')])"/>
  </xsl:function>

  <!-- An observation that has lost its series is out of scope, but its document may still show what it was meant to
       be. -->
  <xsl:function name="f:is-meant-as-ours" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($parts)
        or in-scope-prefixes($element) ! namespace-uri-for-prefix(., $element) = map:keys($standard-by-namespace)"/>
  </xsl:function>

</xsl:stylesheet>
