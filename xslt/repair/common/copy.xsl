<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the edits of a plan to a copy of the tree. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="repair:copy" on-no-match="shallow-copy"/>

  <xsl:function name="repair:edited" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="edits" as="map(*)*"/>
    <xsl:apply-templates select="$document" mode="repair:copy">
      <xsl:with-param name="edits" tunnel="yes"
          select="map:merge($edits ! map:entry(generate-id(?element), .), map {'duplicates': 'combine'})"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:template match="*" mode="repair:copy">
    <xsl:param name="edits" as="map(*)" tunnel="yes"/>
    <xsl:variable name="own" as="map(*)*" select="$edits(generate-id())"/>
    <xsl:element name="{($own[?kind = 'name']?name, name())[1]}" namespace="{namespace-uri()}">
      <xsl:copy-of select="namespace::*"/>
      <xsl:for-each select="$own[?kind = 'prefix']">
        <xsl:namespace name="{?name}" select="?value"/>
      </xsl:for-each>
      <xsl:copy-of select="@*[not(node-name() = $own[?kind = 'attribute']?name)]"/>
      <xsl:sequence select="$own[?kind = 'attribute'][exists(?value)] ! repair:attribute(.)"/>
      <xsl:choose>
        <xsl:when test="$own?kind = 'text'">
          <xsl:sequence select="repair:reworded(., $own[?kind = 'text']?value)"/>
        </xsl:when>
        <xsl:when test="$own?kind = 'children'">
          <xsl:call-template name="repair:children">
            <xsl:with-param name="children" select="$own?children"/>
            <xsl:with-param name="indent" tunnel="yes"
                select="replace(string(*[1]/preceding-sibling::node()[1]/self::text()), '^.*\S', '', 's')"/>
          </xsl:call-template>
          <xsl:copy-of select="if (*) then *[last()]/following-sibling::node() else node()"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates mode="#current"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:element>
  </xsl:template>

  <xsl:function name="repair:attribute" as="attribute()">
    <xsl:param name="attribute" as="map(*)"/>
    <xsl:attribute name="{$attribute?name}" namespace="{namespace-uri-from-QName($attribute?name)}"
        select="$attribute?value"/>
  </xsl:function>

  <!-- A new element is indented as the first old one is, and is written on one line but for the old ones within it. -->
  <xsl:template name="repair:children">
    <xsl:param name="children" as="item()*" required="yes"/>
    <xsl:param name="within-new" as="xs:boolean" select="false()"/>
    <xsl:param name="indent" as="xs:string" tunnel="yes"/>
    <xsl:for-each select="$children">
      <xsl:choose>
        <xsl:when test=". instance of element()">
          <xsl:apply-templates select="repair:lead(.), ." mode="repair:copy"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="$indent[not($within-new)]"/>
          <xsl:element name="{?name}" namespace="{namespace-uri-from-QName(?name)}">
            <xsl:sequence select="?attributes ! repair:attribute(.)"/>
            <xsl:call-template name="repair:children">
              <xsl:with-param name="children" select="?children"/>
              <xsl:with-param name="within-new" select="true()"/>
            </xsl:call-template>
            <xsl:value-of select="$indent[current()?children[. instance of element()]]"/>
          </xsl:element>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- What lies between a node and the element before it. -->
  <xsl:function name="repair:lead" as="node()*">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/preceding-sibling::node()[1][not(self::*)] ! (repair:lead(.), .)"/>
  </xsl:function>

  <!-- The children of an element with its new text. White space and comments stay where they are. -->
  <xsl:function name="repair:reworded" as="node()*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="word-for-word" as="xs:boolean"
        select="count(tokenize($text)) = count($element/text() ! tokenize(.))"/>
    <xsl:iterate select="$element/node()[$text or not(self::text())]">
      <xsl:param name="words" as="xs:string*" select="if ($word-for-word) then tokenize($text) else $text"/>
      <xsl:variable name="gaps" as="xs:string*" select="self::text() ! tokenize(., '\S+')"/>
      <xsl:variable name="count" as="xs:integer" select="max((count($gaps) - 1, 0))"/>
      <xsl:choose>
        <xsl:when test="$count = 0">
          <xsl:sequence select="."/>
        </xsl:when>
        <xsl:when test="$word-for-word">
          <xsl:value-of select="for-each-pair($gaps, subsequence($words, 1, $count), concat#2),
              $gaps[last()]" separator=""/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="$gaps[1] || $words || $gaps[last()]"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="words" select="subsequence($words, $count + 1)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
