<?xml version="1.0" encoding="UTF-8"?>
<!-- Accounts for every element, attribute and text of a series. Each has a known role, or can be seen to hold neither a
     value nor a unit. Anything else leaves the series. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- For each role that holds others, the roles of the children that it may have. "words" hold no measured value.
       "about" describes the series. A role with "linked" may have its child behind a local link. -->
  <xsl:variable name="repair:roles" as="map(xs:string, map(xs:string, item()))" select="
      let $words := function($names) {tokenize($names) ! map:entry(., 'words')},
          $object := $words('gml:description gml:descriptionReference gml:identifier gml:name gml:boundedBy
            gml:location'),
          $described := $words('swe:identifier swe:label swe:description'),
          $quantity := map:merge(($described, map {'swe:uom': 'component-unit', 'swe:value': 'words',
            'swe:constraint': 'constraint',
            'swe:nilValues': 'nil-values', 'swe:quality': 'uncertainty'})),
          $members := map {'gml:Quantity': 'member', 'gml:Null': 'words'}
      return map {
        'series': map:merge(($object, map {'gml:metaDataProperty': 'about', 'ts:metadata': 'about',
          'ts:defaultPointMetadata': 'defaults', 'ts:point': 'point-property'})),
        'point-property': map {'ts:MeasurementTVP': 'point'},
        'point': map {'ts:time': 'words', 'ts:value': 'value', 'ts:metadata': 'point-metadata'},
        'point-metadata': map {'*': 'block'},
        'defaults': map {'*': 'default-block'},
        'block': map:merge((map {'ts:uom': 'unit', 'ts:accuracy': 'uncertainty', 'ts:uncertainty': 'uncertainty'},
          $words('ts:quality ts:nilReason ts:censoredReason ts:comment ts:processing ts:source ts:interpolationType
            ts:aggregationDuration'))),
        'uncertainty': map {'linked': true(), 'swe:Quantity': 'margin', 'swe:QuantityRange': 'apart'},
        'about': map:merge((map {'*': 'about', 'ts:defaultPointMetadata': 'defaults',
          'wml2dr:defaultMetadata': 'defaults'},
          $words('ts:temporalExtent ts:baseTime ts:spacing ts:commentBlock ts:startAnchorPoint ts:endAnchorPoint
            ts:cumulative ts:accumulationAnchorTime ts:accumulationIntervalLength ts:maxGapPeriod ts:status
            ts:intendedObservationSpacing ts:sampledMedium'))),
        'coverage': map:merge(($object, $words('gml:domainSet gml:coverageFunction ts:type'), map {
          'gml:metaDataProperty': 'about', 'ts:metadata': 'about', 'gmlcov:metadata': 'about',
          'ts:defaultPointMetadata': 'defaults', 'gml:rangeSet': 'range', 'gmlcov:rangeType': 'component-property'})),
        'range': map {'gml:QuantityList': 'list', 'gml:ValueArray': 'array', '*': 'other-range'},
        'array': map:merge(($object, map {'gml:valueComponents': 'members', 'gml:valueComponent': 'member-property'})),
        'members': $members,
        'member-property': map:put($members, 'linked', true()),
        'component-property': map:merge((
          map {'linked': true(), 'swe:Quantity': 'field', 'swe:QuantityRange': 'field'},
          ('swe:DataRecord', 'swe:Vector', 'swe:DataChoice', 'swe:DataArray') ! map:entry(., 'record'),
          $words('swe:Time swe:TimeRange swe:Category swe:CategoryRange swe:Text swe:Boolean'))),
        'record': map:merge(($described, $words('swe:elementCount swe:encoding'),
          ('swe:field', 'swe:coordinate', 'swe:item', 'swe:elementType') ! map:entry(., 'component-property'))),
        'field': $quantity,
        'margin': $quantity,
        'constraint': map {'swe:AllowedValues': 'allowed'},
        'allowed': map:merge($words('swe:value swe:interval swe:significantFigures')),
        'nil-values': map {'linked': true(), 'swe:NilValues': 'nil-list'},
        'nil-list': map:merge($words('swe:nilValue'))}"/>

  <!-- These state their own units wherever they stand, and stay in them. -->
  <xsl:variable name="repair:apart" as="map(xs:string, xs:string)" select="map:merge(
      ('ts:qualifier', 'ts:parameter', 'ts:annotation', 'wml2dr:annotation', 'ts:relatedObservation')
      ! map:entry(., 'apart'))"/>

  <!-- The parts of a series by their roles. A "bare-number" has no unit, and stands where no value of the series
       does. -->
  <xsl:function name="repair:survey" as="map(xs:string, node()*)">
    <xsl:param name="series" as="element()"/>
    <xsl:map>
      <xsl:for-each-group group-by="?1" select="
          $series/(preceding-sibling::*[1], following-sibling::*[1])
            [repair:name(.) = ('ts:point', 'ts:defaultPointMetadata')]
            ! repair:leave(., 'has a ' || name() || ' beside it, not in it'),
          repair:parts($series, if (f:is-domain-range($series)) then 'coverage' else 'series', 0)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()?2"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- Pairs of a role and a node. -->
  <xsl:function name="repair:parts" as="array(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="links-followed" as="xs:integer"/>
    <xsl:variable name="roles" as="map(*)?"
        select="$repair:roles(if ($role = 'default-block') then 'block' else $role)"/>
    <xsl:sequence select="[$role, $element][$role = ('value', 'unit', 'list', 'array', 'member', 'field', 'margin',
        'default-block', 'block', 'apart')]"/>
    <xsl:choose>
      <xsl:when test="$role = 'other-range'">
        <xsl:sequence select="repair:leave($element, 'has values in a ' || local-name($element)
            || '; only a QuantityList or a ValueArray of quantities is converted')"/>
      </xsl:when>
      <xsl:when test="$role = 'unknown'">
        <xsl:sequence select="repair:check-inert($element), f:content($element[not(*)]) ! repair:check-inert(.)"/>
      </xsl:when>
      <xsl:when test="$role = ('words', 'apart')">
        <xsl:sequence select="$element[*] ! repair:check-no-strays(., $role),
            $element/@*[repair:is-own-attribute(.)][repair:may-state-unit(.)]
              ! repair:other-attribute(., $role)"/>
      </xsl:when>
      <xsl:when test="empty($roles)">
        <xsl:sequence select="$element/@* ! repair:other-attribute(., $role),
            $element/*[1] ! repair:leave(., 'has an element within the ' || local-name($element)
              || repair:in-point(.))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$element/@* ! repair:other-attribute(., $role), repair:other-text($element, $role),
            $element[@xlink:href][not(*)] ! repair:linked-parts(., $role, $roles, $links-followed),
            $element/* ! repair:parts(., repair:role(., $roles), $links-followed)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="repair:role" as="xs:string">
    <xsl:param name="child" as="element()"/>
    <xsl:param name="roles" as="map(*)"/>
    <xsl:variable name="name" as="xs:string" select="repair:name($child)"/>
    <xsl:sequence select="($roles($name)[contains($name, ':')], $repair:apart($name),
        $roles('*')[. = 'other-range' or not(repair:has-telling-name($child))], 'unknown')[1]"/>
  </xsl:function>

  <!-- The rules do not follow a link to a point or its metadata, so it may lead to nothing that needs converting. -->
  <xsl:function name="repair:linked-parts" as="array(*)*">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="roles" as="map(*)"/>
    <xsl:param name="links-followed" as="xs:integer"/>
    <xsl:variable name="target" as="element()?" select="f:content($link)"/>
    <xsl:sequence select="
        if ($target and $roles?linked and $links-followed lt 3)
        then repair:parts($target, repair:role($target, $roles), $links-followed + 1)
        else if (not(f:href($link)) or $role = 'about' or $role = 'uncertainty' and not($target)) then ()
        else if ($role = ('point-metadata', 'defaults') and $target[not(*:uom | *:accuracy | *:uncertainty)])
        then (['block', $target], $target/* ! repair:parts(., repair:role(., $repair:roles?block), $links-followed + 1))
        else repair:leave($link, 'has its ' || local-name($link) || ' behind the link ' || f:quote(f:href($link))
                                 || '; write it in place')"/>
  </xsl:function>

  <!-- What is not known -->

  <xsl:function name="repair:check-inert" as="item()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/descendant-or-self::*[
          repair:is-unit-name(local-name()) and (@* or normalize-space())
          or text()[repair:may-be-value(.) or repair:may-be-unit(.)]
          or @*[repair:may-state-unit(.) or repair:is-own-attribute(.) and repair:may-be-value(.)]][1]
        ! repair:stray($element)"/>
  </xsl:function>

  <!-- A value or a unit of the series that has slipped into another element. A series within has its own. -->
  <xsl:function name="repair:check-no-strays" as="item()*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="$element/descendant::*[repair:name(.) = ('ts:value', 'ts:uom')
          or $role = 'words' and not($element/self::swe:*)
          and (@uom or self::*:uom or self::*:value or self::gml:QuantityList)]
        [f:series-of(.) is f:series-of($element)][not(ancestor::*:AnnotationCoverage)][1] ! repair:stray(.)"/>
  </xsl:function>

  <xsl:function name="repair:other-text" as="array(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="$element/text()[normalize-space()] ! (
        if ($role = 'about' and repair:may-be-value(.) and not($element/*)) then ['bare-number', $element]
        else if (repair:may-be-value(.) or repair:may-be-unit(.))
        then repair:leave($element, 'has the text ' || f:quote(normalize-space()) || ' directly in ' || name($element)
                                    || repair:in-point(.) || ', where convert does not read it')
        else ())"/>
  </xsl:function>

  <xsl:function name="repair:other-attribute" as="array(*)?">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:variable name="is-read" as="xs:boolean" select="
        name($attribute) = 'uom' and $role = ('value', 'list', 'array', 'member', 'unit', 'component-unit')
        or $role = ('unit', 'component-unit') and (name($attribute) = 'code' or repair:is-label($attribute))
        or name($attribute) = ('name', 'definition') and $attribute/parent::swe:*"/>
    <xsl:variable name="is-number" as="xs:boolean"
        select="repair:is-own-attribute($attribute) and repair:may-be-value($attribute)"/>
    <xsl:sequence select="$attribute[not($is-read)] ! (
        if (repair:may-state-unit(.) or $is-number and $role ne 'about' and not(../* or normalize-space(..)))
        then repair:leave(., 'has ' || name() || '=' || f:quote(.) || ' on ' || name(..) || repair:in-point(.)
                             || ', where convert does not read it')
        else ['bare-number', .][$is-number])"/>
  </xsl:function>

  <xsl:function name="repair:stray" as="item()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="repair:leave($element, 'has a ' || name($element) || ' in ' || name($element/..)
        || repair:in-point($element/..) || ', which convert does not know there and which may hold a value or a unit;'
        || ' &quot;tsmlcheck validate&quot; says what belongs there')"/>
  </xsl:function>

  <xsl:function name="repair:in-point" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/ancestor-or-self::*:point[1]
        ! (' (point ' || format-integer(count(preceding-sibling::*:point) + f:left-out-before(.) + 1, '#,##0')
           || ')')"/>
  </xsl:function>

  <xsl:function name="repair:has-telling-name" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="repair:is-unit-name(local-name($element))
        or repair:name($element) = ('ts:point', 'ts:value', 'ts:MeasurementTVP', 'ts:accuracy', 'ts:uncertainty')"/>
  </xsl:function>

  <xsl:function name="repair:is-unit-name" as="xs:boolean" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="matches($name, '^(uom|unit)|(uom|unit)s?$', 'i')"/>
  </xsl:function>

  <!-- Ids, links and XML Schema's own attributes hold no values. -->
  <xsl:function name="repair:is-own-attribute" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="local-name($attribute) ne 'id'
        and not(starts-with(namespace-uri($attribute), 'http://www.w3.org/'))"/>
  </xsl:function>

  <xsl:function name="repair:may-state-unit" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="repair:is-unit-name(local-name($attribute))
        or local-name($attribute) = 'code'
           and (starts-with(repair:name($attribute/..), 'ts:') or exists(repair:readings(normalize-space($attribute))))
        or (repair:is-own-attribute($attribute) or repair:is-label($attribute)) and repair:may-be-unit($attribute)"/>
  </xsl:function>

  <!-- A unit like that of the series, alone or at the end of a link. -->
  <xsl:function name="repair:may-be-unit" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="normalize-space($text) ! (
        string-length() le 200 and not(matches(., '^[0-9]{4}-'))
        and exists(if (contains(., ' ')) then repair:readings(.)[f:is-commensurable(., $to)]
        else repair:readings-within(., $to)))"/>
  </xsl:function>

  <!-- "2", "<0,5", "2 m" and "about 2", but no time, duration, link or sentence. -->
  <xsl:function name="repair:may-be-value" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize(replace($text,
        '[a-z]+:[^ ]+|[0-9]{4}-[0-9]{2}-[0-9]{2}T?|[0-9]{8}T[0-9]+Z?|PT?[0-9][0-9.YMDTHS]*[YMDHS]'
        || '|[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?(Z|[+\-][0-9:]+)?', ' '))"/>
    <xsl:sequence select="exists((if (count($words) le 3) then $words else $words[1])
        [matches(., '^[^0-9]{0,2}[0-9]')])"/>
  </xsl:function>

</xsl:stylesheet>
