<?xml version="1.0" encoding="UTF-8"?>
<!-- The conformance table. What needs attention is open, and the rest folded by status. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:variable name="statuses" as="xs:string+"
      select="'failed', 'not-followed', 'regraded', 'not-checked', 'passed', 'not-applicable'"/>

  <xsl:template name="conformance">
    <xsl:variable name="rows" as="map(*)*" select="f:requirements-of($standards) ! f:row(.)"/>
    <section id="conformance">
      <h2>Conformance</h2>
      <xsl:if test="empty($rows)">
        <p>No requirement is shown as passed: {
          if ($documents?complete = true()) then 'this SVRL does not say which standard and classes applied'
          else 'nothing could be checked'}.</p>
      </xsl:if>
      <xsl:for-each select="$statuses[. = $rows?status]">
        <xsl:variable name="own" as="map(*)+" select="$rows[?status = current()]"/>
        <details class="status {.}">
          <xsl:if test=". = ('failed', 'not-followed', 'regraded') and not($several)">
            <xsl:attribute name="open" select="'open'"/>
          </xsl:if>
          <summary>
            <xsl:sequence select="f:badge(., translate(., '-', ' '))"/>
            <xsl:text> {f:counted(count($own),
                if (. = 'not-followed') then 'recommendation' else 'requirement')}</xsl:text>
          </summary>
          <table>
            <thead>
              <tr><th>Requirement</th><th>Class</th><th>Result</th></tr>
            </thead>
            <tbody>
              <xsl:for-each select="$own">
                <xsl:call-template name="requirement-row"/>
              </xsl:for-each>
            </tbody>
          </table>
        </details>
      </xsl:for-each>
    </section>
  </xsl:template>

  <!-- Over several documents a requirement has the worst of their statuses. -->
  <xsl:function name="f:row" as="map(*)">
    <xsl:param name="requirement" as="map(*)"/>
    <xsl:variable name="outcomes" as="map(*)*" select="
        $documents[empty(?standards) or ?standards = $requirement?uris/@standard] ! f:outcome($requirement, .)"/>
    <xsl:sequence select="map {
        'requirement': $requirement, 'outcomes': $outcomes, 'status': $statuses[. = $outcomes?status][1]}"/>
  </xsl:function>

  <xsl:template name="requirement-row">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="row" as="map(*)" select="."/>
    <xsl:variable name="uris" as="element()+" select="?requirement?uris[@standard = $standards]"/>
    <tr data-requirement="{?requirement?class}/{?requirement?name}" data-status="{?status}">
      <th scope="row">
        <xsl:choose>
          <xsl:when test="count($standards) eq 1">
            <a href="{$uris}">{?requirement?name}</a>
          </xsl:when>
          <xsl:otherwise>
            <xsl:value-of select="?requirement?name"/>
            <small>
              <xsl:for-each select="$uris">
                <a href="{.}">{f:standard-name(@standard)}</a>
                <xsl:text> </xsl:text>
              </xsl:for-each>
            </small>
          </xsl:otherwise>
        </xsl:choose>
      </th>
      <td class="class">{?requirement?class}</td>
      <td>
        <xsl:choose>
          <xsl:when test="$several">
            <xsl:variable name="shares" as="xs:string+" select="
                for $status in $statuses[. = $row?outcomes?status] return translate($status, '-', ' ')
                || ' in ' || f:number(count($row?outcomes[?status = $status]))"/>
            <xsl:value-of select="head($shares)"/>
            <xsl:where-populated>
              <small>{string-join(tail($shares), ', ')}</small>
            </xsl:where-populated>
          </xsl:when>
          <xsl:otherwise>
            <xsl:value-of select="translate(?status, '-', ' ') || ': '[exists($row?outcomes?totals)]"/>
            <xsl:for-each-group select="f:by-gravity(?outcomes?totals)" group-by="?role">
              <xsl:value-of select="if (position() gt 1) then ', ' else ''"/>
              <a href="#{f:anchor($documents, ?id)}">{f:counted(sum(current-group()?count), f:role-noun(?role))}</a>
            </xsl:for-each-group>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:where-populated>
          <small>{distinct-values(?outcomes[?status = $row?status]?reason)}</small>
        </xsl:where-populated>
      </td>
    </tr>
  </xsl:template>

</xsl:stylesheet>
