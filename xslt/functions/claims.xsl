<?xml version="1.0" encoding="UTF-8"?>
<!-- Which optional classes a document claims, by om:type or by a profile, and whether a result meets them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="feature-of-interest-classes" as="xs:string+"
      select="'xsd-feature-of-interest-monitoring-point', 'xsd-monitoring-feature-feature-of-interest'"/>

  <xsl:variable name="results-by-series" as="map(xs:string, element()+)"
      select="map:merge($series-results ! map:entry(generate-id(f:content(.)), .), map {'duplicates': 'combine'})"/>

  <!-- A profile outside any collection, as in the metadata of a SOS response, has the empty key. -->
  <xsl:variable name="claims-by-collection" as="map(xs:string, xs:string+)" select="map:merge(
      $document-outline[self::ts:profile]
        ! map:entry(generate-id(f:collection-of(.)), substring-after(f:href(.), '/conf/')),
      map {'duplicates': 'combine'})"/>

  <xsl:function name="f:collection-of" as="element()?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/ancestor::*[self::ts:Collection or self::rgs:Collection][1]"/>
  </xsl:function>

  <xsl:function name="f:observations-of" as="element()*">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="$results-by-series(generate-id($series)) ! .."/>
  </xsl:function>

  <xsl:function name="f:observes-any-series" as="xs:boolean">
    <xsl:param name="observation" as="node()"/>
    <xsl:sequence select="$standard-by-observation(generate-id($observation)) != 'waterml/part2/1.0'"/>
  </xsl:function>

  <!-- The requirements on the observation of a series leave out WaterML's informative encoding. -->
  <xsl:function name="f:observes-series" as="xs:boolean">
    <xsl:param name="observation" as="node()"/>
    <xsl:sequence select="exists(
        $standard-by-observation(generate-id($observation))[. ne 'waterml/part2/1.0' and . ne 'waterml-dr/2.0'])"/>
  </xsl:function>

  <xsl:function name="f:claims" as="xs:string*">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$claims-by-collection(generate-id(f:collection-of($node)))"/>
  </xsl:function>

  <xsl:function name="f:result-class" as="xs:string">
    <xsl:param name="kind" as="xs:string?"/>
    <xsl:param name="encoding" as="xs:string"/>
    <xsl:sequence select="string-join(('xsd', $kind, 'timeseries', $encoding, 'observation'), '-')"/>
  </xsl:function>

  <!-- An observation's own type outranks the profiles. Of those, a class gives way to its narrower ones. -->
  <xsl:function name="f:claimed-result-classes" as="xs:string*">
    <xsl:param name="observation" as="element()"/>
    <xsl:variable name="type" as="element()?" select="$observation/om:type[f:href(.)][1]"/>
    <xsl:variable name="term" as="xs:string?"
        select="$type ! f:term(.) ! (if (?listed) then f:href($type) else ?intended)"/>
    <xsl:variable name="claims" as="xs:string*" select="$observation[not(f:survey-kind(.))] ! f:claims(.)"/>
    <xsl:sequence select="
        if ($type) then $term ! f:result-class(if (contains(., 'Categorical')) then 'categorical' else 'measurement',
                                               if (contains(., 'DomainRange')) then 'domain-range' else 'tvp')
        else for $encoding in ('tvp', 'domain-range'[not(f:is-waterml($observation))]) return (
          let $narrow := (('measurement', 'categorical') ! f:result-class(., $encoding))[. = $claims]
          return if (exists($narrow)) then $narrow else f:result-class((), $encoding)[. = $claims])"/>
  </xsl:function>

  <xsl:function name="f:met-result-classes" as="xs:string*">
    <xsl:param name="content" as="element()?"/>
    <xsl:sequence select="
        if (f:is-domain-range($content))
        then (f:result-class((), 'domain-range'), f:kind-of-range($content) ! f:result-class(., 'domain-range'))
        else f:facts($content) ! (f:result-class((), 'tvp'),
            (if (?kind) then ?kind else ('measurement', 'categorical')) ! f:result-class(., 'tvp'))"/>
  </xsl:function>

  <!-- The classes exclude each other, so a result need meet only one of those claimed. -->
  <xsl:function name="f:unmet-result-class" as="xs:string?">
    <xsl:param name="result" as="element()"/>
    <xsl:variable name="claimed" as="xs:string*" select="$result/parent::* ! f:claimed-result-classes(.)"/>
    <xsl:sequence select="$claimed[1][f:is-at-hand($result) and not(f:misfits-in-result($result))
        and not($claimed = f:met-result-classes(f:content($result)))]"/>
  </xsl:function>

  <xsl:function name="f:result-description" as="xs:string">
    <xsl:param name="result" as="element()"/>
    <xsl:variable name="series" as="element()?" select="f:content($result)"/>
    <xsl:sequence select="f:holding($result)
        || $series/self::tsml:TimeseriesTVP ! f:facts(.)?kind ! (' with ' || . || ' points')
        || $series[f:is-domain-range(.)]/gml:rangeSet[1]/*[1] ! (' with ' || local-name())"/>
  </xsl:function>

  <!-- Where the profiles claim one kind of series and not the other, that kind. -->
  <xsl:function name="f:claimed-kind" as="xs:string?">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="
        ('measurement', 'categorical')[('xsd-' || . || '-timeseries-tvp') = f:claims($series)][last() = 1]
        [not($results-by-series(generate-id($series))[f:unmet-result-class(.)])]"/>
  </xsl:function>

</xsl:stylesheet>
