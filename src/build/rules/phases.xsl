<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the phases from the roles of the patterns. A rule that no phase would run stops the build. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron">

  <xsl:template match="sch:phase" mode="assemble">
    <xsl:variable name="phase" as="element(sch:phase)" select="."/>
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@id, node()" mode="#current"/>
      <xsl:for-each select="../sch:extends ! document(@href)/*/sch:pattern[build:phases-of(.)[. is $phase]]">
        <xsl:element name="active" namespace="{namespace-uri()}">
          <xsl:attribute name="pattern" select="@id"/>
        </xsl:element>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>

  <!-- The ISO grammar of 2006 has no such attribute. -->
  <xsl:template match="sch:pattern/@role" mode="assemble"/>

  <xsl:function name="build:phases-of" as="element(sch:phase)+">
    <xsl:param name="pattern" as="element(sch:pattern)"/>
    <xsl:variable name="phases" as="element(sch:phase)*"
        select="$source-schema/sch:phase[tokenize(@roles) = $pattern/@role]"/>
    <xsl:variable name="misfits" as="element(sch:assert)*"
        select="$pattern//sch:assert[(@role = 'warning') eq ends-with($pattern/@role, 'requirement')]"/>
    <xsl:sequence select="
        if (empty($phases))
        then error((), 'The pattern ' || $pattern/@id || ' is in no phase; give it one of these roles: '
                       || string-join(distinct-values($source-schema/sch:phase/tokenize(@roles)), ', '))
        else if ($misfits)
        then error((), $misfits[1]/@id || ' has the role ' || $misfits[1]/@role || ', which does not fit the role '
                       || $pattern/@role || ' of its pattern; move it to another')
        else $phases"/>
  </xsl:function>

</xsl:stylesheet>
