<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives metadata its measurement kind, and puts children in the order of the schemas. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <!-- Within a jar, doc() alone does not resolve a relative address. -->
  <xsl:variable name="repair:models" as="element()*" select="doc(resolve-uri('child-order.xml'))/*/model"/>

  <xsl:function name="repair:structure" as="map(*)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:variable name="added" as="map(*)" select="map:merge($additions ! map:entry(generate-id(?element), ?child))"/>
    <xsl:sequence select="for $element in $elements return
        let $new-name := $element/self::wml2:*[ends-with(local-name(), 'Metadata')] ! repair:measurement-kind(.),
            $addition := if (map:size($added) = 0) then () else $added(generate-id($element))
        return ($new-name ! repair:to-kind($element, .),
                $element[*[2] or exists($addition) or *:temporalExtent] ! repair:arrange(., $new-name, $addition))"/>
  </xsl:function>

  <!-- Each of these has all that the plain kind has. Plain defaults may stay while they hold nothing more. -->
  <xsl:function name="repair:measurement-kind" as="xs:string?">
    <xsl:param name="block" as="element()"/>
    <xsl:sequence select="$block[not(@xsi:type)] ! (
        self::wml2:TimeseriesMetadata[parent::wml2:metadata/parent::wml2:MeasurementTimeseries]
          ! 'MeasurementTimeseriesMetadata',
        (self::wml2:DefaultTVPMetadata[wml2:uom | wml2:interpolationType | wml2:censoredReason | wml2:accuracy
                                       | wml2:aggregationDuration] | self::wml2:TVPMeasurementMetadata)
          [parent::wml2:defaultPointMetadata/parent::wml2:MeasurementTimeseries] ! 'DefaultTVPMeasurementMetadata',
        (self::wml2:TVPMetadata | self::wml2:DefaultTVPMeasurementMetadata)
          [parent::wml2:metadata/parent::wml2:MeasurementTVP] ! 'TVPMeasurementMetadata')"/>
  </xsl:function>

  <xsl:function name="repair:to-kind" as="map(*)+">
    <xsl:param name="block" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="repair:rename($block, $name),
        repair:remark(true(), $block, if ($block/self::wml2:TimeseriesMetadata)
          then 'timeseries-metadata.not-measurement'
          else 'schema', $name, local-name($block) || ' is now ' || $name || '.')"/>
  </xsl:function>

  <!-- The place of each child that an element may have: a positive number, negated if it may come once only. An
       observation may have any name. -->
  <xsl:function name="repair:ranks" as="map(xs:string, xs:integer)?" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="standard" as="xs:string?"/>
    <xsl:sequence select="
        for $model in $repair:models[tokenize(@elements) = $name]
          [not(@standards) or tokenize(@standards) = $standard ! (., $governing(.))]
        return let $children := repair:model-children($model) return map:merge(
          for $n in 1 to count($children)
          return map:entry(translate($children[$n], '*', ''), if (ends-with($children[$n], '*')) then $n else -$n))"/>
  </xsl:function>

  <xsl:function name="repair:model-children" as="xs:string*">
    <xsl:param name="model" as="element()"/>
    <xsl:sequence select="$repair:models[@id = $model/@extends] ! repair:model-children(.), tokenize($model)"/>
  </xsl:function>

  <xsl:function name="repair:arrange" as="map(*)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="new-name" as="xs:string?"/>
    <xsl:param name="addition" as="map(*)?"/>
    <xsl:variable name="ranks" as="map(*)" select="(repair:ranks(
        if ($new-name) then 'ts:' || $new-name else if ($parent/om:result) then 'om:OM_Observation'
          else repair:name($parent),
        $standard-by-namespace(namespace-uri($parent))), map {})[1]"/>
    <xsl:variable name="extent" as="element()?" select="repair:loose-extent($parent)"/>
    <xsl:variable name="rank" as="function(*)" select="function($child) {abs($ranks(
        if ($child instance of map(*)) then 'ts:' || local-name-from-QName($child?name) else repair:name($child)))}"/>
    <xsl:variable name="children" as="item()*"
        select="$parent/* ! (if (. is $extent) then repair:in-metadata(.) else .)"/>
    <xsl:variable name="places" as="xs:integer*" select="$children ! $rank(.)"/>
    <xsl:variable name="sorts" as="xs:boolean"
        select="count($places) = count($children) and for-each-pair($places, tail($places),
          function($a, $b) {$a gt $b}) = true()
                and repair:may-sort($parent, $ranks)"/>
    <xsl:variable name="ordered" as="item()*" select="if ($sorts) then sort($children, (), $rank) else $children"/>
    <xsl:if test="$sorts or $extent or exists($addition)">
      <xsl:sequence select="
          repair:set-children($parent, if (empty($addition)) then $ordered else insert-before(
            $ordered, (index-of($ordered ! boolean($rank(.) gt $rank($addition)), true()), count($ordered) + 1)[1],
              $addition)),
          $extent ! repair:remark(true(), ., 'schema.unexpected-element', '',
            'temporalExtent is now in the metadata of its series.'),
          $parent[$sorts] ! repair:remark(true(), ., 'schema.misplaced-element', local-name(),
            'The children of ' || local-name() || ' are now in the order of the schema.')"/>
    </xsl:if>
  </xsl:function>

  <!-- Order may carry a meaning where a child comes too often, as in time, value, time, value; where there is text; and
       where metadata stands between the points of a series. -->
  <xsl:function name="repair:may-sort" as="xs:boolean">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="ranks" as="map(*)"/>
    <xsl:variable name="single" as="xs:integer*" select="($parent/* ! $ranks(repair:name(.)))[. lt 0]"/>
    <xsl:sequence select="count($single) = count(distinct-values($single)) and not($parent/text()[normalize-space()])
        and not($parent/*:point[1]/following-sibling::*[not(self::*:point)][1]/following-sibling::*:point)
        and not($parent/*:point and $parent/*:defaultPointMetadata[2][preceding-sibling::*:point])"/>
  </xsl:function>

  <!-- Drafts of WaterML 2.0 had the extent directly in the series. -->
  <xsl:function name="repair:loose-extent" as="element()?">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="$series[repair:name(.) = ('ts:MeasurementTimeseries', 'ts:CategoricalTimeseries',
        'ts:TimeseriesTVP')]
        [not(*:metadata | *:baseTime | *:spacing)] ! repair:children(., 'ts:temporalExtent')[last() = 1]"/>
  </xsl:function>

  <xsl:function name="repair:in-metadata" as="map(*)">
    <xsl:param name="extent" as="element()"/>
    <xsl:variable name="series" as="element()" select="$extent/.."/>
    <xsl:sequence select="repair:new-element(repair:name-like($series, 'metadata'), (), repair:new-element(
        repair:name-like($series, 'Measurement'[$series/self::wml2:MeasurementTimeseries] || 'TimeseriesMetadata'), (),
          $extent))"/>
  </xsl:function>

</xsl:stylesheet>
