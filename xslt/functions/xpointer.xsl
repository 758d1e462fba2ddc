<?xml version="1.0" encoding="UTF-8"?>
<!-- Follows the fragment of a local link: a bare id, or the schemes element() and xpointer() of XPointer. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- Each part that is understood, as element() writes it: "id", "id/2" or "/1/2". Of xpointer() these are the forms
       that GML allows, id('id') and //*[@gml:id='id']. -->
  <xsl:function name="f:pointers" as="xs:string*">
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="fragment" as="xs:string" select="f:unescaped(substring($href, 2))"/>
    <xsl:sequence select="$fragment[not(contains(., '('))] ! translate(., '/', '?')"/>
    <xsl:analyze-string select="translate($fragment, '&quot;', &quot;'&quot;)" flags="x" regex="{'
        element\( ([^()/]* (?: /[1-9][0-9]{0,8} )*) \)
        | xpointer\( [ ]* id\( [ ]* ''([^''/]*)'' [ ]* \) [ ]* \)
        | xpointer\( [ ]* //[^''()\[/]* \[ [ ]* @[^''=]*id [ ]* = [ ]* ''([^''/]*)'' [ ]* \] [ ]* \)'}">
      <xsl:matching-substring>
        <xsl:sequence select="regex-group(1) || regex-group(2) || regex-group(3)"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- The first part that identifies anything decides. -->
  <xsl:function name="f:pointed-at" as="element()*">
    <xsl:param name="pointers" as="xs:string*"/>
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="steps" as="xs:string*" select="tokenize(head($pointers), '/')"/>
    <xsl:variable name="found" as="element()*" select="
        for $start in head($steps) ! (if (.) then key('ids', ., $document)[position() le 2] ! .. else $document)
        return f:descend($start, tail($steps) ! xs:integer(.))/self::*"/>
    <xsl:sequence select="
        if ($found or empty($pointers)) then $found else f:pointed-at(tail($pointers), $document)"/>
  </xsl:function>

  <xsl:function name="f:descend" as="node()?">
    <xsl:param name="node" as="node()?"/>
    <xsl:param name="positions" as="xs:integer*"/>
    <xsl:sequence select="
        if (empty($positions) or empty($node)) then $node else f:descend($node/*[head($positions)], tail($positions))"/>
  </xsl:function>

  <!-- Undoes percent-encoding, which is of UTF-8. -->
  <xsl:function name="f:unescaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="%[2-7][0-9A-Fa-f]|%[C-Fc-f][0-9A-Fa-f](%[89ABab][0-9A-Fa-f]){{1,3}}">
        <xsl:matching-substring>
          <xsl:variable name="bytes" as="xs:integer+" select="tail(tokenize(upper-case(.), '%')) ! (
              16 * string-length(substring-before('0123456789ABCDEF', substring(., 1, 1)))
              + string-length(substring-before('0123456789ABCDEF', substring(., 2, 1))))"/>
          <xsl:variable name="length" as="xs:integer" select="count($bytes)"/>
          <xsl:try>
            <xsl:value-of select="codepoints-to-string(sum(for $n in 1 to $length return
                $bytes[$n] mod (if ($n = 1) then (128, 32, 16, 8)[$length] else 64)
                * (1, 64, 4096, 262144)[$length - $n + 1]))"/>
            <xsl:catch><xsl:value-of select="."/></xsl:catch>
          </xsl:try>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:value-of select="."/>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- The link to an id that differs only in case from the one that a link names. -->
  <xsl:function name="f:likely-link" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="
        f:pointers(f:href($link))[1] ! key('ids-in-any-case', lower-case(.), root($link))[1] ! ('#' || .)"/>
  </xsl:function>

  <xsl:function name="f:dead-link-advice" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="
        if (empty(f:pointers(f:href($link))))
        then 'is an XPointer of a form that is not followed; write # and the id of the target'
        else 'matches no id in this file; '
             || (f:likely-link($link) ! ('write ' || f:quote(.)), 'correct the link or add its target')[1]"/>
  </xsl:function>

</xsl:stylesheet>
