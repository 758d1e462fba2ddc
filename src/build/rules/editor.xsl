<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes tsmlcheck-editor.sch. The ISO skeleton walks the document twice for each pattern, and cannot count. So the
     patterns become functions, which find their nodes by name and word the first findings of each id. One pattern for
     each phase then reports those. Under its default options the skeleton copies functions and keys, and no other XSLT. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns="http://purl.oclc.org/dsdl/schematron"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:out="urn:tsmlcheck:build:xslt"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:sqf="http://www.schematron-quickfix.com/validator/process"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="editor" on-no-match="shallow-copy"/>

  <xsl:template match="sch:schema" mode="editor">
    <xsl:copy>
      <xsl:apply-templates select="@*, sch:title, sch:ns, sch:p, sch:let" mode="portable"/>
      <let name="all-attributes" value="/descendant::* ! @*"/>
      <xsl:for-each select="sch:phase">
        <xsl:variable name="calls" as="xs:string+" select="sch:active ! ('f:pattern-' || @pattern || '(/)')"/>
        <let name="findings-{@id}" value="f:findings-by-place(({string-join($calls, ', ')}))"/>
      </xsl:for-each>
      <xsl:apply-templates select="xsl:key | xsl:function" mode="portable"/>
      <xsl:apply-templates select="build:assembled(doc('editor-functions.xsl')/*/xsl:function)" mode="portable"/>
      <xsl:apply-templates select="sch:pattern, sch:pattern/sch:rule" mode="#current"/>
      <xsl:call-template name="build:location-templates"/>
      <xsl:for-each select="sch:phase">
        <phase id="{@id}">
          <xsl:copy-of select="sch:p"/>
          <active pattern="phase-{@id}"/>
        </phase>
      </xsl:for-each>
      <xsl:apply-templates select="sch:phase" mode="#current"/>
      <xsl:apply-templates select="sch:properties" mode="portable"/>
      <sqf:fixes>
        <xsl:for-each select="sch:pattern/sch:rule/sch:assert">
          <xsl:apply-templates select="/*/sqf:fixes/sqf:fix[@id = tokenize(current()/@sqf:fix)]" mode="#current">
            <xsl:with-param name="id" as="xs:string" select="@id" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:for-each>
      </sqf:fixes>
    </xsl:copy>
  </xsl:template>

  <!-- The findings to list. A node that an earlier rule of the pattern matches is not for a later one. -->
  <xsl:template match="sch:pattern" mode="editor">
    <out:function name="f:pattern-{@id}" as="map(*)*" version="3.0">
      <out:param name="document" as="document-node()"/>
      <xsl:for-each select="sch:rule">
        <xsl:variable name="steps" as="xs:string+" select="build:last-steps(.)"/>
        <xsl:variable name="nodes" as="xs:string" select="string-join(
            (., preceding-sibling::sch:rule[build:last-steps(.) = $steps]) ! ('$' || build:rule-name(.)), ' except ')"/>
        <out:variable name="{build:rule-name(.)}" as="node()*"
            select="{string-join(build:alternatives(@context) ! build:selection(.), ' | ')}"/>
        <out:sequence
            select="f:first-findings(({$nodes}){@visit-each ! (' ! (' || . || ')')}, f:{build:rule-name(.)}#2)"/>
      </xsl:for-each>
    </out:function>
  </xsl:template>

  <xsl:function name="build:rule-name" as="xs:string">
    <xsl:param name="rule" as="element(sch:rule)"/>
    <xsl:sequence select="'rule-' || $rule/../@id || '-' || count($rule/(., preceding-sibling::sch:rule))"/>
  </xsl:function>

  <xsl:function name="build:last-steps" as="xs:string+">
    <xsl:param name="rule" as="element(sch:rule)"/>
    <xsl:sequence select="build:alternatives($rule/@context) ! build:last-step(.)"/>
  </xsl:function>

  <!-- An expression for the nodes that one alternative of a context matches. -->
  <xsl:function name="build:selection" as="xs:string">
    <xsl:param name="context" as="xs:string"/>
    <xsl:sequence select="
        if ($context = '/') then '$document'
        else if (starts-with($context, '/')) then '$document' || $context
        else if (starts-with($context, '@'))
        then replace($context, '^@([\w:-]+)', '\$all-attributes[. instance of attribute($1)]')
        else '$document//' || $context"/>
  </xsl:function>

  <!-- Without an id: the ids of the assertions that a node fails. With one: the words of that finding. -->
  <xsl:template match="sch:rule" mode="editor">
    <out:function name="f:{build:rule-name(.)}" as="item()*" version="3.0">
      <out:param name="f:node" as="node()"/>
      <out:param name="f:id" as="xs:string?"/>
      <out:for-each select="$f:node">
        <xsl:apply-templates select="sch:let[@name ne 'suggestion']" mode="#current"/>
        <out:choose>
          <out:when test="empty($f:id)">
            <xsl:for-each select="sch:assert">
              <out:sequence select="if ({@test}) then () else '{@id}'"/>
            </xsl:for-each>
          </out:when>
          <xsl:apply-templates select="sch:assert" mode="#current"/>
        </out:choose>
      </out:for-each>
    </out:function>
  </xsl:template>

  <xsl:template match="sch:let" mode="editor">
    <out:variable name="{@name}" select="{@value}">
      <xsl:copy-of select="@as"/>
    </out:variable>
  </xsl:template>

  <xsl:template match="sch:assert" mode="editor">
    <xsl:variable name="suggestion" as="element()?" select="../sch:let[@name = 'suggestion']
        [current()/(@sqf:fix or */@select[contains(., '$suggestion')])]"/>
    <out:when test="$f:id eq '{@id}'">
      <xsl:apply-templates select="$suggestion" mode="#current"/>
      <out:variable name="f:message" as="text()">
        <out:value-of>
          <xsl:apply-templates mode="#current"/>
        </out:value-of>
      </out:variable>
      <out:sequence select="map {{'message': string($f:message){$suggestion ! &quot;, 'suggestion': $suggestion&quot;}}}"/>
    </out:when>
  </xsl:template>

  <xsl:template match="sch:assert/text()" mode="editor">
    <out:text>
      <xsl:value-of select="."/>
    </out:text>
  </xsl:template>

  <xsl:template match="sch:value-of" mode="editor">
    <out:value-of select="{@select}"/>
  </xsl:template>

  <xsl:template match="sch:phase" mode="editor">
    <xsl:variable name="has-findings" as="xs:string"
        select="'[map:size($findings-' || @id || ') gt 0][map:contains($findings-' || @id || ', generate-id())]'"/>
    <pattern id="phase-{@id}">
      <xsl:if test="position() = 1">
        <rule abstract="true" id="findings">
          <xsl:apply-templates select="../sch:pattern/sch:rule/sch:assert" mode="editor-report"/>
        </rule>
      </xsl:if>
      <rule context="*{$has-findings} | @*{$has-findings}">
        <let name="found" value="$findings-{@id}(generate-id())"/>
        <extends rule="findings"/>
      </rule>
    </pattern>
  </xsl:template>

  <xsl:template match="sch:assert" mode="editor-report">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="portable"/>
      <xsl:attribute name="test" expand-text="yes">empty($found('{@id}'))</xsl:attribute>
      <xsl:for-each select="@sqf:fix">
        <xsl:attribute name="sqf:fix" select="tokenize(.) ! (current()/../@id || '.' || .)"/>
      </xsl:for-each>
      <value-of select="$found('{@id}')?message"/>
    </xsl:copy>
  </xsl:template>

  <!-- Each assertion has its own copy of a Quick Fix, which starts from the node and the suggestion of its finding. -->
  <xsl:template match="sqf:fix/@id" mode="editor" priority="1">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:attribute name="id" select="$id || '.' || ."/>
  </xsl:template>

  <xsl:template match="sqf:*/@*" mode="editor">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:variable name="finding" as="xs:string" select="'$found' || build:literals($id)"/>
    <xsl:variable name="value" as="xs:string" select="replace(., '\$suggestion', '\' || $finding || '?suggestion')"/>
    <xsl:attribute name="{name()}" select="if (name() = 'match') then $finding || '?node/(' || $value || ')' else $value"/>
  </xsl:template>

</xsl:stylesheet>
