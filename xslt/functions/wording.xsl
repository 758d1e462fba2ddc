<?xml version="1.0" encoding="UTF-8"?>
<!-- Pieces of messages. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:quote" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="'&quot;' || f:shorten(translate($value, '&#9;&#10;&#13;', '   '), 160) || '&quot;'"/>
  </xsl:function>

  <xsl:function name="f:shorten" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="limit" as="xs:integer"/>
    <xsl:sequence select="if (string-length($text) gt $limit) then substring($text, 1, $limit) || '...' else $text"/>
  </xsl:function>

  <!-- "1 point", "5,012 points" -->
  <xsl:function name="f:counted" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="noun" as="xs:string"/>
    <xsl:sequence select="format-integer($count, '#,##0') || ' ' || $noun || 's'[$count ne 1]"/>
  </xsl:function>

  <!-- Ends a message about the first of several faulty entries in a list. -->
  <xsl:function name="f:and-more" as="xs:string?">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="(' The list has ' || f:counted($count, 'such fault') || '.')[$count gt 1]"/>
  </xsl:function>

  <!-- "a, b or c" -->
  <xsl:function name="f:either" as="xs:string">
    <xsl:param name="choices" as="xs:string*"/>
    <xsl:sequence select="
        string-join((string-join($choices[position() lt last()], ', ')[.], $choices[last()]), ' or ')"/>
  </xsl:function>

  <!-- What a property holds or links to: "holds TimeInstant", "is empty". -->
  <xsl:function name="f:holding" as="xs:string">
    <xsl:param name="property" as="element()"/>
    <xsl:sequence select="
        if ($property/*) then 'holds ' || local-name($property/*[1])
        else if (f:content($property)) then 'links to ' || local-name(f:content($property))
        else if (normalize-space($property)) then 'holds the text ' || f:quote(normalize-space($property))
        else 'is empty'"/>
  </xsl:function>

  <!-- A name as the document would write it at an element. -->
  <xsl:function name="f:name-at" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="uri" as="xs:string"/>
    <xsl:param name="local" as="xs:string"/>
    <xsl:variable name="prefix" as="xs:string?"
        select="in-scope-prefixes($element)[namespace-uri-for-prefix(., $element) = $uri][1]"/>
    <xsl:sequence select="
        if (exists($prefix)) then string-join(($prefix[.], $local), ':')
        else $local || ', in the namespace ' || f:quote($uri)"/>
  </xsl:function>

  <!-- Entry 3, "-9999", -->
  <xsl:function name="f:named-entry" as="xs:string">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="entry" as="xs:string"/>
    <xsl:sequence select="
        'Entry ' || f:entry-position($list, index-of(f:entries($list), $entry)[1]) || ', ' || f:quote($entry) || ','"/>
  </xsl:function>

</xsl:stylesheet>
