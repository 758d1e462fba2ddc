<?xml version="1.0" encoding="UTF-8"?>
<!-- The functions that tsmlcheck-editor.sch has beside those of the rules. A finding is a map of its id, node, message
     and suggestion. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The first 100 findings of each id that a rule gives. The last of them says how many more there are. -->
  <xsl:function name="f:first-findings" as="map(*)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="rule" as="function(*)"/>
    <xsl:for-each-group select="$nodes" group-by="$rule(., ())">
      <xsl:variable name="id" as="xs:string" select="current-grouping-key()"/>
      <xsl:variable name="more" as="xs:integer" select="count(current-group()) - 100"/>
      <xsl:for-each select="subsequence(current-group(), 1, 100)">
        <xsl:variable name="words" as="map(*)" select="$rule(., $id)"/>
        <xsl:variable name="ending" as="xs:string?" select="$more[. gt 0][current() is current-group()[100]]
            ! (' And ' || format-integer(., '#,##0') || ' more of this kind, not listed.')"/>
        <xsl:sequence
            select="map {'id': $id, 'node': ., 'message': $words?message || $ending, 'suggestion': $words?suggestion}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- By the generated id of the node that reports them, then by their own. -->
  <xsl:function name="f:findings-by-place" as="map(xs:string, map(xs:string, map(*)))">
    <xsl:param name="findings" as="map(*)*"/>
    <xsl:variable name="on-attributes" as="xs:boolean" select="f:host-locates-attributes()"/>
    <xsl:map>
      <xsl:for-each-group select="$findings"
          group-by="?node ! generate-id((self::*, self::attribute()[$on-attributes], .., *)[1])">
        <xsl:map-entry key="current-grouping-key()">
          <xsl:map>
            <!-- An assertion fails once on a node, so two attributes that are reported on their element share it. -->
            <xsl:for-each-group select="current-group()" group-by="?id">
              <xsl:map-entry key="?id" select="map:put(., 'message', string-join(current-group()?message, ' '))"/>
            </xsl:for-each-group>
          </xsl:map>
        </xsl:map-entry>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- False on an ISO skeleton that gives a path for an element, and for an attribute nothing but its value. -->
  <xsl:function name="f:host-locates-attributes" as="xs:boolean">
    <xsl:variable name="probe" as="document-node()" select="parse-xml('&lt;probe empty=''''/>')"/>
    <xsl:sequence select="f:skeleton-path($probe/*/@*) or not(f:skeleton-path($probe/*))"/>
  </xsl:function>

  <xsl:function name="f:skeleton-path" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:value-of>
      <xsl:apply-templates select="$node" mode="schematron-select-full-path"/>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
