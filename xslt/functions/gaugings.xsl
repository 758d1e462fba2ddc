<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the gaugings and sections of WaterML 2.0 Part 2, which are plain observations, and judges their parameters.
     A survey is either. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <!-- What a member says outranks what an observation looks like. -->
  <xsl:variable name="kind-by-survey" as="map(xs:string, xs:string)" select="map:merge((
      for $member in $rating-elements[self::rgs:gaugingMember or self::rgs:includedGaugings
                                      or self::rgs:excludedGaugings or self::rgs:sectionMember]
      return f:content($member)[f:is-observation(.)]
        ! map:entry(generate-id(), if ($member/self::rgs:sectionMember) then 'section' else 'gauging'),
      for $result in $all-results except $series-results
      return f:apparent-kind($result) ! map:entry(generate-id($result/..), .)))"/>

  <xsl:variable name="has-surveys" as="xs:boolean" select="map:size($kind-by-survey) gt 0"/>

  <!-- "gauging" or "section" -->
  <xsl:function name="f:survey-kind" as="xs:string?">
    <xsl:param name="observation" as="node()?"/>
    <xsl:sequence select="if ($has-surveys) then $kind-by-survey(generate-id($observation)) else ()"/>
  </xsl:function>

  <xsl:function name="f:apparent-kind" as="xs:string?">
    <xsl:param name="result" as="element()"/>
    <xsl:variable name="content" as="element()?" select="f:content($result)"/>
    <xsl:variable name="details" as="element()*"
        select="$result/../(om:procedure, om:parameter/*/om:value) ! f:content(.)/self::rgs:*"/>
    <xsl:sequence select="
        if ($content/self::rgs:*) then 'gauging'
        else if ($details/self::rgs:SectionObservationMetadata
                 or $result/../om:observedProperty[contains(f:href(.), '/part2/1.0/SectionPropertyCode/')]
                 or f:is-geometry($content)
                    and $result/ancestor::*/@xsi:schemaLocation
                        [contains-token(., 'http://www.opengis.net/waterml/part2/1.0')])
        then 'section' else 'gauging'[$details]"/>
  </xsl:function>

  <xsl:function name="f:is-geometry" as="xs:boolean">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="exists($element[starts-with(namespace-uri(), 'http://www.opengis.net/gml/3.')]
        [not(self::gml:*) or contains-token($kind-by-property('shape')/@elements, local-name())])"/>
  </xsl:function>

  <xsl:function name="f:result-holding" as="xs:string">
    <xsl:param name="result" as="element()"/>
    <xsl:sequence select="if (f:href($result) and not(f:content($result)))
        then 'links to ' || f:quote(f:href($result)) || ', which is not in this file' else f:holding($result)"/>
  </xsl:function>

  <!-- Each term of the list of parameter names says what it "holds". -->
  <xsl:variable name="survey-parameters" as="element()*"
      select="$code-list-by-element(xs:QName('rgs:name'))/term"/>

  <!-- The name that a parameter must have for what it holds, if the standard gives one. -->
  <xsl:function name="f:due-name" as="element()?">
    <xsl:param name="parameter" as="node()?"/>
    <xsl:sequence select="$survey-parameters[@holds = f:content($parameter/om:value[1])/self::rgs:* ! local-name()]"/>
  </xsl:function>

  <!-- The "type" that a parameter holds under another name, or that its name promises in vain; and the "advice". -->
  <xsl:function name="f:parameter-fault" as="map(*)?">
    <xsl:param name="parameter" as="element()"/>
    <xsl:variable name="name" as="element()?" select="$parameter/om:name[1]"/>
    <xsl:variable name="value" as="element()?" select="$parameter/om:value[1]"/>
    <xsl:variable name="due" as="element()?" select="f:due-name($parameter)"/>
    <xsl:variable name="given" as="element()?"
        select="$survey-parameters[@name = $name[not(f:is-unlisted(.))] ! f:term(.)?label]"/>
    <xsl:sequence select="
        if ($due) then $due[$name][not(. is $given or $misdeclared = 'xlink')] ! map {'type': string(@holds),
          'advice': 'The parameter holds ' || @holds || ', but its name '
            || (f:href($name)[.] ! ('is ' || f:quote(.)), 'has no xlink:href')[1] || '; write '
            || f:quote(../@base || @name)}
        else $given[$value[f:is-at-hand(.)]]
          [not(f:content($value)[not(f:is-known(.)) or f:is-slip-for(., $given/@holds)])]
          ! map {'type': string(@holds), 'advice': 'The value of the parameter ' || @name || ' ' || f:holding($value)
            || '; give ' || @holds || ', or another name'}"/>
  </xsl:function>

</xsl:stylesheet>
