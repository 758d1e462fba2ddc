<?xml version="1.0" encoding="UTF-8"?>
<!-- The validator's copy of the schemas, which loads and runs faster: a file for each namespace, without annotations.
     index.txt lists the namespaces and their elements, which the JDK's validator does not disclose. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:build="urn:tsmlcheck:build"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:mode name="lean" on-no-match="shallow-copy"/>

  <xsl:template name="lean">
    <xsl:for-each select="$roots">
      <xsl:result-document href="../internal/schema/schemas/{@name}.xsd" indent="no">
        <xsl:comment select="' Condensed from', @address, 'and its parts. Their copyright notices apply; see',
            'io/github/tsmlcheck/schemas/' || build:path(@address) || '. '"/>
        <xsl:sequence select="build:merge(build:files(.))"/>
      </xsl:result-document>
    </xsl:for-each>
    <xsl:result-document href="../internal/schema/schemas/index.txt" method="text">
      <xsl:value-of select="$roots ! build:index(.) ! (. || '&#10;')" separator=""/>
    </xsl:result-document>
  </xsl:template>

  <xsl:function name="build:files" as="element(xs:schema)+">
    <xsl:param name="root" as="element()"/>
    <xsl:sequence select="$addresses ! $schemas(.)/*[@targetNamespace = build:namespace($root)]"/>
  </xsl:function>

  <xsl:function name="build:merge" as="element(xs:schema)">
    <xsl:param name="files" as="element(xs:schema)+"/>
    <xsl:if test="count(distinct-values($files[.//xs:element/@name] ! string-join((
        @elementFormDefault, @attributeFormDefault[. = 'qualified'], @blockDefault, @finalDefault), ' '))) gt 1">
      <xsl:sequence select="error((), 'The files of ' || $files[1]/@targetNamespace || ' differ in their defaults.')"/>
    </xsl:if>
    <xsl:copy select="($files[.//xs:element/@name], $files)[1]">
      <!-- The JDK overlooks some prefixes that are declared further down. -->
      <xsl:copy-of select="$files/namespace::*, @*"/>
      <xsl:for-each select="distinct-values($files/xs:import/@namespace)">
        <xs:import namespace="{.}" schemaLocation="{$roots[build:namespace(.) = current()]/@name}.xsd"/>
      </xsl:for-each>
      <xsl:apply-templates select="$files ! (* except (xs:import, xs:include))" mode="lean"/>
    </xsl:copy>
  </xsl:function>

  <xsl:template match="xs:annotation | text() | comment()" mode="lean"/>

  <!-- Each member tried in vain costs an exception. A union accepts the same texts in any order. -->
  <xsl:template match="xs:simpleType[@name = 'TimePositionUnion']/xs:union/@memberTypes" mode="lean">
    <xsl:attribute name="memberTypes" select="tokenize(.)[. = 'dateTime'], tokenize(.)[. != 'dateTime']"/>
  </xsl:template>

  <!-- "common|optional NAME NAMESPACE", then "global|abstract ELEMENT [HEAD-NAMESPACE HEAD]", "local ELEMENT" and, for
       the namespaces that users write most, "holds ELEMENT CHILD-NAMESPACE CHILD". -->
  <xsl:function name="build:index" as="xs:string+">
    <xsl:param name="root" as="element()"/>
    <xsl:variable name="files" as="element()+" select="build:files($root)"/>
    <xsl:sequence select="string-join((local-name($root), $root/@name, build:namespace($root)), ' ')"/>
    <xsl:for-each select="$files ! xs:element">
      <xsl:variable name="head" as="xs:QName?" select="@substitutionGroup ! resolve-QName(., ..)"/>
      <xsl:variable name="type" as="element()?"
          select="$files/xs:complexType[@name = replace(current()/@type, '^.*:', '')]"/>
      <xsl:sequence select="string-join((if ((., $type)/@abstract = 'true') then 'abstract' else 'global', @name,
          $head ! (namespace-uri-from-QName(.), local-name-from-QName(.))), ' ')"/>
    </xsl:for-each>
    <xsl:sequence select="distinct-values($files ! *//xs:element/@name) ! ('local ' || .)"/>
    <xsl:sequence select="distinct-values(
        for $element in $files[. intersect $familiar]//xs:element[@name], $child in build:children($element)
        return string-join(('holds', $element/@name, $child ! (namespace-uri-from-QName(.), local-name-from-QName(.))),
                           ' '))"/>
  </xsl:function>

  <xsl:variable name="familiar" as="element(xs:schema)+"
      select="$roots[@name = ('om', 'sam', 'sams', $checked/@prefix)] ! build:files(.)"/>

  <xsl:variable name="definitions" as="map(xs:QName, element())" select="map:merge(
      ($familiar/(xs:complexType | xs:group), $schemas?*/*/xs:complexType[ends-with(@name, 'PropertyType')])
      ! map:entry(QName(../@targetNamespace, @name), .))"/>

  <!-- The elements that a declaration or a part of one allows. What GML gives to every object is left out. -->
  <xsl:function name="build:children" as="xs:QName*">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="named" as="xs:QName?"
        select="$part/(@type | @base | self::xs:group/@ref) ! resolve-QName(., ..)"/>
    <xsl:sequence select="
        $named ! $definitions(.) ! build:children(.),
        $part/* ! (if (not(self::xs:element)) then build:children(.)
                   else if (@ref) then resolve-QName(@ref, .) else QName(/*/@targetNamespace, @name))"/>
  </xsl:function>

</xsl:stylesheet>
