<?xml version="1.0" encoding="UTF-8"?>
<!-- Recognises other formats, and namespaces that only look like the right ones. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gmlcov="http://www.opengis.net/gmlcov/1.0"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:ours="urn:tsmlcheck:any-checked"
    xmlns:swe="http://www.opengis.net/swe/2.0"
    xmlns:ts="urn:tsmlcheck:any-standard"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <xsl:function name="f:namespace-table" as="element()">
    <xsl:sequence select="doc('../../schematron/namespaces.xml')/*"/>
  </xsl:function>

  <xsl:variable name="namespace-table" as="element()" select="f:namespace-table()"/>

  <xsl:variable name="right-namespaces" as="xs:string+"
      select="$namespace-table/*/@uri ! string(), 'http://www.w3.org/XML/1998/namespace'"/>

  <!-- A wrong declaration may first be used far down a series. -->
  <xsl:variable name="named-nodes" as="node()*" select="
      ($document-outline, $all-series[*[21]][f:uses-odd-namespace(.)]/*[position() gt 20]/descendant-or-self::*)
      ! (.[not(self::ts:*)], @*[namespace-uri()])"/>

  <!-- One for each namespace at fault: the "node" that first shows it, its "kind", and the row that was "meant". -->
  <xsl:variable name="namespace-faults" as="map(*)*" select="f:namespace-faults($named-nodes)"/>

  <!-- The vocabularies that have a wrong namespace. What is written in them seems absent, and no rule may say so. -->
  <xsl:variable name="misdeclared" as="xs:string*" select="$namespace-faults?meant/@name ! string()"/>

  <!-- The drafts of WaterML 2 had its namespace, but neither of its series. -->
  <xsl:variable name="draft-element" as="element()?" select="
      $document-outline[self::wml2:*][empty($all-series)]
      [local-name() = tokenize($namespace-table/draft/@names)][1]"/>

  <xsl:function name="f:uses-odd-namespace" as="xs:boolean">
    <xsl:param name="series" as="element()"/>
    <xsl:sequence select="exists(
        distinct-values($series ! (descendant::*[not(self::ts:*)], descendant::* ! @*) ! namespace-uri())
        [. ne ''][not(. = $right-namespaces)])"/>
  </xsl:function>

  <xsl:function name="f:namespace-faults" as="map(*)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:variable name="used" as="xs:string*" select="distinct-values(($nodes, $parts) ! string(namespace-uri()))"/>
    <!-- A vocabulary matters only in a document that has something of ours, or is meant to. -->
    <xsl:variable name="is-ours" as="xs:boolean" select="exists($parts)
        or (some $row in $namespace-table/vocabulary[@standard], $uri in $used satisfies f:is-like($uri, $row))"/>
    <xsl:for-each-group select="$nodes" group-by="namespace-uri()">
      <xsl:variable name="nodes" as="node()+" select="current-group()"/>
      <xsl:variable name="kind" as="xs:string?" select="f:other-format($nodes[self::*])"/>
      <xsl:sequence select="
          if ($kind) then map {'node': $nodes[self::*][1], 'kind': $kind}
          else f:slip($nodes, $used, $namespace-table/(checked | vocabulary | envelope)[@standard or $is-ours])
               ! map:put(., 'kind', 'look-alike')"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The elements are those of one namespace. -->
  <xsl:function name="f:other-format" as="xs:string?">
    <xsl:param name="elements" as="element()*"/>
    <xsl:variable name="first" as="element()?" select="$elements[1]"/>
    <xsl:variable name="namespace" as="xs:string" select="namespace-uri($first)"/>
    <xsl:sequence select="
        if (empty($first) or $namespace = $right-namespaces) then ()
        else if (f:is-like($namespace, $namespace-table/draft)) then 'waterml-draft'
        else $namespace-table/uncovered[f:is-like($namespace, .)
            or tokenize(@names) = $elements[not(f:in-scope(.))] ! local-name()][1]/@kind"/>
  </xsl:function>

  <!-- The nodes are those of one namespace. The rows are those that it may be a slip for. -->
  <xsl:function name="f:slip" as="map(*)?">
    <xsl:param name="nodes" as="node()+"/>
    <xsl:param name="used" as="xs:string*"/>
    <xsl:param name="rows" as="element()*"/>
    <xsl:variable name="namespace" as="xs:string" select="namespace-uri($nodes[1])"/>
    <xsl:variable name="like" as="element()?" select="
        if ($namespace = $right-namespaces) then () else $rows[f:is-like($namespace, .)][1]"/>
    <xsl:variable name="samples" as="node()*" select="f:first-of-each-name($nodes)"/>
    <xsl:sequence select="
        if ($like) then $nodes[not($namespace = tokenize($like/@older)) or f:is-demanded(.)][1]
                        ! map {'node': ., 'meant': $like}
        else (for $vocabulary in $rows[self::vocabulary][not(@uri = $used)][not(@standard and exists($parts))]
              return $samples[f:betrays(., $vocabulary)][1] ! map {'node': ., 'meant': $vocabulary})[1]"/>
  </xsl:function>

  <xsl:function name="f:first-of-each-name" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:for-each-group select="$nodes" group-by="node-name()">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:is-like" as="xs:boolean">
    <xsl:param name="namespace" as="xs:string"/>
    <xsl:param name="row" as="element()"/>
    <xsl:variable name="bare" as="xs:string" select="f:bare-namespace($namespace)"/>
    <xsl:sequence select="
        if ($row/@like) then matches($bare, '^' || $row/@like) and not($row/@unlike[matches($bare, '^' || .)])
        else $bare = f:bare-namespace($row/@uri)"/>
  </xsl:function>

  <xsl:function name="f:bare-namespace" as="xs:string">
    <xsl:param name="namespace" as="xs:string"/>
    <xsl:sequence select="lower-case(normalize-space($namespace))
        => replace('^h?t+ps?:?/*|[/#]+$', '') => replace('^(w+|schemas?)\.', '')
        => replace('^(open-?gi?s|opengeospatial|ogc)\.[a-z]+', 'opengis.net')"/>
  </xsl:function>

  <!-- Whether a name shows which vocabulary it was meant to be in, however unlike its namespace is. -->
  <xsl:function name="f:betrays" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="vocabulary" as="element()"/>
    <xsl:variable name="unknown" as="xs:boolean" select="not(namespace-uri($node) = $right-namespaces)"/>
    <xsl:variable name="usual-prefix" as="xs:boolean"
        select="substring-before(name($node), ':') = tokenize($vocabulary/@prefixes)"/>
    <xsl:sequence select="
        (if (local-name($node) = tokenize($vocabulary/@own)) then $unknown or $usual-prefix
         else local-name($node) = tokenize($vocabulary/@names)
              and ($usual-prefix or $unknown and matches(lower-case(namespace-uri($node)), $vocabulary/@word)))
        and (exists($vocabulary/@standard) or f:is-demanded($node))"/>
  </xsl:function>

  <!-- Whether a node stands where the standards allow their own vocabularies alone. -->
  <xsl:function name="f:is-demanded" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
        local-name($node) = 'OM_Observation' or local-name($node) = 'result' and exists($node/ours:*)
        or exists($node/parent::*[f:is-known(.) or f:is-our-observation(.)][f:in-scope(.)]
                  [$node/self::attribute() or not(f:takes-anything(.))])"/>
  </xsl:function>

  <xsl:function name="f:takes-anything" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element/(self::om:result | self::om:value | self::om:procedure
        | self::ts:communityExtension | self::ts:internalExtension | self::gmlcov:Extension | self::swe:extension
        | self::gml:metaDataProperty))"/>
  </xsl:function>

  <xsl:function name="f:namespace-fault" as="map(*)?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$namespace-faults[?node is $node]"/>
  </xsl:function>

  <xsl:function name="f:foreign-kind" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="f:namespace-fault($node)?kind"/>
  </xsl:function>

  <!-- Both versions of TimeseriesML misprint their namespace as timeseriesml/1.0; a schema location tells them
       apart. Only 1.3 has numberTimeSteps. -->
  <xsl:function name="f:intended-namespace" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="meant" as="element()?" select="f:namespace-fault($node)?meant"/>
    <xsl:sequence select="
        if ($meant/@name = 'timeseriesml' and contains(namespace-uri($node), '1.0')
            and not(contains(root($node)/*/@xsi:schemaLocation, '/tsml/1.2')))
        then 'http://www.opengis.net/tsml/1.0'
        else if ($meant/@name = 'timeseriesml' and $document-outline/self::*:numberTimeSteps)
        then 'http://www.opengis.net/timeseriesml/1.3' else $meant/@uri"/>
  </xsl:function>

</xsl:stylesheet>
