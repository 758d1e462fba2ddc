<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a null, with its reason, in the place of each gap marker that the user states. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <xsl:function name="repair:nulls" as="map(*)*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="values" as="element()*" select="
        repair:children(repair:children(repair:children($series, 'ts:point'), 'ts:MeasurementTVP'), 'ts:value')
          [not(*)]"/>
    <xsl:variable name="range" as="element()*" select="$series[f:is-domain-range(.)]/gml:rangeSet
        /(gml:QuantityList | gml:ValueArray/*/gml:Quantity)[not(*)]"/>
    <xsl:sequence select="
        $values[repair:is-among(normalize-space(), $repair:stated-gaps)
                or $repair:no-data = 'nil' and not(normalize-space())] ! repair:null-point(.),
        $range[exists($repair:stated-gaps)] ! repair:null-in-range(.),
        repair:gap-hints($series, ($values, $range)),
        $values[not($repair:no-data = 'nil' or normalize-space() or f:is-null(.) and repair:has-reason(.))]
          ! repair:hint(.,
          'null-point-reason', '',
            'A point has no value and no reason for that; if the value is missing, give --no-data nil.')"/>
  </xsl:function>

  <xsl:function name="repair:gap-hints" as="map(*)*">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="holders" as="element()*"/>
    <xsl:variable name="words" as="xs:string*"
        select="distinct-values($holders ! tokenize(.))[not(repair:is-among(., $repair:stated-gaps))]"/>
    <xsl:variable name="declared" as="xs:double*" select="repair:declared-gaps($series)"/>
    <xsl:variable name="nil-values" as="xs:double*" select="repair:nil-values($series/*:rangeType/f:content(.)//*)"/>
    <xsl:sequence select="
        for $word in distinct-values(($words[repair:is-among(., $declared)], repair:suspects($words, $holders)))
            [not(repair:is-among(., $nil-values))],
            $holder in $holders[contains(., $word)], $place in tokenize($holder)[. = $word]
        return repair:hint($holder, '', $word, f:quote($word)
          || (if (repair:is-among($word, $declared)) then ' is the declared' else ' looks like the')
          || ' mark of a gap; '
          || 'to write nulls in its place, give --no-data ' || $word || '.')"/>
  </xsl:function>

  <xsl:function name="repair:has-reason" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="f:gives-null-reason(($value/../*:metadata/*, f:facts($value/../../..)?defaults))"/>
  </xsl:function>

  <xsl:function name="repair:null-point" as="map(*)*">
    <xsl:param name="value" as="element()"/>
    <xsl:variable name="old" as="xs:string" select="normalize-space($value)"/>
    <xsl:variable name="edits" as="map(*)*"
        select="repair:nil($value), $value[not(repair:has-reason(.))] ! repair:reason(..)"/>
    <xsl:sequence select="
        if (empty($edits)) then ()
        else if ($value/../*:value[2] or $value/../*:metadata[@xlink:href][not(*)] and not(repair:has-reason($value)))
        then repair:remark(false(), $value, '', 'null',
          'A point with two values, or with its metadata behind a link, cannot'
          || ' be made a null with a reason; write it by hand.')
        else ($edits, repair:remark(true(), $value, 'null-point-reason'[not($old)] || '', $old,
          (if ($old) then f:quote($old) else 'A point without a value') || ' is now a null with a reason.'))"/>
  </xsl:function>

  <xsl:function name="repair:nil" as="map(*)*">
    <xsl:param name="value" as="element()"/>
    <xsl:variable name="nil" as="item()+"
        select="($value/@xsi:nil ! node-name(), repair:name-at($value, xs:QName('xsi:nil')))"/>
    <xsl:sequence select="$value[normalize-space() or not(f:is-null(.)) and text()] ! repair:set-text(., ''),
        $value[not(f:is-null(.))] ! (repair:set-attribute(., head($nil), 'true'), $nil[. instance of map(*)])"/>
  </xsl:function>

  <!-- An addition is a new child, for which fix/structure.xsl finds the place. -->
  <xsl:function name="repair:reason" as="map(*)*">
    <xsl:param name="point" as="element()"/>
    <xsl:variable name="property" as="element()?" select="repair:children($point, 'ts:metadata')[1]"/>
    <xsl:variable name="block" as="element()?" select="$property/*[1]"/>
    <xsl:variable name="blank" as="element()?" select="repair:children($block, 'ts:nilReason')[1]"/>
    <xsl:variable name="href" as="item()+"
        select="repair:name-at(($blank, $block, $property, $point)[1], xs:QName('xlink:href'))"/>
    <xsl:variable name="attributes" as="map(*)+" select="
        map {'name': head($href), 'value': 'http://www.opengis.net/def/nil/OGC/0/missing'},
        map {'name': QName(namespace-uri-from-QName(head($href)), prefix-from-QName(head($href)) || ':title'),
          'value': 'missing'}"/>
    <xsl:variable name="parent" as="element()" select="($block, $property, $point)[1]"/>
    <xsl:variable name="new-reason" as="map(*)"
        select="repair:new-element(repair:name-like($parent, 'nilReason'), $attributes, ())"/>
    <xsl:variable name="new-block" as="map(*)" select="repair:new-element(
        repair:name-like($parent, if ($point/self::wml2:*) then 'TVPMeasurementMetadata' else 'PointMetadata'), (),
          $new-reason)"/>
    <xsl:sequence select="tail($href),
        if ($blank) then $attributes ! repair:set-attribute($blank, ?name, ?value)
        else map {'kind': 'addition', 'element': $parent, 'child':
          if ($block) then $new-reason
          else if ($property) then $new-block
          else repair:new-element(repair:name-like($parent, 'metadata'), (), $new-block)}"/>
  </xsl:function>

  <!-- In a list, the reason itself stands for a null. -->
  <xsl:function name="repair:null-in-range" as="map(*)*">
    <xsl:param name="holder" as="element()"/>
    <xsl:variable name="markers" as="xs:string*" select="tokenize($holder)[repair:is-among(., $repair:stated-gaps)]"/>
    <xsl:sequence select="
        if (empty($markers) or $holder/self::gml:Quantity and tokenize($holder)[2]) then ()
        else (if ($holder/self::gml:QuantityList)
              then repair:set-text($holder, string-join(
                tokenize($holder) ! (if (repair:is-among(., $repair:stated-gaps)) then 'missing' else .), ' '))
              else (repair:nil($holder), $holder[not(@nilReason)] ! repair:set-attribute(., QName('', 'nilReason'),
                'missing')),
              $markers ! repair:remark(true(), $holder, '', ., f:quote(.) || ' is now a null with a reason.'))"/>
  </xsl:function>

</xsl:stylesheet>
