<?xml version="1.0" encoding="UTF-8"?>
<!-- Judges each requirement of the catalogue. It has passed only if its class applied and all its checks ran. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- The element that the requirement "valid" of a class is about. -->
  <xsl:variable name="elements-by-class" as="map(xs:string, xs:string+)" select="map {
      'xsd-timeseries-tvp': ('MeasurementTimeseries', 'CategoricalTimeseries', 'TimeseriesTVP'),
      'xsd-timeseries-dr': 'TimeseriesDomainRange',
      'xsd-collection': 'Collection',
      'xsd-monitoring-feature': 'MonitoringFeature',
      'xsd-monitoring-point': 'MonitoringPoint',
      'xsd-observation-process': ('ObservationProcess', 'GaugingProcess'),
      'xml-collection': 'Collection',
      'xml-conversions': ('ConversionGroup', 'Conversion', 'ConversionTable', 'ConversionEquation'),
      'xml-range-values': ('RangeGroup', 'RangeTable')
    }"/>

  <xsl:variable name="requirements" as="map(*)+">
    <xsl:for-each select="$rules/catalogue/requirement">
      <!-- The findings of Java have no phases, and name their requirement by their rule alone. -->
      <xsl:variable name="checks" as="element()*" select="key('finding', tokenize(@ids), $rules)
          | $rules/catalogue/topic/finding[not(@phases)][f:rule-of(@id) = current()/@name]"/>
      <xsl:variable name="advice" as="xs:boolean"
          select="not(@schema = 'true' or $checks/@role = 'error') and $checks/@role = 'warning'"/>
      <!-- A warning beside a requirement points to a likely mistake; it does not decide the requirement. -->
      <xsl:variable name="deciding" as="element()*" select="$checks[$advice or @role ne 'warning']"/>
      <xsl:sequence select="map {
          'position': position(),
          'class': string(@class),
          'name': string(@name),
          'uris': uri,
          'note': string(note),
          'schema': @schema = 'true',
          'advice': $advice,
          'ids': $checks/@id ! string(),
          'deciding': distinct-values($deciding/@id ! (string(), f:rule-of(.))),
          'phases': ('all', 'strict', ('xml-rules', 'requirements')[
              every $check in $deciding[@phases] satisfies tokenize($check/@phases) = .])
        }"/>
    </xsl:for-each>
  </xsl:variable>

  <xsl:function name="f:requirements-of" as="map(*)*">
    <xsl:param name="standards" as="xs:string*"/>
    <xsl:sequence select="$requirements[?uris/@standard = $standards]"/>
  </xsl:function>

  <!-- The status is failed, not-followed (of a recommendation), regraded, passed, not-checked or not-applicable. -->
  <xsl:function name="f:outcome" as="map(*)">
    <xsl:param name="requirement" as="map(*)"/>
    <xsl:param name="checked" as="map(*)"/>
    <xsl:variable name="totals" as="map(*)*" select="$checked?totals?($requirement?ids)"/>
    <xsl:variable name="schema-failed" as="xs:boolean" select="
        $requirement?name = 'valid' and $elements-by-class($requirement?class) = $checked?schema-faults-in"/>
    <xsl:variable name="regraded" as="xs:string*" select="$checked?regraded[
        substring-before(., '=') = $requirement?ids ! (., f:rule-of(.))
        or ($requirement?schema and f:rule-of(substring-before(., '=')) = 'schema')]"/>
    <xsl:variable name="names" as="xs:string*" select="$regraded ! substring-before(., '=')"/>
    <xsl:choose>
      <xsl:when test="exists($regraded) and not($totals[not((?id, f:rule-of(?id)) = $names)]?role = 'error')
          and (exists($totals) or not(f:is-out-of-scope($requirement, $checked)))">
        <xsl:sequence select="map {
            'status': 'regraded',
            'totals': $totals,
            'reason': 'The profile regrades ' || f:printable(string-join($regraded ! f:regrading(.), ', ')) || '.'}"/>
      </xsl:when>
      <xsl:when test="$totals?role = 'error' or $schema-failed">
        <xsl:sequence select="map {
            'status': 'failed',
            'totals': ($totals, $checked?totals?*[$schema-failed][starts-with(?id, 'schema.')][?role = 'error'])}"/>
      </xsl:when>
      <xsl:when test="$totals?role = 'warning' and $requirement?advice">
        <xsl:sequence select="map {'status': 'not-followed', 'totals': $totals}"/>
      </xsl:when>
      <xsl:when test="empty($totals) and f:is-out-of-scope($requirement, $checked)">
        <xsl:sequence select="map {'status': 'not-applicable'}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="obstacle" as="xs:string?" select="f:obstacle($requirement, $checked, $totals)"/>
        <xsl:sequence select="map {
            'status': if ($obstacle) then 'not-checked' else 'passed',
            'totals': $totals,
            'reason': ($obstacle, 'The form of the links was checked; they were not fetched.'
                [$requirement?name = 'vocabulary-references' and not($checked?links-resolved)])[1]}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A run names the classes of the conceptual models only where it has a check for them. -->
  <xsl:function name="f:is-out-of-scope" as="xs:boolean">
    <xsl:param name="requirement" as="map(*)"/>
    <xsl:param name="checked" as="map(*)"/>
    <xsl:sequence select="$checked?complete and $checked?summarised and not($requirement?class = $checked?classes)
        and (exists($requirement?ids) or not(starts-with($requirement?class, 'uml-'))
             or not($requirement?uris/@standard = $checked?standards))"/>
  </xsl:function>

  <!-- Why a requirement that has no error cannot be called passed. -->
  <xsl:function name="f:obstacle" as="xs:string?">
    <xsl:param name="requirement" as="map(*)"/>
    <xsl:param name="checked" as="map(*)"/>
    <xsl:param name="totals" as="map(*)*"/>
    <xsl:variable name="found" as="map(*)*" select="$checked?totals?*"/>
    <xsl:sequence select="
        if (empty($requirement?ids) and not($requirement?schema))
        then ($requirement?note[.], 'Nothing checks it.')[1]
        else if (not($checked?complete)) then 'The document, or a part of it, could not be checked.'
        else if (not($checked?summarised)) then 'This SVRL does not say which classes applied.'
        else if (not($checked?phase = $requirement?phases)) then 'The phase ' || $checked?phase || ' leaves it out.'
        else if ($checked?ignored = $requirement?deciding) then 'Some or all of its findings were ignored.'
        else if ($totals?role = 'info') then 'A check of it could not run.'
        else if ($requirement?name = ('time-zone', 'time-increasing')
                 and ($found?id, $checked?ignored) ! f:rule-of(.) = 'iso8601-time')
        then 'A malformed time is not checked for its zone or its order.'
        else if ($requirement?class = 'xsd-timeseries-dr' and $requirement?name = 'time-increasing'
                 and ($found?id, $checked?ignored) ! f:rule-of(.) = 'domain-time')
        then 'The times of a domain are not at hand.'
        else if ($requirement?name = 'xlink-valid-local-reference' and $found?id = 'result.missing')
        then 'A result that leads nowhere is reported as a missing result.'
        else if ($requirement?class = 'xml-conversions' and not($requirement?schema)
                 and ($found?id, $checked?ignored) ! f:rule-of(.) = 'conversion-group')
        then 'Some conversions of a group could not be compared.'
        else if ($requirement?ids = ('result.not-gauging', 'geometry-observation.not-geometry')
                 and ($found?id, $checked?ignored) = 'result.remote')
        then 'A result is in another file.'
        else if (not($requirement?schema)) then ()
        else if (not($checked?schema)) then 'XML Schema did not run.'
        else if ($checked?ignored ! f:rule-of(.) = 'schema') then 'Findings of XML Schema were ignored.'
        else if ($checked?schema-violations gt 0 or exists($found[?role = 'error'][f:rule-of(?id) = 'schema']))
        then 'XML Schema rejects a part of the document.'
        else if ($found?id ! f:rule-of(.) = 'schema') then 'XML Schema could not check a part of the document.'
        else ()"/>
  </xsl:function>

</xsl:stylesheet>
