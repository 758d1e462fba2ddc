<?xml version="1.0" encoding="UTF-8"?>
<!-- What the conversions of a group, and the values of a table, have in common. WaterML 2.0 Part 2. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:rgs="http://www.opengis.net/waterml/part2/1.0"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="rating-elements" as="element()*" select="/descendant::rgs:*"/>

  <!-- A property of the conversion that an applicableConversion holds or links to. -->
  <xsl:function name="f:of-conversion" as="element()?">
    <xsl:param name="applicable" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="f:content($applicable)/rgs:*[local-name() = $name][1]"/>
  </xsl:function>

  <xsl:variable name="shared-in-group" as="xs:string+" select="'monitoringPoint', 'inputProperty', 'outputProperty'"/>

  <xsl:variable name="properties-by-group" as="map(xs:string, element()?)" select="map:merge(
      for $group in $rating-elements[self::rgs:ConversionGroup], $name in $shared-in-group
      return map:entry($name || generate-id($group), f:prevailing-property($group, $name)))"/>

  <!-- A property of the group around an applicableConversion. -->
  <xsl:function name="f:of-group" as="element()?">
    <xsl:param name="applicable" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$properties-by-group($name || generate-id($applicable/../../..))"/>
  </xsl:function>

  <!-- A group states its monitoring point. Its properties are those that most of its conversions have. -->
  <xsl:function name="f:prevailing-property" as="element()?">
    <xsl:param name="group" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="stated" as="element()*">
      <xsl:for-each-group select="$group/rgs:period/*/rgs:applicableConversion ! f:of-conversion(., $name)"
          group-by="f:designation(.)">
        <xsl:sort select="count(current-group())" order="descending"/>
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="($group/rgs:*[local-name() = $name], $stated)[1]"/>
  </xsl:function>

  <xsl:function name="f:designation" as="xs:string?">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="(f:content($property)/gml:identifier ! normalize-space(),
                           $property[f:is-external-link(.)] ! f:href(.))[.][1]"/>
  </xsl:function>

  <!-- Nothing where it cannot be told: an address need not be the identifier of what it leads to. -->
  <xsl:function name="f:dissents" as="xs:boolean?">
    <xsl:param name="applicable" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="both" as="element()*" select="
        (f:of-conversion($applicable, $name), f:of-group($applicable, $name))
        [f:content(.) or f:is-external-link(.)]"/>
    <xsl:variable name="contents" as="element()*" select="$both ! f:content(.)"/>
    <xsl:variable name="names" as="xs:string*" select="$both ! f:designation(.)"/>
    <xsl:sequence select="
        if (not($both[2]) or $contents[1] is $contents[2] or $names[1] = $names[2]) then false()
        else true()[count($names) = 2 and count($contents) ne 1]"/>
  </xsl:function>

  <xsl:function name="f:cannot-be-compared" as="xs:boolean">
    <xsl:param name="applicable" as="element()"/>
    <xsl:sequence select="not($applicable/*) and f:is-external-link($applicable)
        or exists($shared-in-group[empty(f:dissents($applicable, .))])"/>
  </xsl:function>

  <xsl:function name="f:dissent-advice" as="xs:string">
    <xsl:param name="applicable" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="'The ' || $name || ' of this conversion is '
        || f:quote(f:of-conversion($applicable, $name) ! f:designation(.)) || ', but that of its group is '
        || f:quote(f:of-group($applicable, $name) ! f:designation(.))
        || '; correct it, or move the conversion to a group of its own'"/>
  </xsl:function>

  <xsl:variable name="input-properties" as="xs:string+" select="'inputValue', 'startValue', 'endValue',
      'inputPropertyDatumOffset', 'inputValueStartOfObservation', 'inputValueEndOfObservation'"/>

  <xsl:variable name="unit-by-measure" as="map(xs:string, xs:string)" select="map {
      'crossSectionWidth': 'm', 'wettedPerimeter': 'm', 'distanceFromMonitoringPoint': 'm', 'crossSectionArea': 'm2'}"/>

  <!-- The unit that most inputs, or most outputs, of the table or gauging around one of them can be converted to. -->
  <xsl:function name="f:unit-of-column" as="xs:string?">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="
        $property[local-name() = ($input-properties, 'outputValue')]
        /ancestor::*[self::rgs:ConversionTable or self::rgs:RangeTable or f:survey-kind(.)][1]
        ! $units-by-owner(generate-id())(exists($property/self::rgs:outputValue))"/>
  </xsl:function>

  <xsl:variable name="units-by-owner" as="map(xs:string, map(*))" select="map:merge(
      ($rating-elements[self::rgs:ConversionTable or self::rgs:RangeTable], $document-outline[f:survey-kind(.)])
      ! map:entry(generate-id(), map {false(): f:prevailing-unit(., false()), true(): f:prevailing-unit(., true())}))"/>

  <!-- Only the first few different codes stand for the vote, so that the time stays linear. -->
  <xsl:function name="f:prevailing-unit" as="xs:string?">
    <xsl:param name="owner" as="element()"/>
    <xsl:param name="of-outputs" as="xs:boolean"/>
    <xsl:variable name="codes" as="xs:string*" select="
        $owner ! ((rgs:point | rgs:member)/*, ., (om:result, om:parameter/*/om:value) ! f:content(.))
        ! rgs:*[local-name() = (if ($of-outputs) then 'outputValue' else $input-properties)]
        ! f:content(.)/swe:uom/@code ! string()"/>
    <xsl:variable name="candidates" as="xs:string*" select="distinct-values($codes)[position() le 10]"/>
    <xsl:variable name="votes" as="xs:integer*"
        select="for $code in $candidates return count($codes[f:is-commensurable(., $code)])"/>
    <xsl:sequence select="for $most in max($votes) return $candidates[index-of($votes, $most)[1]]"/>
  </xsl:function>

</xsl:stylesheet>
