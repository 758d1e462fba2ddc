<?xml version="1.0" encoding="UTF-8"?>
<!-- SVRL to SARIF 2.1.0. The parameters are in docs/reports.md. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="modules/svrl.xsl"/>

  <xsl:param name="version" as="xs:anyAtomicType?" select="()"/>
  <!-- GitHub refuses a run with more. -->
  <xsl:param name="max-results" as="xs:anyAtomicType" select="25000"/>

  <!-- Results are written one by one: as one map, those of an archive would not fit in memory. -->
  <xsl:output method="text" encoding="UTF-8" media-type="application/sarif+json"/>

  <xsl:variable name="ids" as="xs:string*" select="sort(distinct-values($documents?totals ! map:keys(.)))"/>

  <xsl:variable name="listed" as="xs:integer" select="sum($documents?totals?*?listed)"/>
  <xsl:variable name="room" as="xs:integer" select="min(($listed, f:limit('max-results', $max-results)[. gt 0]))"/>

  <xsl:template match="/" name="xsl:initial-template">
    <xsl:text>{{"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
"version": "2.1.0",
"runs": [{{
"tool": {f:json(f:tool())},
"invocations": [{f:json(f:invocation())}],
"columnKind": "utf16CodeUnits",
"artifacts": [</xsl:text>
    <xsl:for-each-group select="$documents" group-by="f:uri(?name)">
      <xsl:text>{if (position() gt 1) then ',' else ''}&#10;{f:json(f:artifact(.))}</xsl:text>
    </xsl:for-each-group>
    <xsl:text>],&#10;"results": [</xsl:text>
    <xsl:call-template name="results"/>
    <xsl:text>]&#10;}}]}}&#10;</xsl:text>
  </xsl:template>

  <!-- Errors get the room first, then warnings. -->
  <xsl:template name="results">
    <xsl:iterate select="$documents[?totals?*?listed != 0]">
      <xsl:param name="left" as="map(xs:string, xs:integer)" select="map:merge(
          for $n in 1 to count($roles) return map:entry($roles[$n],
              $room - sum($documents?totals?*[?role = subsequence($roles, 1, $n - 1)]?listed)))"/>
      <xsl:param name="opening" as="xs:string" select="'&#10;'"/>
      <xsl:variable name="uri" as="xs:string" select="f:uri(?name)"/>
      <xsl:variable name="findings" as="element()*" select="f:findings(?read())"/>
      <xsl:variable name="taken" as="element()*" select="
          (for $role in $roles return subsequence($findings[f:role(.) = $role], 1, $left($role)))/."/>
      <xsl:if test="exists($taken)">
        <xsl:value-of select="$opening"/>
        <xsl:value-of select="$taken ! f:json(f:result(., $uri))" separator=",&#10;"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="left" select="map:merge(
            for $role in $roles return map:entry($role, $left($role) - count($taken[f:role(.) = $role])))"/>
        <xsl:with-param name="opening" select="if (exists($taken)) then ',&#10;' else $opening"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

  <xsl:function name="f:tool" as="map(*)">
    <xsl:variable name="role-by-id" as="map(*)" select="map:merge($documents?totals?* ! map:entry(?id, ?role))"/>
    <xsl:sequence select="map {'driver': f:object(map {
        'name': 'tsmlcheck',
        'version': string($version)[.],
        'rules': array {$ids ! f:descriptor(., $role-by-id(.))}
      })}"/>
  </xsl:function>

  <xsl:function name="f:descriptor" as="map(*)">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="role-found" as="xs:string"/>
    <xsl:variable name="entry" as="element()?" select="key('finding', $id, $rules)[1]"/>
    <xsl:variable name="uris" as="element()*" select="$rules/catalogue/requirement[tokenize(@ids) = $id]/uri"/>
    <xsl:variable name="standards" as="xs:string*" select="$documents[map:contains(?totals, $id)]?standards"/>
    <!-- The catalogue does not have a user's own rule, so its first finding describes it. -->
    <xsl:variable name="sample" as="element()?" select="
        $documents[empty($entry)][?totals($id)?listed gt 0][1] ! f:findings(?read())[f:id(.) = $id][1]"/>
    <xsl:variable name="link" as="xs:string?" select="f:web-address(
        ($uris[@standard = $standards], $entry/@see, $sample ! normalize-space(f:property(., 'requirement')))[1])"/>
    <xsl:variable name="summary" as="xs:string" select="
        ($entry ! normalize-space(), 'The rule ' || f:printable($id) || ', of other rules than tsmlcheck''s.')[1]"/>
    <xsl:variable name="description" as="xs:string" select="string-join(
        ($summary, $entry/../p ! normalize-space(), $sample ! ('Its first finding: ' || f:message(.))), ' ')"/>
    <xsl:sequence select="f:object(map {
        'id': f:printable($id),
        'shortDescription': f:text($summary),
        'fullDescription': f:text($description),
        'help': f:text(string-join(($description, $link ! ('See ' || .)), ' ')),
        'helpUri': $link,
        'defaultConfiguration': map {'level': f:role-noun(($entry/@role, $role-found)[1])},
        'properties': $entry ! map {'tags': [string(../@title)]}
      })"/>
  </xsl:function>

  <xsl:function name="f:invocation" as="map(*)">
    <xsl:variable name="notifications" as="map(*)*">
      <xsl:sequence select="map {'level': 'warning', 'message': f:text('The run is cut to ' || f:number($room)
          || ' of its ' || f:number($listed) || ' results, the gravest first. Each artifact has its true counts.')
        }[$room lt $listed]"/>
      <xsl:for-each select="$documents">
        <xsl:variable name="checked" as="map(*)" select="."/>
        <xsl:sequence select="
            .[?verdict = 'unchecked'] ! f:notification(., 'error', 'The document could not be checked.'),
            f:by-gravity(?totals?*[?count gt ?listed]) ! f:notification($checked, 'note',
                f:number(?listed) || ' of the ' || f:number(?count) || ' results of ' || ?id || ' are listed.')"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map {
        'executionSuccessful': not($documents?verdict = 'unchecked'),
        'toolExecutionNotifications': array {$notifications}
      }"/>
  </xsl:function>

  <xsl:function name="f:notification" as="map(*)">
    <xsl:param name="checked" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="message" as="xs:string"/>
    <xsl:sequence select="map {
        'level': $level,
        'message': f:text(f:printable($message)),
        'locations': [map {'physicalLocation': map {'artifactLocation': map {'uri': f:uri($checked?name)}}}]
      }"/>
  </xsl:function>

  <xsl:function name="f:artifact" as="map(*)">
    <xsl:param name="checked" as="map(*)"/>
    <xsl:sequence select="map {
        'location': map {'uri': f:uri($checked?name)},
        'roles': ['analysisTarget'],
        'properties': map {
          'verdict': $checked?verdict,
          'counts': map:merge($checked?totals?* ! map:entry(f:printable(?id), ?count))
        }
      }"/>
  </xsl:function>

  <xsl:function name="f:result" as="map(*)">
    <xsl:param name="finding" as="element()"/>
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="map {
        'ruleId': f:printable(f:id($finding)),
        'ruleIndex': index-of($ids, f:id($finding)) - 1,
        'level': f:role-noun(f:role($finding)),
        'message': f:text(f:message($finding)),
        'locations': [map {
          'physicalLocation': f:object(map {
            'artifactLocation': map {'uri': $uri},
            'region': f:region($finding)
          }),
          'logicalLocations': [map {'fullyQualifiedName': f:printable($finding/@location)}]
        }],
        'properties': f:object(map {
          'requirement': f:property($finding, 'requirement') ! f:printable(normalize-space()),
          'suggestion': f:property($finding, 'suggestion')
        })
      }"/>
  </xsl:function>

  <!-- Without the source, the nearest is the line up to the end of the start tag; for the document, its first line. -->
  <xsl:function name="f:region" as="map(*)?">
    <xsl:param name="finding" as="element()"/>
    <xsl:variable name="exact" as="xs:integer*" select="
        tokenize(f:property($finding, 'region'))[. castable as xs:integer] ! xs:integer(.)"/>
    <xsl:variable name="line" as="xs:integer?" select="
        (f:coordinate($finding, 'line'), 1[$finding/@location = '/'])[1]"/>
    <xsl:variable name="corners" as="xs:integer*" select="
        if (count($exact) eq 4) then $exact else $line ! (., 1, ., max((f:coordinate($finding, 'column'), 2)))"/>
    <xsl:sequence select="map {
        'startLine': $corners[1], 'startColumn': $corners[2], 'endLine': $corners[3], 'endColumn': $corners[4]
      }[exists($corners)]"/>
  </xsl:function>

  <!-- Even in plain text, SARIF reads {0} as a placeholder and [words](address) as a link. -->
  <xsl:function name="f:text" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="map {'text': replace(
        if (contains($text, '](')) then replace($text, '[\\\[\]]', '\\$0') else $text, '[{}]', '$0$0')}"/>
  </xsl:function>

  <!-- A relative file name stays relative, which is how code-scanning tools find it in a repository. -->
  <xsl:function name="f:uri" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="path" as="xs:string" select="
        if (contains($name, '/')) then $name else translate($name, '\', '/')"/>
    <xsl:variable name="encoded" as="xs:string" select="string-join(tokenize($path, '/') ! encode-for-uri(.), '/')"/>
    <xsl:sequence select="
        if ($name = '-') then 'stdin'
        else if (matches($name, '^(file:/|https?://)[A-Za-z0-9._~:/%+=,@-]*$')) then $name
        else if (matches($path, '^[A-Za-z]:/')) then 'file:///' || replace($encoded, '^(.)%3A', '$1:')
        else if (starts-with($path, '//')) then 'file:' || $encoded
        else if (starts-with($path, '/')) then 'file://' || $encoded
        else replace($encoded, '^(\./)+', '')"/>
  </xsl:function>

  <!-- Leaves out the members that have no value. -->
  <xsl:function name="f:object" as="map(*)">
    <xsl:param name="members" as="map(*)"/>
    <xsl:sequence select="map:remove($members, map:keys($members)[empty($members(.))])"/>
  </xsl:function>

  <xsl:function name="f:json" as="xs:string">
    <xsl:param name="object" as="map(*)"/>
    <xsl:sequence select="
        f:printable(serialize($object, map {'method': 'json', 'use-character-maps': map {'/': '/'}}))"/>
  </xsl:function>

</xsl:stylesheet>
