<?xml version="1.0" encoding="UTF-8"?>
<!-- The findings of one document, grouped by rule, and its plots. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:r="urn:tsmlcheck:report"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="open-findings" as="xs:integer" select="3"/>

  <xsl:template name="findings-and-series">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="checked" as="map(*)" select="."/>
    <xsl:variable name="svrl" as="element()" select="?read()"/>
    <xsl:variable name="source" as="document-node()?" select="$f:source[not($several)]"/>
    <xsl:variable name="nodes" as="map(*)" select="($source ! f:locate-findings($svrl, .), map {})[1]"/>
    <xsl:variable name="plots" as="element()*">
      <xsl:sequence select="f:summary($svrl)/r:plot"/>
      <xsl:if test="$source and not(f:summary($svrl)/r:plot)">
        <xsl:call-template name="f:plots">
          <xsl:with-param name="svrl" select="$svrl"/>
          <xsl:with-param name="source" select="$source"/>
          <xsl:with-param name="nodes" select="$nodes"/>
        </xsl:call-template>
      </xsl:if>
    </xsl:variable>
    <xsl:if test="map:size(?totals) gt 0">
      <section class="findings">
        <xsl:if test="not($several)">
          <xsl:attribute name="id" select="'findings'"/>
          <h2>Findings</h2>
          <xsl:call-template name="filter"/>
        </xsl:if>
        <xsl:for-each select="f:by-gravity(?totals?*)">
          <xsl:call-template name="findings-of-id">
            <xsl:with-param name="findings" select="f:findings($svrl)[f:id(.) = current()?id]"/>
            <xsl:with-param name="anchor" select="f:anchor($checked, ?id)"/>
            <xsl:with-param name="nodes" select="$nodes" tunnel="yes"/>
          </xsl:call-template>
        </xsl:for-each>
      </section>
    </xsl:if>
    <xsl:for-each select="f:summary($svrl)/@not-illustrated">
      <p class="aside">{f:printable(.)}</p>
    </xsl:for-each>
    <xsl:if test="exists($plots)">
      <section class="series">
        <xsl:if test="not($several)">
          <xsl:attribute name="id" select="'series'"/>
          <h2>Series</h2>
        </xsl:if>
        <xsl:variable name="shown" as="xs:integer" select="if ($several) then 12 else 500"/>
        <div class="plots">
          <xsl:apply-templates select="subsequence($plots, 1, $shown)"/>
        </div>
        <xsl:if test="count($plots) gt $shown">
          <p class="aside">{f:number(count($plots) - $shown)} more series are not drawn.</p>
        </xsl:if>
      </section>
    </xsl:if>
  </xsl:template>

  <!-- Check boxes and CSS do the filtering, so the page needs no script. -->
  <xsl:template name="filter">
    <fieldset class="filter">
      <legend>Show</legend>
      <xsl:for-each select="$roles[f:count($documents, .) gt 0]">
        <label class="{.}">
          <input type="checkbox" id="show-{.}" checked="checked"/>
          <xsl:text> {f:counted(f:count($documents, .), f:role-noun(.))}</xsl:text>
        </label>
      </xsl:for-each>
    </fieldset>
  </xsl:template>

  <xsl:template name="findings-of-id">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="findings" as="element()*"/>
    <xsl:param name="anchor" as="xs:string"/>
    <xsl:variable name="shown" as="element()*" select="
        $findings[$findings-shown eq 0 or position() le $findings-shown]"/>
    <article class="rule {?role}" id="{$anchor}" data-role="{?role}">
      <header>
        <h3>
          <xsl:sequence select="f:badge(?role, f:role-noun(?role))"/>
          <xsl:text> </xsl:text>
          <code>{f:printable(?id)}</code>
        </h3>
        <span class="total">{f:counted(?count, 'finding')}</span>
        <p>
          <xsl:value-of select="f:id-summary(?id)"/>
          <xsl:for-each select="distinct-values($shown ! f:web-address(normalize-space(f:property(., 'requirement'))))">
            <xsl:text> </xsl:text>
            <a href="{.}">{replace(., '^http://www\.opengis\.net/spec/', '')}</a>
          </xsl:for-each>
        </p>
      </header>
      <xsl:apply-templates select="subsequence($shown, 1, $open-findings)"/>
      <xsl:if test="count($shown) gt $open-findings">
        <details>
          <summary>Show {f:number(count($shown) - $open-findings)} more</summary>
          <xsl:apply-templates select="subsequence($shown, $open-findings + 1)"/>
        </details>
      </xsl:if>
      <xsl:if test="?count gt count($shown)">
        <p class="aside">{f:number(?count - count($shown))} of the {f:number(?count)} {
          if (?count - count($shown) eq 1) then 'is' else 'are'} not listed.</p>
      </xsl:if>
    </article>
  </xsl:template>

  <xsl:template match="svrl:failed-assert | svrl:successful-report">
    <xsl:param name="nodes" as="map(*)" tunnel="yes"/>
    <div class="finding">
      <p class="message">{f:message(.)}</p>
      <xsl:call-template name="excerpt">
        <xsl:with-param name="finding" select="."/>
        <xsl:with-param name="node" select="$nodes(generate-id())"/>
      </xsl:call-template>
      <xsl:for-each select="f:property(., 'suggestion')">
        <p class="suggestion">Suggestion <code>{f:printable(.)}</code></p>
      </xsl:for-each>
      <xsl:where-populated>
        <p class="place">
          <xsl:where-populated>
            <b>{string-join((f:coordinate(., 'line') ! ('Line ' || .),
                f:coordinate(., 'column') ! ('column ' || .)), ', ')}</b>
          </xsl:where-populated>
          <xsl:if test="@location ne '/'">
            <xsl:text> </xsl:text>
            <xsl:variable name="path" as="xs:string"
                select="replace(@location, 'Q\{[^}]*\}|\*:|\[namespace-uri\(\)=[^\]]*\]', '')"/>
            <code>
              <xsl:for-each select="tokenize(f:printable($path), '/')[.]">/{.}<wbr/></xsl:for-each>
            </code>
          </xsl:if>
        </p>
      </xsl:where-populated>
    </div>
  </xsl:template>

  <xsl:function name="f:anchor" as="xs:string">
    <xsl:param name="checked" as="map(*)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="'d' || $checked?position || '-' || translate(encode-for-uri($id), '%', '_')"/>
  </xsl:function>

</xsl:stylesheet>
