<?xml version="1.0" encoding="UTF-8"?>
<!-- Wording that all reports share. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="unprintable" as="xs:string" select="'[\p{Cc}&#x2028;-&#x202E;&#x2066;-&#x2069;]'"/>

  <!-- Spells out the characters with which a document's text could break a line, reorder it or command a terminal. -->
  <xsl:function name="f:printable" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$unprintable}">
        <xsl:matching-substring>
          <xsl:variable name="code" as="xs:integer" select="string-to-codepoints(.)"/>
          <xsl:value-of select="'\u', (4096, 256, 16, 1) ! substring('0123456789ABCDEF', $code idiv . mod 16 + 1, 1)"
              separator=""/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="f:shortened" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="length" as="xs:integer"/>
    <xsl:sequence select="substring($text, 1, $length) || '…'[string-length($text) gt $length]"/>
  </xsl:function>

  <xsl:function name="f:number" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="format-number($count, '#,##0')"/>
  </xsl:function>

  <xsl:function name="f:counted" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="noun" as="xs:string"/>
    <xsl:sequence select="f:number($count) || ' ' || $noun || 's'[$count ne 1]"/>
  </xsl:function>

  <xsl:function name="f:role-noun" as="xs:string">
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="if ($role = 'info') then 'note' else $role"/>
  </xsl:function>

  <!-- The summary writes it as id=role. -->
  <xsl:function name="f:regrading" as="xs:string">
    <xsl:param name="pair" as="xs:string"/>
    <xsl:sequence select="replace($pair, '=([a-z]+)$', ' to $1')"/>
  </xsl:function>

  <xsl:function name="f:standard-name" as="xs:string">
    <xsl:param name="standard" as="xs:string"/>
    <xsl:sequence select="string(($rules/catalogue/namespace[@standard = $standard]/@title, $standard)[1])"/>
  </xsl:function>

  <!-- Other people's rules may name any address, and only one on the web is made a link. -->
  <xsl:function name="f:web-address" as="xs:string?">
    <xsl:param name="address" as="xs:string?"/>
    <xsl:sequence select="$address[matches(., '^https?://[A-Za-z0-9._~:/?#@!$&amp;()*+,;=%-]+$')]"/>
  </xsl:function>

</xsl:stylesheet>
