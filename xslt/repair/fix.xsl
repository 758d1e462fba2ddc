<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the repairs that cannot alter a document's meaning. The rules say what is at fault; this only chooses the
     findings that have a sure remedy. Run it from the rule bundle, which has the compiled rules. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:import href="../../tsmlcheck.xsl"/>
  <xsl:include href="edits.xsl"/>
  <xsl:include href="zones.xsl"/>

  <!-- The zone of times that have none: Z, an offset such as +10:00 or a region such as Europe/Rome. -->
  <xsl:param name="assume-zone" as="xs:string" select="''"/>

  <xsl:variable name="repair:zone" as="xs:string?" select="$assume-zone[.] ! repair:zone(.)"/>

  <!-- By the id of a finding: a function of its node, id and suggestion that gives edits, and remarks on them. -->
  <xsl:variable name="repair:remedies" as="map(xs:string, function(*))" select="map:merge((
      ('basic-format', 'space-separator', 'offset', 'no-seconds', 'malformed')
        ! map:entry('iso8601-time.' || ., repair:time#3),
      map:entry('iso8601-time.list-entry', repair:time-list#3),
      $repair:zone ! map {
        'time-zone.point': repair:time#3, 'time-zone.instant': repair:time#3, 'time-zone.list-entry': repair:time-list#3},
      ('not-ucum', 'value', 'quantity') ! map:entry('unit-of-measure.' || ., repair:unit#3),
      map {
        'unit-of-measure.no-code': repair:misplaced-unit#3,
        'vocabulary-references.near-miss': repair:term#3,
        'xlink-title.missing': repair:title#3,
        'xlink-valid-local-reference.missing-hash': repair:hash#3}))"/>

  <!-- The parameters of the rules. -->
  <xsl:variable name="phase" as="xs:string" select="'xml-rules'"/>
  <xsl:variable name="f:admit" as="function(*)?" select="function($id, $role, $node) {map:contains($repair:remedies, $id)}"/>
  <xsl:variable name="f:locate" as="function(*)" select="generate-id#1"/>

  <!-- Nobody reads the findings here, so two slow parts of their wording are left out. -->
  <xsl:function name="f:requirement" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="see" as="xs:string"/>
    <xsl:sequence select="''"/>
  </xsl:function>

  <xsl:function name="f:time-advice" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="''"/>
  </xsl:function>

  <xsl:key name="repair:findings" match="svrl:failed-assert" use="string(@location)"/>

  <xsl:template match="/">
    <xsl:variable name="report" as="document-node()">
      <xsl:document>
        <xsl:apply-imports/>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="repairs" as="map(*)*">
      <!-- Asking for the zone has a bad one refused even if no time needs it. -->
      <xsl:if test="$repair:zone or not($assume-zone)">
        <xsl:sequence select="
            for $node in f:parts() ! descendant-or-self::* ! (.[not(*)], @*)
            return key('repair:findings', generate-id($node), $report) ! $repair:remedies(string(@id))(
              $node, string(@id), svrl:property-reference[@role = 'suggestion'] ! normalize-space())"/>
      </xsl:if>
    </xsl:variable>
    <xsl:if test="not(f:has-ucum-functions())">
      <xsl:message>Units are not repaired without the tsmlcheck functions; put the tsmlcheck jar on the class path, and register them.</xsl:message>
    </xsl:if>
    <xsl:call-template name="repair:deliver">
      <xsl:with-param name="edits" select="$repairs[empty(?topic)]"/>
      <xsl:with-param name="notes" select="repair:folded($repairs[exists(?topic)])"/>
      <xsl:with-param name="verb" select="'fixed'"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Remarks of one id and topic are folded into one note. -->
  <xsl:function name="repair:remark" as="map(*)">
    <xsl:param name="done" as="xs:boolean"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="topic" as="xs:string"/>
    <xsl:param name="sentence" as="xs:string"/>
    <xsl:sequence select="map {'done': $done, 'node': $node, 'id': $id, 'topic': $topic, 'sentence': $sentence}"/>
  </xsl:function>

  <xsl:function name="repair:folded" as="map(*)*">
    <xsl:param name="remarks" as="map(*)*"/>
    <xsl:for-each-group select="$remarks" group-by="?id || ' ' || ?topic">
      <xsl:variable name="count" as="xs:integer" select="count(current-group())"/>
      <xsl:sequence select="repair:note(?done, ?node/ancestor-or-self::*[1], $count, ?sentence
          || (' ' || format-integer($count - 1, '#,##0') || ' more like it.')[$count gt 1] || ' [' || ?id || ']')"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="repair:is-now" as="xs:string">
    <xsl:param name="old" as="xs:string"/>
    <xsl:param name="new" as="xs:string"/>
    <xsl:sequence select="f:quote($old) || ' is now ' || f:quote($new) || '.'"/>
  </xsl:function>

  <!-- Times -->

  <xsl:function name="repair:time" as="map(*)*">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <xsl:variable name="old" as="xs:string" select="normalize-space($node)"/>
    <xsl:variable name="mended" as="item()+" select="repair:mend-time($node, $id, $old, $suggestion, $repair:zone)"/>
    <xsl:sequence select="head($mended)[. ne $old] ! repair:set($node, .), tail($mended)"/>
  </xsl:function>

  <xsl:function name="repair:time-list" as="map(*)*">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <xsl:variable name="faulty" as="xs:string*" select="
        f:entries($list) ! (if (f:entry-form($list, .) = 'right') then '' else .)"/>
    <xsl:variable name="malformed" as="xs:string*" select="$faulty[. and not(f:is-date-time(.))]"/>
    <!-- A list can have two findings. The first sees to both. -->
    <xsl:if test="empty($malformed) or starts-with($id, 'iso8601-time')">
      <!-- A stray word may be the zone of the entry before it. -->
      <xsl:variable name="zone" as="xs:string?" select="$repair:zone[empty($malformed[not(matches(., '^[0-9]{4}'))])]"/>
      <xsl:variable name="mended" as="item()*" select="for-each-pair(f:entries($list), $faulty, function($entry, $fault) {
          if (not($fault)) then $entry
          else if (f:is-date-time($entry)) then repair:mend-time($list, 'time-zone.list-entry', $entry, (), $zone)
          else repair:mend-time($list, $id, $entry, f:extended-time($entry), $zone)})"/>
      <xsl:variable name="remarks" as="map(*)*" select="$mended[. instance of map(*)]"/>
      <xsl:if test="exists($remarks[?done])">
        <xsl:sequence select="repair:set($list, string-join($mended[. instance of xs:string], ' '))"/>
      </xsl:if>
      <xsl:sequence select="$remarks"/>
    </xsl:if>
  </xsl:function>

  <!-- A time that is not a zoned dateTime, as far as it can be mended; then the remarks on it. -->
  <xsl:function name="repair:mend-time" as="item()+">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="old" as="xs:string"/>
    <xsl:param name="extended" as="xs:string?"/>
    <xsl:param name="zone" as="xs:string?"/>
    <xsl:variable name="time" as="xs:string" select="($extended, $old)[1]"/>
    <xsl:variable name="takes-zone" as="xs:boolean"
        select="exists($zone) and f:is-date-time($time) and not(f:is-zoned($time))"/>
    <xsl:variable name="offsets" as="xs:string*" select="if ($takes-zone) then repair:offsets($time, $zone) else ()"/>
    <xsl:variable name="doubt" as="xs:string?" select="if ($takes-zone) then repair:zone-doubt($time, $offsets, $zone) else ()"/>
    <xsl:variable name="new" as="xs:string" select="$time || $offsets[not($doubt)]"/>
    <xsl:sequence select="$new,
        if ($new ne $old) then repair:remark(true(), $node, $id, '', repair:is-now($old, $new)) else (),
        $doubt ! repair:remark(false(), $node, 'time-zone', . || substring($time, 1, 4), f:quote($time) || ' ' || . || '.')"/>
  </xsl:function>

  <!-- Units -->

  <xsl:function name="repair:unit" as="map(*)*">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <xsl:variable name="code" as="attribute()" select="$node/(@code, .)[1]"/>
    <xsl:sequence select="repair:sure-code($code)[repair:may-be-written(.)] ! (
        repair:set($code, .), repair:remark(true(), $node, $id, $code, repair:is-now($code, .)))"/>
  </xsl:function>

  <!-- A uom attribute or text is moved into code, so it must be understood. A link or a title stays, and must only
       not say something else. -->
  <xsl:function name="repair:misplaced-unit" as="map(*)*">
    <xsl:param name="uom" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="suggestion" as="xs:string?"/>
    <xsl:variable name="moved" as="node()*" select="($uom/@uom, $uom)[normalize-space()]"/>
    <xsl:variable name="clues" as="xs:string*"
        select="($moved, $uom/@xlink:title, $uom/@xlink:href) ! normalize-space()[repair:sure-code(.)]"/>
    <xsl:variable name="codes" as="xs:string*" select="distinct-values($clues ! repair:sure-code(.))"/>
    <xsl:if test="count($codes) = 1 and (every $clue in $moved satisfies normalize-space($clue) = $clues)">
      <xsl:sequence select="$codes[repair:may-be-written(.)] ! (
          $moved ! (if (. is $uom) then repair:set-text($uom, '') else repair:set-attribute($uom, node-name(), ())),
          repair:set-attribute($uom, QName('', 'code'), .),
          repair:remark(true(), $uom, $id, $clues[1], 'The unit ' || f:quote($clues[1]) || ' is now in code=' || f:quote(.) || '.'))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="repair:sure-code" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence use-when="function-available('ucum:sure-replacement')"
        select="if (ucum:is-valid($text)) then $text else ucum:sure-replacement($text)"/>
  </xsl:function>

  <!-- UCUM allows a colon in an annotation, and the schemas do not. -->
  <xsl:function name="repair:may-be-written" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="not(f:is-false-friend($code) or contains($code, ':'))"/>
  </xsl:function>

  <!-- Links -->

  <xsl:function name="repair:term" as="map(*)*">
    <xsl:param name="href" as="attribute()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="term" as="xs:string?"/>
    <xsl:sequence select="$term[repair:is-only-a-name($href)] ! (
        repair:set($href, .), repair:remark(true(), $href, $id, ., repair:is-now($href, .)))"/>
  </xsl:function>

  <xsl:function name="repair:title" as="map(*)*">
    <xsl:param name="href" as="attribute()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="title" as="xs:string?"/>
    <xsl:variable name="name" as="xs:QName" select="
        ($href/../@xlink:title ! node-name(), QName(namespace-uri($href), prefix-from-QName(node-name($href)) || ':title'))[1]"/>
    <xsl:sequence select="$title[repair:is-only-a-name($href)] ! (
        repair:set-attribute($href/.., $name, .),
        repair:remark(true(), $href, $id, ., local-name($href/..) || ' now has the title ' || f:quote(.) || '.'))"/>
  </xsl:function>

  <!-- The rules match a term by its letters alone. That is enough to suggest one, but "good2" or "good?" says more. -->
  <xsl:function name="repair:is-only-a-name" as="xs:boolean">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="matches(tokenize(normalize-space($href), '[/:#]')[.][last()], '^[A-Za-z][A-Za-z ._\-]*$')"/>
  </xsl:function>

  <xsl:function name="repair:hash" as="map(*)*">
    <xsl:param name="href" as="attribute()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="link" as="xs:string?"/>
    <xsl:sequence select="$link ! (repair:set($href, .), repair:remark(true(), $href, $id, '', repair:is-now($href, .)))"/>
  </xsl:function>

</xsl:stylesheet>
