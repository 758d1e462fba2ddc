<?xml version="1.0" encoding="UTF-8"?>
<!-- The rules' only calls to the Java functions. Without them validity is decided in XSLT, and the rest answers
     "nothing known". -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:ucum="urn:tsmlcheck:ucum"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:function name="f:has-ucum-functions" as="xs:boolean">
    <xsl:sequence select="true()" use-when="function-available('ucum:is-valid')"/>
    <xsl:sequence select="false()" use-when="not(function-available('ucum:is-valid'))"/>
  </xsl:function>

  <xsl:function name="f:is-ucum" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="ucum:is-valid($code)" use-when="function-available('ucum:is-valid')"/>
    <xsl:sequence select="f:follows-ucum-grammar($code)" use-when="not(function-available('ucum:is-valid'))"/>
  </xsl:function>

  <xsl:function name="f:ucum-problem" as="xs:string?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="ucum:problem($code)" use-when="function-available('ucum:problem')"/>
  </xsl:function>

  <xsl:function name="f:ucum-name" as="xs:string?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="ucum:display-name($code)" use-when="function-available('ucum:display-name')"/>
  </xsl:function>

  <xsl:function name="f:is-false-friend" as="xs:boolean?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="ucum:is-false-friend($code)" use-when="function-available('ucum:is-false-friend')"/>
  </xsl:function>

  <!-- What was probably meant by an invalid code or a false friend, best first. -->
  <xsl:function name="f:ucum-replacements" as="xs:string*">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="ucum:suggest($code), ucum:false-friend($code)" use-when="function-available('ucum:suggest')"/>
  </xsl:function>

  <!-- Nothing where a code is invalid or a false friend: that has a finding of its own. -->
  <xsl:function name="f:is-commensurable" as="xs:boolean?">
    <xsl:param name="a" as="xs:string?"/>
    <xsl:param name="b" as="xs:string?"/>
    <xsl:sequence use-when="function-available('ucum:is-false-friend')" select="
        if (ucum:is-valid($a) and ucum:is-valid($b) and not(ucum:is-false-friend($a) or ucum:is-false-friend($b)))
        then ucum:is-commensurable($a, $b) else ()"/>
  </xsl:function>

  <xsl:function name="f:convert" as="xs:decimal?">
    <xsl:param name="value" as="xs:decimal"/>
    <xsl:param name="from" as="xs:string?"/>
    <xsl:param name="to" as="xs:string?"/>
    <xsl:if test="f:is-commensurable($from, $to)" use-when="function-available('ucum:convert')">
      <!-- A logarithmic unit has no value for zero. -->
      <xsl:try select="ucum:convert($value, $from, $to)">
        <xsl:catch/>
      </xsl:try>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
