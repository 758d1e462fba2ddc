<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the SVRL reports of a run and reads them, whichever processor wrote them. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:r="urn:tsmlcheck:report"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="text.xsl"/>

  <xsl:param name="catalogue" as="xs:anyAtomicType" select="resolve-uri('../../../catalogue.xml', static-base-uri())"/>
  <xsl:param name="reports" as="xs:anyAtomicType?" select="()"/>
  <xsl:param name="file" as="xs:anyAtomicType?" select="()"/>

  <!-- A function for each report, which gives its tree. The command line builds one tree at a time that way. -->
  <xsl:param name="f:readers" as="function(*)*" select="
      if (string($reports)) then f:folder-reports(string($reports)) ! f:reader(.) else f:reports-in(.) ! f:reader(.)"/>

  <xsl:variable name="roles" as="xs:string+" select="'error', 'warning', 'info'"/>

  <xsl:variable name="rules" as="document-node()" select="
      if (doc-available(string($catalogue))) then doc(string($catalogue))
      else error(xs:QName('f:catalogue'), 'There is no catalogue at ' || $catalogue
          || '; set the parameter &quot;catalogue&quot; to the URI of catalogue.xml.')"/>

  <xsl:key name="finding" match="topic/finding" use="@id"/>

  <!-- What is said of each document as a whole. It holds no node, so that no tree is kept. -->
  <xsl:variable name="documents" as="map(*)*" select="$f:readers ! f:digest(., position())"/>

  <xsl:function name="f:reader" as="function(*)">
    <xsl:param name="report" as="item()"/>
    <xsl:sequence select="function() as element() {
        if ($report instance of node()) then $report else f:reports-in(doc($report))[1] }"/>
  </xsl:function>

  <xsl:function name="f:reports-in" as="element(svrl:schematron-output)+">
    <xsl:param name="source" as="node()"/>
    <xsl:variable name="found" as="element()*" select="$source/descendant-or-self::svrl:schematron-output"/>
    <xsl:sequence select="
        if ($found) then $found
        else error(xs:QName('f:not-svrl'), (base-uri($source)[string()], 'The source')[1]
            || ' is not SVRL; give the report that tsmlcheck.xsl makes of a document.')"/>
  </xsl:function>

  <xsl:function name="f:folder-reports" as="xs:anyURI+">
    <xsl:param name="folder" as="xs:string"/>
    <xsl:variable name="found" as="xs:anyURI*" select="uri-collection($folder || '?select=*.svrl;recurse=yes')"/>
    <xsl:sequence select="
        if (exists($found)) then sort($found)
        else error(xs:QName('f:no-reports'), 'There is no file named *.svrl in ' || $folder || '.')"/>
  </xsl:function>

  <xsl:function name="f:digest" as="map(*)">
    <xsl:param name="read" as="function(*)"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:variable name="svrl" as="element()" select="$read()"/>
    <xsl:variable name="summary" as="element()?" select="f:summary($svrl)"/>
    <xsl:variable name="totals" as="map(xs:string, map(*))" select="f:totals($svrl)"/>
    <!-- Without a summary, a rule that fired is the only sign that anything was looked at. -->
    <xsl:variable name="complete" as="xs:boolean" select="
        if ($summary/@complete) then $summary/@complete = 'true'
        else not($summary/@verdict = 'unchecked' or $svrl/svrl:error)
            and exists(($summary, $svrl/svrl:fired-rule, f:findings($svrl)))
            and not($totals?*[f:rule-of(?id) = ('namespace', 'well-formed', 'input')])"/>
    <xsl:sequence select="map {
        'read': $read,
        'position': $position,
        'name': f:document-name($svrl),
        'verdict': ($summary/@verdict[. = ('valid', 'invalid', 'unchecked')] ! string(),
                    'invalid'[$totals?*?role = 'error'], 'valid'[$complete], 'unchecked')[1],
        'complete': $complete,
        'phase': ($svrl/@phase[. = ('xml-rules', 'requirements', 'strict')] ! string(), 'all')[1],
        'totals': $totals,
        'summarised': exists($summary),
        'standards': if ($summary) then tokenize($summary/@standards) else f:standards-named($svrl),
        'classes': tokenize($summary/@classes),
        'ignored': tokenize($summary/@ignored),
        'regraded': tokenize($summary/@regraded),
        'schema': $summary/@schema = 'true',
        'schema-violations': xs:integer(($summary/@schema-violations, 0)[1]),
        'schema-faults-in': distinct-values(f:findings($svrl)[starts-with(@id, 'schema.')][f:role(.) = 'error']
            ! tokenize(@location, '/') ! replace(., '^.*:|\[.*$', '')),
        'links-resolved': $summary/@links-resolved = 'true',
        'series': $summary/@series ! xs:integer(.),
        'points': $summary/@points ! xs:integer(.),
        'links': $summary/@links ! xs:integer(.)
      }"/>
  </xsl:function>

  <xsl:function name="f:summary" as="element(r:summary)?">
    <xsl:param name="svrl" as="element()"/>
    <xsl:sequence select="($svrl/svrl:text/r:summary)[1]"/>
  </xsl:function>

  <xsl:function name="f:totals" as="map(xs:string, map(*))">
    <xsl:param name="svrl" as="element()"/>
    <xsl:variable name="stated" as="element()*" select="f:summary($svrl)/r:total"/>
    <xsl:map>
      <xsl:for-each-group select="$stated, f:findings($svrl)" group-by="f:id(.)">
        <xsl:variable name="listed" as="xs:integer" select="count(current-group()[not(self::r:total)])"/>
        <xsl:map-entry key="current-grouping-key()" select="map {
            'id': current-grouping-key(),
            'role': $roles[. = current-group() ! f:role(.)][1],
            'count': xs:integer((@count, $listed)[1]),
            'listed': $listed
          }"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="f:document-name" as="xs:string">
    <xsl:param name="svrl" as="element()"/>
    <xsl:variable name="own-uri" as="xs:string" select="string(base-uri($svrl)[ends-with(., '.svrl')])"/>
    <xsl:variable name="folder" as="xs:string" select="replace(string($reports), '^file:/+|/+$', '')"/>
    <xsl:sequence select="(
        f:summary($svrl)/@file ! string(),
        string($file),
        f:decoded(replace(substring-after($own-uri[$folder], $folder || '/'), '\.svrl$', '')),
        f:last-segment(($svrl/svrl:active-pattern/(@document, @documents))[1]),
        f:last-segment(replace($own-uri, '\.svrl$', '')),
        'document')[.][1]"/>
  </xsl:function>

  <xsl:function name="f:last-segment" as="xs:string">
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:sequence select="f:decoded(tokenize($uri, '/')[last()])"/>
  </xsl:function>

  <!-- Undoes the percent-encoding of UTF-8, for which XPath 3.1 has no function. -->
  <xsl:function name="f:decoded" as="xs:string">
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:value-of>
      <xsl:analyze-string select="$uri" regex="%[2-7][0-9A-F]|%[C-F][0-9A-F](%[89AB][0-9A-F])+" flags="i">
        <xsl:matching-substring>
          <xsl:variable name="bytes" as="xs:integer+" select="tail(tokenize(upper-case(.), '%')) ! fold-left(
              string-to-codepoints(.), 0,
              function($sum, $digit) { $sum * 16 + $digit - (if ($digit gt 57) then 55 else 48) })"/>
          <xsl:try select="codepoints-to-string(fold-left(tail($bytes), $bytes[1] mod (128, 32, 16, 8)[count($bytes)],
              function($sum, $byte) { $sum * 64 + $byte mod 64 }))">
            <xsl:catch select="."/>
          </xsl:try>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="f:standards-named" as="xs:string*">
    <xsl:param name="svrl" as="element()"/>
    <xsl:variable name="places" as="xs:string*" select="
        f:findings($svrl) ! (string(@location), f:property(., 'requirement'))"/>
    <xsl:sequence select="
        distinct-values($rules//uri/@standard ! string())[some $place in $places satisfies contains($place, '/' || .)]"/>
  </xsl:function>

  <xsl:function name="f:findings" as="element()*">
    <xsl:param name="svrl" as="element()"/>
    <xsl:sequence select="$svrl/(svrl:failed-assert | svrl:successful-report)"/>
  </xsl:function>

  <xsl:function name="f:id" as="xs:string">
    <xsl:param name="finding" as="element()"/>
    <xsl:sequence select="(normalize-space($finding/@id)[.], 'unnamed')[1]"/>
  </xsl:function>

  <xsl:function name="f:rule-of" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="substring-before($id || '.', '.')"/>
  </xsl:function>

  <!-- A word that we do not know means an error, as it does to other readers of SVRL. -->
  <xsl:function name="f:role" as="xs:string">
    <xsl:param name="finding" as="element()"/>
    <xsl:variable name="word" as="xs:string" select="lower-case(($finding/@role, $finding/@flag)[1])"/>
    <xsl:sequence select="
        if ($word = ('warning', 'warn')) then 'warning'
        else if ($word = ('info', 'information')) then 'info' else 'error'"/>
  </xsl:function>

  <xsl:function name="f:message" as="xs:string">
    <xsl:param name="finding" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="string-join($finding/svrl:text, ' ')"/>
    <!-- Some processors keep the indentation of the rule. Other spaces may be those of a quoted value. -->
    <xsl:sequence select="
        f:printable((replace(replace($text, '^\s+|\s+$', ''), '\s*\n\s*', ' ')[.], f:id($finding))[1])"/>
  </xsl:function>

  <xsl:function name="f:property" as="xs:string?">
    <xsl:param name="finding" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="
        $finding/svrl:property-reference[(@role, @property) = $name][1] ! string((svrl:text, .)[1])[normalize-space()]"/>
  </xsl:function>

  <!-- The line or the column. -->
  <xsl:function name="f:coordinate" as="xs:integer?">
    <xsl:param name="finding" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="f:property($finding, $name)[. castable as xs:integer] ! xs:integer(.)[. gt 0]"/>
  </xsl:function>

  <xsl:function name="f:count" as="xs:integer">
    <xsl:param name="of" as="map(*)*"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="sum($of?totals?*[?role = $role]?count)"/>
  </xsl:function>

  <xsl:function name="f:id-summary" as="xs:string?">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="key('finding', $id, $rules)[1] ! normalize-space()"/>
  </xsl:function>

  <!-- Totals with the gravest first, and then by id. -->
  <xsl:function name="f:by-gravity" as="map(*)*">
    <xsl:param name="totals" as="map(*)*"/>
    <xsl:sequence select="sort($totals, (), function($total) { index-of($roles, $total?role), $total?id })"/>
  </xsl:function>

  <xsl:function name="f:limit" as="xs:integer">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:anyAtomicType"/>
    <xsl:sequence select="
        if (matches(string($value), '^[0-9]+$')) then xs:integer($value)
        else error(xs:QName('f:limit'), $name || ' is &quot;' || $value
            || '&quot;; give a whole number, or 0 for all.')"/>
  </xsl:function>

</xsl:stylesheet>
