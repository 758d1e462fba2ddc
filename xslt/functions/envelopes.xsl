<?xml version="1.0" encoding="UTF-8"?>
<!-- Accounts for what lies around the elements in scope. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:ours="urn:tsmlcheck:any-checked"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:tsml="urn:tsmlcheck:any-timeseriesml"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="holders" as="map(xs:string, element())"
      select="map:merge($parts/ancestor::* ! map:entry(generate-id(), .))"/>

  <!-- The outermost elements that are neither in scope, nor a known envelope, nor a mere wrapper of what is in
       scope. -->
  <xsl:variable name="unexamined" as="element()*" select="/* ! f:unexamined-within(.)"/>

  <xsl:function name="f:unexamined-within" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
        if (f:own-standard($element)) then ()
        else if (not(f:is-observation($element))
                 and (map:contains($holders, generate-id($element)) or f:is-envelope($element)))
        then $element/* ! f:unexamined-within(.)
        else $element"/>
  </xsl:function>

  <xsl:function name="f:is-observation" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element[self::om:OM_Observation or om:*[not(self::om:OM_Observation)][2]])"/>
  </xsl:function>

  <xsl:function name="f:is-envelope" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($namespace-table/envelope[@uri = namespace-uri($element)]
        [not(@only) or tokenize(@names) = local-name($element)])"/>
  </xsl:function>

  <!-- A series, a rating or a collection is the subject of whatever envelope it is in. Sites are, if they are the most
       of it and belong to no other feature. A process is, if there is nothing else. Nothing in an unexamined
       observation is, and a series there makes that observation a subject. -->
  <xsl:function name="f:is-subject-examined" as="xs:boolean">
    <xsl:variable name="free" as="element()*" select="$parts except $unexamined/descendant::*"/>
    <xsl:variable name="sites" as="element()*" select="$free[self::wml2:MonitoringPoint or self::tsml:MonitoringFeature]
        [not(ancestor::*[@gml:id][not(contains(local-name(), 'Collection'))])]"/>
    <xsl:sequence select="
        if ($unexamined/descendant::*[exists(f:facts(.))]) then false()
        else exists($free[parent::document-node() or self::ts:Collection or ts:point or exists(f:facts(.))
                          or descendant::om:result or self::rgs:*[matches(local-name(), '(Collection|Group|Table)$')]
                          or self::rgs:Conversion or self::rgs:ConversionEquation])
        or exists($sites) and f:count($sites/descendant-or-self::*) ge f:count($unexamined/descendant-or-self::*)
        or empty($unexamined) and exists($free/self::ts:ObservationProcess
                                         [not(../parent::*) or not(ancestor::*[not(f:is-envelope(.))])])"/>
  </xsl:function>

  <xsl:variable name="subject-names" as="xs:string+"
      select="$namespace-table/vocabulary[@standard]/(@own | @names) ! tokenize(.)"/>

  <!-- Each has its "node", and the "name" and "uri" that it should have. -->
  <xsl:variable name="misnamed-ancestors" as="map(*)*" select="
      if ($misdeclared = 'om' or $draft-element) then () else (
        $parts[f:is-our-observation(.)][not(self::om:OM_Observation)][f:is-observation(.)]
          [f:is-known(.) or not(namespace-uri()) or local-name() = 'OM_Observation'][local-name() ne 'Collection']
          ! map {'node': ., 'name': 'OM_Observation', 'uri': 'http://www.opengis.net/om/2.0'},
        $unexamined/*[exists((., *[not(../../om:result)]) ! f:facts(.))]
          ! map {'node': ., 'name': 'result', 'uri': 'http://www.opengis.net/om/2.0'},
        $document-outline[local-name() = $subject-names][not(self::ours:*)][ours:*[matches(local-name(), '^[a-z]')]]
          [not(namespace-uri() = $namespace-faults?node ! namespace-uri())]
          ! map {'node': ., 'name': local-name(), 'uri': namespace-uri(ours:*[last()])},
        for $holder in f:first-of-each-name($parts/ancestor::*),
            $row in $namespace-table/envelope[@uri = namespace-uri($holder)]
                    [not(tokenize(@names) = local-name($holder))]
        return tokenize($row/@names)[f:resembles(., local-name($holder))][1]
          ! map {'node': $holder, 'name': ., 'uri': string($row/@uri)})"/>

  <xsl:variable name="misnamed-by-id" as="map(xs:string, map(*))"
      select="map:merge($misnamed-ancestors ! map:entry(generate-id(?node), .))"/>

  <!-- Whether two names differ only in case, and in at most two neighbouring letters. -->
  <xsl:function name="f:resembles" as="xs:boolean">
    <xsl:param name="a" as="xs:string"/>
    <xsl:param name="b" as="xs:string"/>
    <xsl:variable name="x" as="xs:string" select="lower-case($a)"/>
    <xsl:variable name="y" as="xs:string" select="lower-case($b)"/>
    <xsl:variable name="same" as="xs:integer"
        select="count((1 to string-length($x))[starts-with($y, substring($x, 1, .))])"/>
    <xsl:sequence select="
        some $i in 1 to 3, $j in 1 to 3 satisfies substring($x, $same + $i) = substring($y, $same + $j)"/>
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
