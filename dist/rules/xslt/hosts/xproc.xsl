<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks many documents in one transformation, because p:xslt would compile the rules again for each. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:host="urn:tsmlcheck:internal:host"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:include href="outcome.xsl"/>

  <xsl:param name="documents" as="document-node()*" required="yes"/>

  <xsl:template name="check">
    <outcomes>
      <xsl:for-each select="$documents">
        <xsl:variable name="report" as="element()" select="host:check(.)"/>
        <outcome document="{base-uri()}">
          <xsl:if test="host:fails($report)">
            <xsl:attribute name="failure" select="host:log($report, string(base-uri()))"/>
          </xsl:if>
          <xsl:sequence select="$report"/>
        </outcome>
      </xsl:for-each>
    </outcomes>
  </xsl:template>

</xsl:stylesheet>
