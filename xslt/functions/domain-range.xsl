<?xml version="1.0" encoding="UTF-8"?>
<!-- Counts the times and values of a domain-range series. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dr="urn:tsmlcheck:any-domain-range"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:is-domain-range" as="xs:boolean">
    <xsl:param name="series" as="node()?"/>
    <xsl:sequence select="exists($series/(self::dr:TimeseriesDomainRange | self::wml2dr:MeasurementTimeseriesDomainRange
        | self::wml2dr:CategoricalTimeseriesDomainRange))"/>
  </xsl:function>

  <xsl:function name="f:domain" as="element()?">
    <xsl:param name="coverage" as="element()?"/>
    <xsl:sequence select="f:content($coverage/gml:domainSet[1])"/>
  </xsl:function>

  <!-- An element from a schema that we lack may be a time object too. -->
  <xsl:function name="f:may-be-time" as="xs:boolean">
    <xsl:param name="object" as="element()?"/>
    <xsl:sequence select="exists($object[starts-with(local-name(), 'Time') or not(f:is-known(.))])"/>
  </xsl:function>

  <!-- Nothing where the domain does not list its times. -->
  <xsl:function name="f:time-count" as="xs:integer?">
    <xsl:param name="coverage" as="element()"/>
    <xsl:sequence select="f:domain($coverage) ! (
        if (dr:timePositionList) then f:list-length(dr:timePositionList[1])
        else if (self::tsml:TimePeriodList) then count(tsml:timePeriod)
        else self::gml:TimeInstant ! 1)"/>
  </xsl:function>

  <xsl:function name="f:members" as="element()*">
    <xsl:param name="array" as="element()"/>
    <xsl:sequence select="$array/(gml:valueComponents/* | gml:valueComponent) ! (
        if (self::gml:valueComponent) then (f:content(.), .)[1] else .)"/>
  </xsl:function>

  <!-- Nothing where the values are elsewhere, or nested. -->
  <xsl:function name="f:value-count" as="xs:integer?">
    <xsl:param name="values" as="element()"/>
    <xsl:sequence select="$values ! (
        if (self::gml:QuantityList | self::gml:CategoryList | self::gml:CountList | self::gml:BooleanList)
        then f:list-length(.)
        else if (self::gml:ValueArray)
        then count(f:members(.))[not(f:members($values)[matches(local-name(), '(List|Array)$')])]
        else self::gml:DataBlock/gml:tupleList[1] ! (
          if (normalize-space(@ts)) then count(tokenize(., @ts, 'q')[normalize-space()]) else count(f:entries(.))))"/>
  </xsl:function>

  <!-- The members of a value array that are neither null nor links out of the document. -->
  <xsl:function name="f:stated-members" as="element()*">
    <xsl:param name="array" as="element()"/>
    <xsl:sequence select="f:members($array)[not(self::gml:Null or self::gml:valueComponent or f:is-null(.))]"/>
  </xsl:function>

  <xsl:function name="f:kinds-of-members" as="xs:string*">
    <xsl:param name="array" as="element()"/>
    <xsl:sequence select="distinct-values(f:stated-members($array) ! local-name())"/>
  </xsl:function>

  <xsl:function name="f:kind-of-range" as="xs:string?">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="values" as="element()*" select="$series/gml:rangeSet/*"/>
    <xsl:sequence select="
        if ($values/self::gml:QuantityList) then 'measurement'
        else if ($values/self::gml:ValueArray and not($values ! f:stated-members(.)[1][not(self::gml:Category)]))
        then 'categorical' else ()"/>
  </xsl:function>

  <!-- The unit that the range type gives for a list: that of the field in the same position. -->
  <xsl:function name="f:range-type-unit" as="xs:string?">
    <xsl:param name="list" as="element()"/>
    <xsl:variable name="position" as="xs:integer" select="count($list/preceding-sibling::*) + 1"/>
    <xsl:sequence select="
        f:content(f:content($list/../../gmlcov:rangeType[1])/swe:field[$position])/swe:uom[1] ! f:unit-code(.)"/>
  </xsl:function>

  <!-- Neither values nor nil reasons. XML Schema takes any word for a relative URI, and so for a reason. -->
  <xsl:function name="f:bad-entries" as="xs:string*">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="
        (if ($list/self::gml:QuantityList) then f:entries($list)[not(. castable as xs:double)]
         else if ($list/self::gml:CountList) then f:entries($list)[not(. castable as xs:integer)]
         else $list/self::gml:BooleanList ! f:entries(.)[not(. castable as xs:boolean)])
        [not(. = ('inapplicable', 'missing', 'template', 'unknown', 'withheld'))]
        [not(matches(., '^(other:..|[a-zA-Z][a-zA-Z0-9+.-]*://.|urn:.|#[a-zA-Z_][a-zA-Z0-9_.-]*$)'))]"/>
  </xsl:function>

  <xsl:function name="f:bad-entries-advice" as="xs:string">
    <xsl:param name="list" as="element()"/>
    <xsl:variable name="bad" as="xs:string*" select="f:bad-entries($list)"/>
    <xsl:sequence select="f:named-entry($list, $bad[1]) || ' ' || f:entry-advice($list, $bad[1]) || '.'
        || f:and-more(f:count-entries($list, $bad))"/>
  </xsl:function>

  <xsl:function name="f:entry-advice" as="xs:string">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="entry" as="xs:string"/>
    <xsl:sequence select="
        if ($list/self::gml:QuantityList and matches($entry, '^[+-]?[0-9]+,([0-9]{1,2}|[0-9]{4,})$'))
        then 'has a decimal comma; write ' || f:quote(translate($entry, ',', '.'))
        else 'is not ' || (if ($list/self::gml:QuantityList) then 'a number such as 12.5'
                           else if ($list/self::gml:CountList) then 'a whole number' else 'true or false')
             || '; write one, or &quot;missing&quot; for a gap, with spaces alone between the entries'"/>
  </xsl:function>

  <!-- Whether a faulty entry, which has its own finding, may be a part of an entry or several run together. -->
  <xsl:function name="f:is-miscounted" as="xs:boolean">
    <xsl:param name="values" as="element()"/>
    <xsl:sequence select="
        exists(f:domain($values/../..)/dr:timePositionList ! f:entries(.)
               [not(f:is-date-time(.))][f:is-time-fragment(.) or string-length() gt 38])
        or exists(f:bad-entries($values)[matches(., '[,;].*[,;]|\..*[,;].|;.|^[^0-9]*$')])"/>
  </xsl:function>

</xsl:stylesheet>
