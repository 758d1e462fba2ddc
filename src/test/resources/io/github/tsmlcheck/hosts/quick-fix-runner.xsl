<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the Quick Fixes of a schema into a stylesheet that applies one, as the SQF specification describes.
     It stops at any part of SQF that it does not know. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:out="urn:tsmlcheck:test:xslt"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:sqf="http://www.schematron-quickfix.com/validator/process"
    xmlns:t="urn:tsmlcheck:test">

  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:mode on-no-match="fail"/>

  <xsl:template match="/">
    <out:stylesheet version="3.0">
      <xsl:copy-of select="*/namespace::*[name()]"/>
      <xsl:copy-of select="*/(xsl:key, xsl:function)"/>
      <xsl:apply-templates select="*/sch:let"/>

      <!-- The title of the assertion's fix and the fixed document, or nothing if the fix is not on offer. -->
      <out:function name="t:fix" visibility="public">
        <out:param name="t:id"/>
        <out:param name="t:node"/>
        <xsl:for-each select="//sch:assert[@sqf:fix]">
          <xsl:variable name="rule" select="
              if (../@abstract) then ../../sch:rule[sch:extends/@rule = current()/../@id] else .."/>
          <out:for-each select="$t:node[$t:id = '{@id}']">
            <xsl:apply-templates select="$rule/sch:let, exactly-one(/*/sqf:fixes/sqf:fix[@id = current()/@sqf:fix])"/>
          </out:for-each>
        </xsl:for-each>
      </out:function>

      <out:template match="/ | node() | @*" mode="t:edit">
        <out:param name="edits" tunnel="yes"/>
        <out:variable name="here" select="$edits[?anchor is current()]"/>
        <out:copy-of select="$here[?action = 'replace']?content"/>
        <out:if test="not($here?action = ('replace', 'delete'))">
          <out:copy>
            <out:if test="@*[node-name() = $here?content ! node-name()]">
              <out:message terminate="yes">SQF does not say what adding an existing attribute does.</out:message>
            </out:if>
            <out:apply-templates select="@*" mode="#current"/>
            <out:copy-of select="$here?content"/>
            <out:apply-templates mode="#current"/>
          </out:copy>
        </out:if>
      </out:template>
    </out:stylesheet>
  </xsl:template>

  <xsl:template match="sch:let">
    <out:variable name="{@name}" select="{@value}"/>
  </xsl:template>

  <!-- The user accepts what is proposed, or types something if nothing is. -->
  <xsl:template match="sqf:user-entry">
    <out:variable name="{@name}" select="(({@default})[.], 'typed')[1]"/>
  </xsl:template>

  <xsl:template match="sqf:fix">
    <out:if test="{(@use-when, 'true()')[1]}">
      <out:sequence select="'{exactly-one(sqf:description/sqf:title)}'"/>
      <xsl:apply-templates select="sqf:user-entry"/>
      <out:apply-templates select="/" mode="t:edit">
        <out:with-param name="edits" tunnel="yes" as="map(*)+">
          <xsl:apply-templates select="* except (sqf:description, sqf:user-entry)"/>
        </out:with-param>
      </out:apply-templates>
    </out:if>
  </xsl:template>

  <!-- The prefix of a target is resolved in the schema. -->
  <xsl:template match="(sqf:add[@node-type] | sqf:replace | sqf:delete)[not(@use-when | @position | *)]
      [not(@node-type != 'attribute')]">
    <out:for-each select="{(@match, '.')[1]}">
      <out:variable name="t:content" as="node()?">
        <xsl:choose>
          <xsl:when test="@node-type">
            <out:attribute name="{@target}" select="{@select}"/>
          </xsl:when>
          <xsl:when test="@select">
            <out:value-of select="{@select}"/>
          </xsl:when>
        </xsl:choose>
      </out:variable>
      <out:sequence select="map {{'action': '{local-name()}', 'anchor': ., 'content': $t:content}}"/>
    </out:for-each>
  </xsl:template>

</xsl:stylesheet>
