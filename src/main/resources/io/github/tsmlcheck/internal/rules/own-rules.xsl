<?xml version="1.0" encoding="UTF-8"?>
<!-- Adapts a user's Schematron, as SchXslt2 has compiled it, to hand each finding and its node to OwnRules.java in
     place of writing SVRL. A finding beyond the cap is never worded, and none is located with fn:path. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:out="urn:tsmlcheck:build:xslt"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:param name="file-stem" as="xs:string" required="yes"/>
  <xsl:param name="xpath-1" as="xs:boolean" required="yes"/>
  <xsl:param name="our-rules" as="xs:string*" required="yes"/>

  <xsl:variable name="findings" as="element()*" select="//(svrl:failed-assert | svrl:successful-report)"/>

  <xsl:template match="/xsl:stylesheet">
    <xsl:if test="empty($findings)">
      <xsl:sequence select="error((), 'it has no assert or report in an active pattern, so it would pass anything.')"/>
    </xsl:if>
    <xsl:copy>
      <!-- The ISO skeleton, and so oXygen, declares these prefixes and variables unasked. -->
      <xsl:for-each select="('xs', 'xsd')[not(. = in-scope-prefixes(current()))]">
        <xsl:namespace name="{.}" select="'http://www.w3.org/2001/XMLSchema'"/>
      </xsl:for-each>
      <xsl:copy-of select="@*"/>
      <xsl:if test="$xpath-1">
        <xsl:attribute name="version" select="'1.0'"/>
      </xsl:if>
      <xsl:variable name="declarations" as="node()*">
        <xsl:apply-templates/>
      </xsl:variable>
      <xsl:sequence select="$declarations"/>
      <xsl:for-each select="('document-uri', 'archiveDirParameter', 'archiveNameParameter', 'fileDirParameter',
          'fileNameParameter')[not(. = $declarations/(self::xsl:param, self::xsl:variable)/@name)]">
        <xsl:if test="$declarations//@*[contains(., '$' || current())]">
          <out:variable name="{.}" select="string({if (. = 'document-uri') then 'document-uri(/)' else '()'})"/>
        </xsl:if>
      </xsl:for-each>
      <out:param name="Q{{urn:tsmlcheck:internal}}admit" as="function(*)" required="yes"/>
      <out:param name="Q{{urn:tsmlcheck:internal}}list" as="function(*)" required="yes"/>
    </xsl:copy>
  </xsl:template>

  <!-- What own-rules-source.xsl has packed. -->
  <xsl:template match="xsl:element[@namespace = 'urn:tsmlcheck:internal']">
    <xsl:sequence select="parse-xml(.)/*"/>
  </xsl:template>

  <xsl:template match="(xsl:param | xsl:variable)[xsl:element/@namespace = 'urn:tsmlcheck:internal']">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- A value in a message is that of the rule's context, whatever the subject is. -->
  <xsl:template match="svrl:text//xsl:for-each">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- Only the first rule of a pattern that matches a node may fire, so a suppressed one passes on what has fired. -->
  <xsl:template match="xsl:when[svrl:suppressed-rule]/xsl:next-match">
    <xsl:variable name="fired" as="xs:string" select="ancestor::xsl:template/xsl:param/@name"/>
    <out:next-match>
      <out:with-param name="{$fired}" select="${$fired}"/>
    </out:next-match>
  </xsl:template>

  <xsl:template match="svrl:fired-rule | svrl:suppressed-rule | xsl:variable[ends-with(@name, '}severity')]"/>

  <!-- A dynamic error reaches Java as it is. -->
  <xsl:template match="xsl:try[xsl:catch/svrl:error]">
    <xsl:apply-templates select="* except xsl:catch"/>
  </xsl:template>

  <xsl:template match="xsl:choose[xsl:when/xsl:if/xsl:variable/(svrl:failed-assert | svrl:successful-report)]">
    <xsl:variable name="finding" as="element()" select="xsl:when/xsl:if/xsl:variable/svrl:*"/>
    <xsl:variable name="rule" as="element()?" select="ancestor::xsl:template//svrl:fired-rule"/>
    <xsl:variable name="path" as="xs:string" select="($finding//xsl:attribute[@name = 'location'])[1]/@select"/>
    <xsl:variable name="subject" as="xs:string"
        select="if (ends-with($path, '}rule-context)')) then '.' else substring-after($path, 'path')"/>
    <!-- The test of an assert may be a sequence with commas. -->
    <out:if test="{xsl:when/xsl:if/@test ! (if ($finding/self::svrl:failed-assert) then 'not(' || substring(., 4) || ')'
        else .)}">
      <out:variable name="Q{{urn:tsmlcheck:internal}}finding" as="element()">
        <finding id="{f:id($finding)}" test="{$finding/@test}" see="{$finding/svrl:text/@see}"
            roles="{$finding/@severity, $finding/@role, $finding/@flag, $rule/@role, $rule/@flag}"/>
      </out:variable>
      <out:variable name="Q{{urn:tsmlcheck:internal}}node" select="({$subject}, .)[1]"/>
      <out:if test="$Q{{urn:tsmlcheck:internal}}admit($Q{{urn:tsmlcheck:internal}}finding, $Q{{urn:tsmlcheck:internal}}node)">
        <out:variable name="Q{{urn:tsmlcheck:internal}}words" as="element()">
          <words>
            <xsl:apply-templates select="$finding/svrl:*"/>
          </words>
        </out:variable>
        <out:sequence select="$Q{{urn:tsmlcheck:internal}}list($Q{{urn:tsmlcheck:internal}}finding,
            $Q{{urn:tsmlcheck:internal}}node, $Q{{urn:tsmlcheck:internal}}words)"/>
      </out:if>
    </out:if>
  </xsl:template>

  <!-- Stylesheet white space is stripped, and the space between two values in a message is not to be. -->
  <xsl:template match="svrl:text//text()[not(normalize-space())][parent::svrl:*]">
    <out:text>
      <xsl:value-of select="."/>
    </out:text>
  </xsl:template>

  <!-- Without an id of its own, an assertion is numbered within its rule or pattern, if that has an id, or its file. -->
  <xsl:function name="f:id" as="xs:string">
    <xsl:param name="finding" as="element()"/>
    <xsl:variable name="owner" as="xs:string" select="f:owner($finding)"/>
    <xsl:variable name="id" as="xs:string" select="if (normalize-space($finding/@id)) then normalize-space($finding/@id)
        else $owner || '.' || count($findings[. &lt;&lt; $finding][f:owner(.) = $owner]) + 1"/>
    <!-- Reports judge conformance by the name of a rule. -->
    <xsl:sequence select="'own-'[substring-before($id || '.', '.') = $our-rules] || $id"/>
  </xsl:function>

  <xsl:function name="f:owner" as="xs:string">
    <xsl:param name="finding" as="element()"/>
    <xsl:sequence select="($finding/@ruleId, $finding/@patternId, $finding/@groupId, $file-stem)[1]"/>
  </xsl:function>

</xsl:stylesheet>
