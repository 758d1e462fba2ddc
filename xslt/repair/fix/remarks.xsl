<?xml version="1.0" encoding="UTF-8"?>
<!-- What fix says of each repair. Remarks of one id and topic are folded into one note. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="repair:remark" as="map(*)">
    <xsl:param name="done" as="xs:boolean"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="topic" as="xs:string"/>
    <xsl:param name="sentence" as="xs:string"/>
    <xsl:sequence select="map {'kind': 'remark', 'done': $done, 'node': $node, 'id': $id, 'topic': $topic,
        'sentence': $sentence}"/>
  </xsl:function>

  <!-- A remark on what was left, and that an option would mend. -->
  <xsl:function name="repair:hint" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="topic" as="xs:string"/>
    <xsl:param name="sentence" as="xs:string"/>
    <xsl:sequence select="map {'kind': 'hint', 'done': false(), 'node': $node, 'id': $id, 'topic': $topic,
        'sentence': $sentence}"/>
  </xsl:function>

  <xsl:function name="repair:folded" as="map(*)*">
    <xsl:param name="remarks" as="map(*)*"/>
    <xsl:variable name="notes" as="map(*)*">
      <xsl:for-each-group select="$remarks" group-by="?done || ?id || ' ' || ?topic">
        <xsl:variable name="count" as="xs:integer" select="f:count(current-group()?node)"/>
        <xsl:sequence select="repair:note(?done, ?node/ancestor-or-self::*[1], $count, ?sentence
            || (' ' || format-integer($count - 1, '#,##0') || ' more like it.')[$count gt 1] || ?id[.]
            ! (' [' || . || ']'))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="by-element" as="map(*)"
        select="map:merge($notes ! map:entry(generate-id(?element), .), map {'duplicates': 'combine'})"/>
    <xsl:sequence select="($notes?element/.) ! $by-element(generate-id())"/>
  </xsl:function>

  <xsl:function name="repair:is-now" as="xs:string">
    <xsl:param name="old" as="xs:string"/>
    <xsl:param name="new" as="xs:string"/>
    <xsl:sequence select="f:quote($old) || ' is now ' || f:quote($new) || '.'"/>
  </xsl:function>

</xsl:stylesheet>
