<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the nodes that findings are about. A location is matched step by step, never evaluated. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- By the generated id of each finding. Siblings are gone through once, however many of them have findings. -->
  <xsl:function name="f:locate-findings" as="map(xs:string, node())">
    <xsl:param name="svrl" as="element()"/>
    <xsl:param name="source" as="document-node()"/>
    <xsl:variable name="namespaces" as="map(xs:string, xs:string)" select="map:merge(
        $svrl/svrl:ns-prefix-in-attribute-values ! map:entry(string(@prefix), string(@uri)))"/>
    <xsl:sequence select="map:merge(f:descend($source, $svrl/(svrl:failed-assert | svrl:successful-report)
        ! map {'finding': generate-id(), 'steps': f:steps(string(@location), $namespaces)}, 1))"/>
  </xsl:function>

  <!-- Reads a:b[1], Q{a}b[1], *:b[namespace-uri()='a'][1] and *[local-name()='b' and namespace-uri()='a'][1]. -->
  <xsl:function name="f:steps" as="map(*)*">
    <xsl:param name="location" as="xs:string"/>
    <xsl:param name="namespaces" as="map(xs:string, xs:string)"/>
    <xsl:variable name="step" as="xs:string" expand-text="no">
      /(@)? (?: \*\[local-name\(\)='([^']*)'\s*and\s*namespace-uri\(\)='([^']*)'\]
              | (?: Q\{([^}]*)\} | \*: | ([^/:\[]+): )? ([^/:\[]+) (?: \[namespace-uri\(\)='([^']*)'\] )? )
      (?: \[([0-9]+)\] )?
    </xsl:variable>
    <xsl:analyze-string select="$location" regex="{$step}" flags="x">
      <xsl:matching-substring>
        <xsl:sequence select="map {
            'attribute': regex-group(1) = '@',
            'local': regex-group(2) || regex-group(6),
            'namespace': regex-group(3) || regex-group(4) || $namespaces(regex-group(5)) || regex-group(7),
            'position': xs:integer((regex-group(8)[.], 1)[1])
          }"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="f:descend" as="map(xs:string, node())*">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="wanted" as="map(*)*"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:sequence select="$wanted[empty(?steps[$depth])] ! map:entry(?finding, $node)"/>
    <xsl:for-each-group select="$wanted[exists(?steps[$depth])]" composite="yes"
        group-by="?steps[$depth] ! (?attribute, ?local, ?namespace)">
      <xsl:variable name="step" as="map(*)" select="?steps[$depth]"/>
      <xsl:variable name="furthest" as="xs:integer" select="max(current-group() ! ?steps[$depth]?position)"/>
      <xsl:variable name="candidates" as="node()*" select="(if ($step?attribute) then $node/@* else $node/*)
          [local-name() eq $step?local and namespace-uri() eq $step?namespace] => subsequence(1, $furthest)"/>
      <xsl:for-each-group select="current-group()" group-by="?steps[$depth]?position">
        <xsl:variable name="position" as="xs:integer" select="current-grouping-key()"/>
        <xsl:sequence select="$candidates[$position] ! f:descend(., current-group(), $depth + 1)"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
