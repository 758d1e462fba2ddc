<?xml version="1.0" encoding="UTF-8"?>
<!-- Adapts SchXslt2's output. Rules are found by name, the phase is chosen at run time, and the report says what was
     checked. The caller's f:admit may refuse a finding before its message is computed, and f:locate places it. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:out="urn:tsmlcheck:build:xslt"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:mode name="tune" on-no-match="shallow-copy"/>

  <xsl:key name="rules-by-last-step" match="xsl:template[.//svrl:failed-assert]"
      use="build:alternatives(@match) ! build:last-step(.)"/>

  <xsl:template match="xsl:stylesheet" mode="tune">
    <xsl:copy>
      <!-- Declared here once: Saxon is slow to read a stylesheet that declares namespaces on many elements. -->
      <xsl:namespace name="xsl" select="namespace-uri()"/>
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="exclude-result-prefixes" select="'#all'"/>
      <out:output indent="yes"/>
      <out:param name="phase" as="xs:string" select="'{$schema/*/@defaultPhase}'"/>
      <out:param name="f:admit" as="function(*)?" select="()"/>
      <out:param name="f:locate" as="function(*)" select="f:location#1"/>
      <out:variable name="f:rules-and-ids" as="xs:string"
          select="'{distinct-values($catalogue//topic/finding/@id ! (substring-before(., '.'), string()))}'"/>
      <xsl:sequence select="build:assembled(doc('listing.xsl')/*/*)"/>
      <!-- For Java. It could call a public function, but in a Turkish locale Saxon cannot read the word "public". -->
      <xsl:for-each select="'f:parts', 'f:term-links'">
        <out:template name="{.}" as="element()*">
          <out:sequence select="{.}()"/>
        </out:template>
      </xsl:for-each>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="svrl:schematron-output" mode="tune">
    <xsl:variable name="phases" as="xs:string+" select="$schema/*/sch:phase/@id"/>
    <out:if test="not($phase = {build:literals($phases)})">
      <out:sequence select="error(xs:QName('f:phase'), 'There is no phase &quot;' || $phase
          || '&quot;; use one of: {string-join($phases, ', ')}.')"/>
    </out:if>
    <svrl:schematron-output title="{$schema/*/sch:title}" phase="{{$phase}}">
      <out:variable name="f:notes" as="array(*)*">
        <out:if test="$f:is-selective">
          <xsl:apply-templates select="xsl:try/xsl:apply-templates" mode="#current"/>
        </out:if>
      </out:variable>
      <svrl:text>
        <out:sequence select="if ($f:is-selective) then f:summary-with-totals($f:notes) else f:summary()"/>
      </svrl:text>
      <svrl:active-pattern id="tsmlcheck"/>
      <svrl:fired-rule context="/"/>
      <out:sequence select="f:listed-findings($f:notes)"/>
      <out:if test="not($f:is-selective)">
        <xsl:apply-templates select="xsl:try/xsl:apply-templates" mode="#current"/>
      </out:if>
    </svrl:schematron-output>
  </xsl:template>

  <!-- The rules may give notes in place of findings. -->
  <xsl:template match="xsl:template[ends-with(@mode, '}validate')]/@as" mode="tune"/>

  <!-- Two flat passes cost less than a recursive walk, and no rule has text as its context. -->
  <xsl:template match="xsl:template[@priority = '-10']" mode="tune">
    <out:template match="/ | * | @*" mode="{@mode}" priority="-10"/>
  </xsl:template>

  <xsl:template match="xsl:apply-templates[@select = 'root()']" mode="tune">
    <xsl:variable name="mode" as="xs:string" select="@mode"/>
    <xsl:for-each select="'.', 'descendant::*', 'descendant::* ! @*'">
      <out:apply-templates select="{.}" mode="{$mode}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- Saxon tries a union pattern on every node, but finds a single name in a hash table. So a rule becomes one
       template for each alternative of its context, and they share its body. -->
  <xsl:template match="xsl:template[.//svrl:failed-assert]" mode="tune">
    <xsl:variable name="rule" as="element()" select="."/>
    <xsl:variable name="name" as="xs:string" select="'f:rule-' || @priority"/>
    <xsl:variable name="pattern" as="xs:string" select="build:pattern-id(.)"/>
    <xsl:variable name="phases" as="xs:string*" select="$schema/*/sch:phase[sch:active/@pattern = $pattern]/@id"/>
    <xsl:for-each select="build:alternatives(@match)">
      <xsl:variable name="step" as="xs:string" select="build:last-step(.)"/>
      <xsl:variable name="rivals" as="element()+" select="key('rules-by-last-step', $step, root($rule))"/>
      <!-- Only one rule of a pattern may fire on a node. Where no two can, there is less for Saxon to compile. -->
      <xsl:variable name="tracks-fired" as="xs:boolean" select="
          count(distinct-values($rivals ! build:pattern-id(.)))
          lt count($rivals ! build:alternatives(@match)[build:last-step(.) = $step])"/>
      <out:template match="{build:in-phases(., $phases)}" mode="{$rule/@mode}"
          priority="{$rule/@priority}.{format-integer(position(), '000')}">
        <xsl:choose>
          <xsl:when test="$tracks-fired">
            <out:param name="fired"/>
            <out:sequence select="{$name}(.[not($fired = '{$pattern}')], ())"/>
            <out:next-match>
              <out:with-param name="fired" select="$fired, '{$pattern}'"/>
            </out:next-match>
          </xsl:when>
          <xsl:otherwise>
            <out:sequence select="{$name}(., ())"/>
            <xsl:if test="$rivals[number(@priority) lt number($rule/@priority)]">
              <out:next-match/>
            </xsl:if>
          </xsl:otherwise>
        </xsl:choose>
      </out:template>
    </xsl:for-each>
    <out:function name="{$name}">
      <out:param name="context" as="node()?"/>
      <out:param name="f:wanted" as="xs:string?"/>
      <xsl:variable name="in-phase" as="xs:string?"
          select="('[$phase = ' || build:literals($phases) || ']')[$schema/*/sch:phase[not(@id = $phases)]]"/>
      <out:for-each select="if ($f:wanted) then $context
          else $context{$in-phase} ! ({.//xsl:otherwise/xsl:for-each/@select})">
        <xsl:apply-templates select=".//xsl:otherwise/xsl:for-each/(* except xsl:variable[@name = 'suggestion'])"
            mode="#current"/>
      </out:for-each>
    </out:function>
  </xsl:template>

  <xsl:template match="xsl:function | xsl:function//xsl:*" mode="tune" priority="-0.25">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- Severity thresholds are not used: @role carries the severity. -->
  <xsl:template match="xsl:function[ends-with(@name, '-severity')]" mode="tune"/>

  <xsl:template match="xsl:choose[xsl:when/xsl:if/xsl:variable/svrl:failed-assert]" mode="tune">
    <xsl:variable name="finding" as="element()" select="xsl:when/xsl:if/xsl:variable/svrl:failed-assert"/>
    <xsl:variable name="fault" as="xs:string"
        select="string-join((($finding/@id, $finding/@role) ! build:literals(.), '.', '$f:wanted'), ', ')"/>
    <out:if test="{xsl:when/xsl:if/@test}">
      <out:choose>
        <out:when test="f:is-due({$fault})">
          <!-- No test depends on a suggestion, so it waits until its finding is admitted. -->
          <xsl:copy-of select="../xsl:variable[@name = 'suggestion'][$finding//@select[contains(., '$suggestion')]]"/>
          <svrl:failed-assert location="{{$f:locate(.)}}">
            <xsl:copy-of select="$finding/(@id, @role, @test)"/>
            <xsl:apply-templates select="$finding/svrl:*" mode="#current"/>
          </svrl:failed-assert>
        </out:when>
        <out:otherwise>
          <out:sequence select="f:note({$fault}, f:rule-{ancestor::xsl:template/@priority}#2)"/>
        </out:otherwise>
      </out:choose>
    </out:if>
  </xsl:template>

  <xsl:template match="svrl:property-reference[@role = 'suggestion']" mode="tune">
    <out:if test="exists($suggestion)">
      <xsl:next-match/>
    </out:if>
  </xsl:template>

  <xsl:template match="svrl:property-reference/@property" mode="tune">
    <xsl:attribute name="property" select="../@role"/>
  </xsl:template>

  <!-- The requirement property says it for the right standard. -->
  <xsl:template match="svrl:text/@see" mode="tune"/>

  <xsl:template match="svrl:text/xsl:for-each[@select = '.[1]']" mode="tune">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <!-- Stylesheet white space is stripped, and the space between two values in a message is not to be. -->
  <xsl:template match="svrl:text/text()[not(normalize-space())]" mode="tune">
    <out:text>
      <xsl:value-of select="."/>
    </out:text>
  </xsl:template>

  <xsl:function name="build:pattern-id" as="xs:string">
    <xsl:param name="rule" as="element(xsl:template)"/>
    <xsl:sequence select="($rule//svrl:failed-assert)[1]/@patternId"/>
  </xsl:function>

  <!-- The name that a context ends in. Contexts that end in different names never match the same node. -->
  <xsl:function name="build:last-step" as="xs:string">
    <xsl:param name="context" as="xs:string"/>
    <xsl:variable name="step" as="xs:string" select="replace($context, '^.*/(.)', '$1')"/>
    <xsl:sequence select="
        if (contains($context, '[')) then build:last-step(replace($context, '\[[^\[\]]*\]', ''))
        else if (matches($step, '^(/|@?[\w-]+(:[\w-]+)?)$')) then $step
        else error((), 'A context must end in a name, and this one does not: ' || $context)"/>
  </xsl:function>

  <!-- Spares a default run the predicates of a rule that it leaves out. -->
  <xsl:function name="build:in-phases" as="xs:string">
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="phases" as="xs:string*"/>
    <xsl:sequence select="if ($phases = $schema/*/@defaultPhase) then $pattern
        else replace($pattern, '^([^\[]+)', '$1[\$phase = ' || build:literals($phases) || ']')"/>
  </xsl:function>

  <xsl:function name="build:literals" as="xs:string">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:sequence select="'(' || string-join($words ! (&quot;'&quot; || . || &quot;'&quot;), ', ') || ')'"/>
  </xsl:function>

</xsl:stylesheet>
