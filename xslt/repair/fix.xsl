<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the repairs that cannot alter a document's meaning, and those that the user's statements make sure. The rules
     say what is at fault; the modules in fix/ choose the findings that have a sure remedy. Run it from the rule bundle,
     which has the compiled rules. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:svrl="http://purl.oclc.org/dsdl/svrl"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:import href="../../tsmlcheck.xsl"/>
  <xsl:include href="edits.xsl"/>
  <xsl:include href="zones.xsl"/>
  <xsl:include href="common/folding.xsl"/>
  <xsl:include href="common/gaps.xsl"/>
  <xsl:include href="common/names.xsl"/>
  <xsl:include href="common/units.xsl"/>
  <xsl:include href="fix/links.xsl"/>
  <xsl:include href="fix/namespaces.xsl"/>
  <xsl:include href="fix/nulls.xsl"/>
  <xsl:include href="fix/remarks.xsl"/>
  <xsl:include href="fix/structure.xsl"/>
  <xsl:include href="fix/times.xsl"/>
  <xsl:include href="fix/units.xsl"/>

  <!-- The parameters assume-zone, assume-time, assume-unit, no-data, terms and titles are declared where they are
       used. -->

  <!-- True in the second run, on a document whose namespaces the first has mended. -->
  <xsl:param name="repair:namespaces-done" as="xs:boolean" select="false()"/>

  <!-- By the id of a finding: a function of its node, id and suggestion that gives edits, and remarks on them. -->
  <xsl:variable name="repair:remedies" as="map(xs:string, function(*))" select="map:merge((
      ('basic-format', 'space-separator', 'offset', 'no-seconds', 'date-only', 'malformed')
        ! map:entry('iso8601-time.' || ., repair:time#3),
      ('point', 'instant') ! map:entry('time-zone.' || ., repair:time#3),
      ('iso8601-time', 'time-zone') ! map:entry(. || '.list-entry', repair:time-list#3),
      ('not-ucum', 'value', 'quantity', 'no-code', 'false-friend') ! map:entry('unit-of-measure.' || ., repair:unit#3),
      map:entry('xlink-valid-local-reference.missing-hash', repair:hash#3)))"/>

  <!-- The parameters of the rules. -->
  <xsl:variable name="phase" as="xs:string" select="'xml-rules'"/>
  <xsl:variable name="f:admit" as="function(*)?"
      select="function($id, $role, $node) {map:contains($repair:remedies, $id)}"/>
  <xsl:variable name="f:locate" as="function(*)" select="generate-id#1"/>

  <!-- Nobody reads the findings here, so two slow parts of their wording are left out. -->
  <xsl:function name="f:requirement" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="see" as="xs:string"/>
    <xsl:sequence select="''"/>
  </xsl:function>

  <xsl:function name="f:time-advice" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="''"/>
  </xsl:function>

  <xsl:key name="repair:findings" match="svrl:failed-assert" use="string(@location)"/>

  <xsl:template match="/">
    <!-- A bad statement is refused even if nothing needs it. -->
    <xsl:sequence select="repair:check-stated-times(), repair:check-stated-units(), repair:check-stated-gaps(),
        repair:check-stated-links()"/>
    <xsl:variable name="namespaces" as="map(*)?" select="if ($repair:namespaces-done) then ()
        else repair:namespace-plan()"/>
    <xsl:choose>
      <xsl:when test="exists($namespaces) and $repair:plan-only">
        <xsl:sequence select="$namespaces"/>
      </xsl:when>
      <xsl:when test="exists($namespaces)">
        <xsl:for-each select="repair:in-namespaces(., $namespaces?namespaces)">
          <xsl:variable name="plan" as="map(*)" select="repair:second-plan(.)"/>
          <xsl:call-template name="repair:deliver-fixed">
            <xsl:with-param name="plan" select="map:put($plan, 'notes', ($namespaces?notes, $plan?notes))"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="report" as="document-node()">
          <xsl:document>
            <xsl:apply-imports/>
          </xsl:document>
        </xsl:variable>
        <xsl:call-template name="repair:deliver-fixed">
          <xsl:with-param name="plan" select="repair:plan($report)"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="repair:plan" as="map(*)">
    <xsl:param name="report" as="document-node()"/>
    <xsl:variable name="elements" as="element()*" select="f:parts() ! descendant-or-self::*"/>
    <xsl:variable name="nulls" as="map(*)*" select="$all-series ! repair:nulls(.)"/>
    <xsl:variable name="repairs" as="map(*)*" select="
        for $node in $elements ! (.[not(*)], @*)
        return key('repair:findings', generate-id($node), $report) ! $repair:remedies(string(@id))(
          $node, string(@id), svrl:property-reference[@role = 'suggestion'] ! normalize-space()),
        $elements[map:size($repair:stated-units) gt 0] ! repair:stated-unit(.),
        $elements[@xlink:href or @xlink:title] ! repair:link(.),
        f:parts() ! repair:type-prefixes(.),
        $nulls,
        repair:structure($elements, $nulls[?kind = 'addition'])"/>
    <xsl:sequence select="map {
        'edits': ($repairs[?kind = ('text', 'attribute', 'name', 'children')],
          repair:distinct-edits($repairs[?kind = 'prefix'])),
        'notes': repair:folded($repairs[?kind = 'remark']),
        'hints': repair:folded($repairs[?kind = 'hint']),
        'in-scope': exists(f:parts())}"/>
  </xsl:function>

  <!-- The rules know one document in a run, so the mended one needs a run of its own. -->
  <xsl:function name="repair:second-plan" as="map(*)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="transform(map {
        'stylesheet-location': static-base-uri(), 'source-node': $document, 'global-context-item': $document,
        'delivery-format': 'raw',
        'stylesheet-params': map {
          xs:QName('repair:plan-only'): true(), xs:QName('repair:namespaces-done'): true(),
          xs:QName('assume-zone'): $assume-zone, xs:QName('assume-time'): $assume-time,
          xs:QName('assume-unit'): $repair:stated-units, xs:QName('no-data'): $repair:no-data,
          xs:QName('terms'): $repair:stated-terms, xs:QName('titles'): $repair:stated-titles}})?output"/>
  </xsl:function>

  <xsl:template name="repair:deliver-fixed">
    <xsl:context-item as="document-node()" use="required"/>
    <xsl:param name="plan" as="map(*)" required="yes"/>
    <xsl:if test="not($repair:plan-only or $plan?in-scope)">
      <xsl:sequence select="error(xs:QName('repair:nothing-in-scope'),
          name(*) || ' holds nothing of TimeseriesML or WaterML 2.0, so there is nothing to fix;'
          || ' validate it to see why.')"/>
    </xsl:if>
    <xsl:if test="not($repair:plan-only or f:has-ucum-functions())">
      <xsl:message select="'Units are not repaired without the tsmlcheck functions;',
          'put the tsmlcheck jar on the class path, and register them.'"/>
    </xsl:if>
    <xsl:call-template name="repair:deliver">
      <xsl:with-param name="plan" select="$plan"/>
      <xsl:with-param name="verb" select="'fixed'"/>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
