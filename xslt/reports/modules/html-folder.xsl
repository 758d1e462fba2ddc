<?xml version="1.0" encoding="UTF-8"?>
<!-- The parts of the page that only a report on several documents has. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal">

  <xsl:template name="findings-by-rule">
    <xsl:variable name="sums" as="map(*)*">
      <xsl:for-each-group select="$documents?totals?*" group-by="?id, ?role" composite="yes">
        <xsl:sequence select="map {
            'id': ?id, 'role': ?role, 'count': sum(current-group()?count), 'documents': count(current-group())}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="exists($sums)">
      <section id="findings">
        <h2>What to fix first</h2>
        <xsl:call-template name="filter"/>
        <table class="sums">
          <thead>
            <tr><th>Rule</th><th class="number">Total</th><th class="number">Documents</th></tr>
          </thead>
          <tbody>
            <xsl:for-each select="$sums">
              <xsl:sort select="index-of($roles, ?role)"/>
              <xsl:sort select="?count" order="descending"/>
              <xsl:sort select="?id"/>
              <tr data-role="{?role}">
                <th scope="row">
                  <xsl:sequence select="f:badge(?role, f:role-noun(?role))"/>
                  <xsl:text> </xsl:text>
                  <code>{f:printable(?id)}</code>
                </th>
                <td class="number">{f:number(?count)}</td>
                <td class="number">{f:number(?documents)}</td>
              </tr>
              <tr class="first" data-role="{?role}">
                <td colspan="3"><xsl:call-template name="first-case"/></td>
              </tr>
            </xsl:for-each>
          </tbody>
        </table>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template name="first-case">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="sum" as="map(*)" select="."/>
    <xsl:for-each select="$documents[?totals($sum?id)[?role = $sum?role]?listed gt 0][1]">
      <xsl:variable name="finding" as="element()" select="f:findings(?read())[f:id(.) = $sum?id][1]"/>
      <p>{f:message($finding)}</p>
      <p class="place">
        <a href="#d{?position}">{f:file-name(.)}</a>
        <xsl:value-of select="f:coordinate($finding, 'line') ! (', line ' || .)"/>
      </p>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="document-list">
    <section id="documents">
      <h2>Documents</h2>
      <xsl:if test="$documents-shown gt 0 and count($documents) gt $documents-shown">
        <p class="aside">The first {f:number($documents-shown)} are shown in full; the rest have their totals.</p>
      </xsl:if>
      <xsl:for-each select="$documents">
        <xsl:sort select="index-of(('invalid', 'unchecked', 'valid'), ?verdict)"/>
        <xsl:sort select="f:count(., 'warning') eq 0 and ?verdict = 'valid'"/>
        <details class="document" id="d{?position}">
          <summary>
            <xsl:sequence select="f:badge(?verdict, ?verdict)"/>
            <span class="name">{f:file-name(.)}</span>
            <span class="total">{f:tally(.)}</span>
          </summary>
          <p class="aside">{f:coverage(.)}</p>
          <xsl:choose>
            <xsl:when test="$documents-shown eq 0 or position() le $documents-shown">
              <xsl:call-template name="findings-and-series"/>
            </xsl:when>
            <xsl:otherwise>
              <xsl:for-each select="f:by-gravity(?totals?*)">
                <p data-role="{?role}"><code>{f:printable(?id)}</code>: {f:counted(?count, f:role-noun(?role))}</p>
              </xsl:for-each>
            </xsl:otherwise>
          </xsl:choose>
        </details>
      </xsl:for-each>
    </section>
  </xsl:template>

</xsl:stylesheet>
