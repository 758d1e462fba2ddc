<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the catalogue as the page docs/rules.md. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="reference" on-no-match="fail"/>

  <xsl:template match="catalogue" mode="reference">
    <xsl:value-of separator="&#10;">
      <xsl:sequence select="
          '# Rule reference', '',
          '&lt;!-- Generated from schematron/. To update: cp target/generated-docs/rules.md docs/ -->', '',
          'An id is `rule.case`, and is permanent. `--ignore` takes either the rule or the whole id. An `error` breaks a',
          'requirement; a `warning` goes against advice or is a likely mistake; an `info` says that a check did not run.',
          'The phase `all` has every id that is not marked otherwise, `requirements` has all but the warnings,',
          '`xml-rules` has the class `xsd-xml-rules`, and `strict` adds `plausibility.*` to `all`.',
          '`tsmlcheck rules RULE` prints the same for one rule.', '',
          'The rules apply to each element of the standards, to each element whose `om:result` holds or links to a',
          'series, to gaugings and sections, and to all that is inside them. What lies around them is not checked.', ''"/>
      <xsl:apply-templates select="topic" mode="#current"/>
      <xsl:sequence select="
          '## The identifiers of the standards', '',
          'Each is given as class and name. A finding has its full URI, in the standard of its document.', '',
          '| Identifier | Standards | Checked by |', '|---|---|---|'"/>
      <xsl:apply-templates select="requirement" mode="#current"/>
      <xsl:sequence select="''"/>
    </xsl:value-of>
  </xsl:template>

  <xsl:template match="topic" mode="reference" as="xs:string+">
    <xsl:sequence select="'## ' || @title, '', p ! (normalize-space(), ''), '| Id | Severity | When |', '|---|---|---|',
        finding ! ('| `' || @id || '` | ' || @role || ' | ' || normalize-space()
                   || @phases[not(contains-token(., 'all'))] ! (' Only in the phase `' || . || '`.') || ' |'), ''"/>
  </xsl:template>

  <xsl:template match="topic[@page]" mode="reference" as="xs:string+">
    <xsl:sequence select="'## ' || @title, '',
        p || ' [This page](' || @page || ') lists the ids `' || substring-before(finding[1]/@id, '.') || '.*`.', ''"/>
  </xsl:template>

  <xsl:template match="requirement" mode="reference" as="xs:string">
    <xsl:variable name="checks" as="xs:string"
        select="if (@includes) then 'All that checks `' || @includes || '`'
                else string-join((@schema[. = 'true'] ! 'XML Schema', tokenize(@ids) ! ('`' || . || '`')), ', ')"/>
    <xsl:sequence select="'| `' || @class || '/' || @name || '` | '
        || (if (count(uri) = 3) then 'WaterML, TimeseriesML' else if (count(uri) = 2) then 'TimeseriesML'
            else 'WaterML' || ' Part 2'[contains(current()/uri, '/part2/')])
        || ' | ' || string-join(($checks[.], note), '. ') || ' |'"/>
  </xsl:template>

</xsl:stylesheet>
