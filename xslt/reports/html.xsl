<?xml version="1.0" encoding="UTF-8"?>
<!-- SVRL to one self-contained page. The parameters are in docs/reports.md. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="modules/conformance.xsl"/>
  <xsl:include href="modules/html-conformance.xsl"/>
  <xsl:include href="modules/html-excerpt.xsl"/>
  <xsl:include href="modules/html-findings.xsl"/>
  <xsl:include href="modules/html-folder.xsl"/>
  <xsl:include href="modules/html-plot.xsl"/>
  <xsl:include href="modules/plot-data.xsl"/>
  <xsl:include href="modules/svrl.xsl"/>

  <xsl:param name="document" as="xs:anyAtomicType?" select="()"/>
  <xsl:param name="title" as="xs:anyAtomicType?" select="()"/>
  <xsl:param name="max-per-rule" as="xs:anyAtomicType" select="if ($several) then 3 else 100"/>
  <xsl:param name="max-documents" as="xs:anyAtomicType" select="200"/>

  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no" include-content-type="no"/>

  <xsl:variable name="f:source" as="document-node()?" select="string($document)[.] ! doc(.)"/>
  <xsl:variable name="several" as="xs:boolean" select="count($documents) gt 1"/>
  <xsl:variable name="standards" as="xs:string*" select="distinct-values($documents?standards)"/>
  <xsl:variable name="findings-shown" as="xs:integer" select="f:limit('max-per-rule', $max-per-rule)"/>
  <xsl:variable name="documents-shown" as="xs:integer" select="f:limit('max-documents', $max-documents)"/>

  <xsl:template match="/" name="xsl:initial-template">
    <xsl:variable name="verdict" as="xs:string" select="('invalid', 'unchecked', 'valid')[. = $documents?verdict][1]"/>
    <xsl:variable name="subject" as="xs:string" select="(f:printable(string($title))[.],
        if ($several) then f:counted(count($documents), 'document') else f:file-name($documents))[1]"/>
    <xsl:variable name="content" as="element()+">
      <xsl:choose>
        <xsl:when test="$several">
          <xsl:call-template name="findings-by-rule"/>
          <xsl:call-template name="conformance"/>
          <xsl:call-template name="document-list"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="conformance"/>
          <xsl:for-each select="$documents">
            <xsl:call-template name="findings-and-series"/>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <html lang="en">
      <head>
        <meta charset="UTF-8"/>
        <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="referrer" content="no-referrer"/>
        <!-- Without this a browser asks the server for an icon. -->
        <link rel="icon" href="data:,"/>
        <title>{$subject}: {f:headline($verdict)} – tsmlcheck</title>
        <style>{unparsed-text('report.css', 'UTF-8')}</style>
      </head>
      <body>
        <xsl:call-template name="plot-symbols"/>
        <header class="verdict {$verdict}">
          <h1>
            <span class="sign" aria-hidden="true">{$signs($verdict)}</span>
            <span id="verdict">{f:headline($verdict)}</span>
            <xsl:text> </xsl:text>
            <span class="name">{$subject}</span>
          </h1>
          <p class="tally">{f:tally($documents)}</p>
          <p>{f:coverage($documents)}</p>
          <xsl:where-populated>
            <p>{f:reservations()}</p>
          </xsl:where-populated>
          <nav>
            <xsl:for-each select="$content[self::section][last() gt 1]">
              <a href="#{@id}">{string(h2)}</a>
            </xsl:for-each>
          </nav>
        </header>
        <main>
          <xsl:sequence select="$content"/>
        </main>
        <footer>Made by tsmlcheck, a validator for OGC TimeseriesML and WaterML 2.0.</footer>
      </body>
    </html>
  </xsl:template>

  <!-- Every state has a sign and a word as well as a colour. -->
  <xsl:variable name="signs" as="map(xs:string, xs:string)" select="map:merge((
      ('valid', 'passed') ! map:entry(., '✓'), ('invalid', 'failed', 'error') ! map:entry(., '✕'),
      ('warning', 'not-followed') ! map:entry(., '!'), ('unchecked', 'not-checked') ! map:entry(., '?'),
      map {'info': 'i', 'regraded': '±', 'not-applicable': '–'}))"/>

  <xsl:function name="f:badge" as="element()">
    <xsl:param name="state" as="xs:string"/>
    <xsl:param name="word" as="xs:string"/>
    <span class="badge {$state}"><span class="sign" aria-hidden="true">{$signs($state)}</span>{$word}</span>
  </xsl:function>

  <xsl:function name="f:headline" as="xs:string">
    <xsl:param name="verdict" as="xs:string"/>
    <xsl:sequence select="
        if (not($several)) then map {'valid': 'Valid', 'invalid': 'Invalid', 'unchecked': 'Unchecked'}($verdict)
        else if ($verdict = 'valid') then 'All valid'
        else string-join(for $word in ('invalid', 'unchecked', 'valid')[. = $documents?verdict]
                         return f:number(count($documents[?verdict = $word])) || ' ' || $word, ', ')"/>
  </xsl:function>

  <xsl:function name="f:file-name" as="xs:string">
    <xsl:param name="checked" as="map(*)"/>
    <xsl:sequence select="if ($checked?name = '-') then 'standard input' else f:printable($checked?name)"/>
  </xsl:function>

  <xsl:function name="f:tally" as="xs:string">
    <xsl:param name="of" as="map(*)*"/>
    <xsl:sequence select="
        (string-join($roles[f:count($of, .) gt 0] ! f:counted(f:count($of, .), f:role-noun(.)), ', ')[.],
        'No findings')[1]"/>
  </xsl:function>

  <xsl:function name="f:coverage" as="xs:string">
    <xsl:param name="of" as="map(*)*"/>
    <xsl:variable name="names" as="xs:string*" select="sort(distinct-values($of?standards) ! f:standard-name(.))"/>
    <xsl:sequence select="
        if (not($of?summarised = true())) then 'This SVRL does not say how much was checked.'
        else if (empty($names)) then 'No series was checked.'
        else 'Checked ' || f:number(sum($of?series)) || ' series, ' || f:counted(sum($of?points), 'point') || ' and '
            || f:counted(sum($of?links), 'link') || ' against ' || f:printable(string-join($names, ', ')) || '.'"/>
  </xsl:function>

  <!-- What was left out belongs beside the verdict. -->
  <xsl:function name="f:reservations" as="xs:string*">
    <xsl:variable name="ignored" as="xs:string*" select="distinct-values($documents?ignored)"/>
    <xsl:variable name="regraded" as="xs:string*" select="distinct-values($documents?regraded) ! f:regrading(.)"/>
    <xsl:sequence select="
        distinct-values($documents?phase[not(. = ('all', 'strict'))]) ! ('Only the phase ' || . || ' ran.'),
        'XML Schema did not run.'[exists($documents[?complete]) and not($documents?schema = true())],
        ('Ignored: ' || f:printable(string-join($ignored, ', ')) || '.')[exists($ignored)],
        ('Regraded: ' || f:printable(string-join($regraded, ', ')) || '.')[exists($regraded)]"/>
  </xsl:function>

</xsl:stylesheet>
