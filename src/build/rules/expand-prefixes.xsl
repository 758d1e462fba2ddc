<?xml version="1.0" encoding="UTF-8"?>
<!-- Spells out the shorthands of namespaces.xml: prefixes that stand for several namespaces. Saxon finds a template by
     an exact name at no cost; a wildcard is tried on every element. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="spelled-out" as="map(xs:string, xs:string+)" select="map:merge(
      for $row in $checked return ('ours', tokenize($row/@shorthands)) ! map:entry(., string($row/@prefix)),
      map {'duplicates': 'combine'})"/>
  <xsl:variable name="shorthand" as="xs:string" select="'(' || string-join(map:keys($spelled-out), '|') || ')'"/>
  <xsl:variable name="shared-name" as="xs:string" select="'(^|[^\w$-])([a-z-]+::)?' || $shorthand || ':([\w*]+)'"/>

  <!-- ts:time becomes (wml2:time | tsml10:time | ...). -->
  <xsl:function name="build:expand-expression" as="xs:string">
    <xsl:param name="xpath" as="xs:string"/>
    <xsl:if test="matches($xpath, '(ancestor|preceding)[a-z-]*::' || $shorthand || ':[\w*]+\[')">
      <xsl:message terminate="yes" select="'A predicate would count forwards after expansion in:', $xpath"/>
    </xsl:if>
    <xsl:value-of>
      <xsl:analyze-string select="normalize-space($xpath)" regex="{$shared-name}">
        <xsl:matching-substring>
          <xsl:variable name="steps" as="xs:string+"
              select="for $prefix in $spelled-out(regex-group(3))
                      return regex-group(2) || $prefix || ':' || regex-group(4)"/>
          <xsl:value-of select="regex-group(1) || '(' || string-join($steps, ' | ') || ')'"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:value-of select="."/>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- ts:point/ts:time becomes one alternative for each namespace that all its shorthands stand for. -->
  <xsl:function name="build:expand-pattern" as="xs:string">
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:variable name="alternatives" as="xs:string+" select="
        for $alternative in build:alternatives(normalize-space($pattern)) ! build:distribute(.),
            $prefix in $spelled-out?ours[every $used in analyze-string($alternative, $shared-name)//*[@nr = 3]
                                         satisfies . = $spelled-out(string($used))]
        return replace($alternative, $shared-name, '$1$2' || $prefix || ':$4')"/>
    <xsl:sequence select="string-join(distinct-values($alternatives), ' | ')"/>
  </xsl:function>

  <!-- (a | b)[p] becomes a[p] and b[p]. -->
  <xsl:function name="build:distribute" as="xs:string+">
    <xsl:param name="alternative" as="xs:string"/>
    <xsl:sequence select="
        if (starts-with($alternative, '('))
        then tokenize(substring-before(substring($alternative, 2), ')'), ' \| ') ! (.
            || substring-after($alternative, ')'))
        else $alternative"/>
  </xsl:function>

  <!-- Splits at each bar that lies outside all brackets. -->
  <xsl:function name="build:alternatives" as="xs:string+">
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:iterate select="tokenize($pattern, ' \| ')">
      <xsl:param name="open" as="xs:string?" select="()"/>
      <xsl:variable name="text" as="xs:string" select="string-join(($open, .), ' | ')"/>
      <xsl:variable name="balanced" as="xs:boolean"
          select="string-length(translate($text, '[(', '')) = string-length(translate($text, '])', ''))"/>
      <xsl:sequence select="$text[$balanced]"/>
      <xsl:next-iteration>
        <xsl:with-param name="open" select="$text[not($balanced)]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
