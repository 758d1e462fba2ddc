<?xml version="1.0" encoding="UTF-8"?>
<!-- The parameters max-per-rule and ignore of tsmlcheck.xsl, into which tune.xsl copies these declarations. With either,
     the rules first only note each fault, and then word those that are to be listed. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:param name="max-per-rule" as="xs:anyAtomicType" select="0"/>
  <xsl:param name="ignore" as="xs:anyAtomicType*" select="()"/>

  <xsl:variable name="f:cap" as="xs:integer" select="
      if ($max-per-rule castable as xs:integer and xs:integer($max-per-rule) ge 0) then xs:integer($max-per-rule)
      else error(xs:QName('f:max-per-rule'),
                 'max-per-rule takes a whole number from 0, not &quot;' || $max-per-rule || '&quot;.')"/>

  <xsl:variable name="f:ignored" as="xs:string*" select="distinct-values($ignore ! tokenize(translate(string(), ',', ' ')))
      ! (if (. = tokenize($f:rules-and-ids)) then .
         else error(xs:QName('f:ignore'), 'ignore names &quot;' || . || '&quot;, which is no rule or id.'))"/>

  <xsl:variable name="f:is-selective" as="xs:boolean" select="count($f:ignored) + $f:cap gt 0"/>

  <!-- Whether a fault is to be worded now. A rule that is called for the words of one finding is given its id. -->
  <xsl:function name="f:is-due" as="xs:boolean">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="wanted" as="xs:string?"/>
    <xsl:sequence select="
        if (exists($f:admit)) then $f:admit($id, $role, $node) else not($f:is-selective) or $wanted = $id"/>
  </xsl:function>

  <!-- A note is an array of the id, the role, the node and the rule's function. -->
  <xsl:function name="f:note" as="array(*)?">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="wanted" as="xs:string?"/>
    <xsl:param name="rule" as="function(*)"/>
    <xsl:sequence select="if ($f:is-selective and empty($wanted)) then [$id, $role, $node, $rule] else ()"/>
  </xsl:function>

  <xsl:function name="f:is-ignored" as="xs:boolean">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="($id, substring-before($id, '.')) = $f:ignored"/>
  </xsl:function>

  <!-- A document in a wrong namespace is unchecked, even if that finding is ignored. -->
  <xsl:function name="f:summary-with-totals" as="element()">
    <xsl:param name="notes" as="array(*)*"/>
    <xsl:copy select="f:summary()">
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="ignored" select="sort($f:ignored)"/>
      <xsl:attribute name="complete" select="not(some $note in $notes satisfies starts-with($note?1, 'namespace.'))"/>
      <xsl:for-each-group select="$notes" group-by="?1">
        <xsl:sort select="?1"/>
        <xsl:if test="not(f:is-ignored(?1))">
          <total xmlns="urn:tsmlcheck:report" id="{?1}" role="{?2}" count="{count(current-group())}"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:function>

  <!-- In the order in which they were found. -->
  <xsl:function name="f:listed-findings" as="element()*">
    <xsl:param name="notes" as="array(*)*"/>
    <xsl:variable name="positions" as="xs:integer*">
      <xsl:for-each-group select="1 to count($notes)" group-by="subsequence($notes, ., 1)?1">
        <xsl:if test="not(f:is-ignored(current-grouping-key()))">
          <xsl:sequence select="if ($f:cap gt 0) then subsequence(current-group(), 1, $f:cap) else current-group()"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="sort($positions) ! subsequence($notes, ., 1) ! ?4(?3, ?1)"/>
  </xsl:function>

</xsl:stylesheet>
