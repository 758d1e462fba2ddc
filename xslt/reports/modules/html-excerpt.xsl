<?xml version="1.0" encoding="UTF-8"?>
<!-- Shows the place of a finding: its source lines, or failing those the element, written out again. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="context-width" as="xs:integer" select="160"/>

  <xsl:template name="excerpt">
    <xsl:param name="finding" as="element()"/>
    <xsl:param name="node" as="node()?"/>
    <xsl:variable name="before" as="xs:string" select="f:source($finding, 'source-before')"/>
    <xsl:variable name="after" as="xs:string" select="f:source($finding, 'source-after')"/>
    <xsl:choose>
      <xsl:when test="$before or $after">
        <!-- The place is just after a start tag, unless the document could not be read. -->
        <xsl:variable name="at-element" as="xs:boolean" select="$finding/@location ne '/'"/>
        <xsl:variable name="tag" as="xs:string" select="
            if ($at-element) then replace($before, '^.*(&lt;[^&lt;]*)$', '$1', 's')
            else translate(substring($before, string-length($before)), '&#10;', '')"/>
        <xsl:variable name="content" as="xs:string" select="
            if (not($at-element)) then translate(substring($after, 1, 1), '&#10;', '')
            else if (ends-with($tag, '/>')) then ''
            else analyze-string($after, '^[^&lt;]*&lt;/[^&lt;>]*>')/*:match || ''"/>
        <xsl:sequence select="f:listing(
            substring($before, 1, string-length($before) - string-length($tag)), $tag || $content,
            substring($after, string-length($content) + 1),
            f:coordinate($finding, 'line') - count(string-to-codepoints($tag)[. eq 10]))"/>
      </xsl:when>
      <xsl:when test="$node/ancestor-or-self::*">
        <xsl:sequence select="f:listing('', f:written($node/ancestor-or-self::*[1]), '', ())"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:source" as="xs:string">
    <xsl:param name="finding" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="translate($finding/svrl:property-reference[@role = $name][1]/svrl:text[1], '&#9;', ' ')"/>
  </xsl:function>

  <!-- The marked text, which starts on the given line, with the rest of its lines and one more line on each side. -->
  <xsl:function name="f:listing" as="element()">
    <xsl:param name="before" as="xs:string"/>
    <xsl:param name="marked" as="xs:string"/>
    <xsl:param name="after" as="xs:string"/>
    <xsl:param name="line" as="xs:integer?"/>
    <xsl:variable name="above" as="xs:string+" select="reverse(f:split($before))"/>
    <xsl:variable name="below" as="xs:string+" select="f:split($after)"/>
    <xsl:variable name="own" as="xs:string+" select="f:split($marked)"/>
    <xsl:variable name="lead" as="xs:string" select="
        '…'[string-length($above[1]) gt $context-width idiv 2]
        || substring($above[1], string-length($above[1]) - $context-width idiv 2 + 1)"/>
    <xsl:variable name="rows" as="map(*)+" select="
        $above[2][normalize-space()] ! map {'line': $line - 1, 'lead': f:shortened(., $context-width)},
        $own ! map {
          'line': $line + position() - 1,
          'lead': (if (position() eq 1) then $lead else '') || replace(., '[^ ].*$', ''),
          'marked': replace(., '^ +', ''),
          'rest': if (position() eq last()) then f:shortened($below[1], $context-width idiv 2) else ()
        },
        $below[2][normalize-space()] ! map {'line': $line + count($own), 'lead': f:shortened(., $context-width)}"/>
    <xsl:variable name="indent" as="xs:integer" select="
        min($rows ! (string-length(?lead) - string-length(replace(?lead, '^ +', ''))))"/>
    <pre class="source">
      <xsl:for-each select="$rows">
        <span data-line="{?line}">
          <xsl:value-of select="f:printable(substring(?lead, $indent + 1))"/>
          <xsl:if test="?marked">
            <mark>{f:printable(?marked)}</mark>
          </xsl:if>
          <xsl:value-of select="f:printable(?rest) || '&#10;'"/>
        </span>
      </xsl:for-each>
    </pre>
  </xsl:function>

  <xsl:function name="f:split" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($text) then tokenize($text, '\n') else ''"/>
  </xsl:function>

  <xsl:function name="f:written" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="start" as="xs:string" select="'&lt;' || string-join((name($element),
        $element/@*[position() le 8] ! (name() || '=&quot;' || f:escaped(.) || '&quot;')), ' ')"/>
    <xsl:sequence select="$start || (
        if ($element/*) then '>'
        else if (string($element)) then '>' || f:escaped($element) || '&lt;/' || name($element) || '>' else '/>')"/>
  </xsl:function>

  <xsl:function name="f:escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="normalize-space(f:shortened($text, $context-width))
        => replace('&amp;', '&amp;amp;') => replace('&lt;', '&amp;lt;') => replace('&quot;', '&amp;quot;')"/>
  </xsl:function>

</xsl:stylesheet>
