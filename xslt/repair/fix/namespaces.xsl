<?xml version="1.0" encoding="UTF-8"?>
<!-- Mends a namespace that looks like one of the standards', and declares the prefix of XML Schema's types. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <xsl:mode name="repair:namespaces" on-no-match="shallow-copy"/>

  <!-- Nothing else can be judged until the namespaces are right, so this plan is carried out first. -->
  <xsl:function name="repair:namespace-plan" as="map(*)?">
    <xsl:variable name="users" as="node()*" select="$namespace-faults[exists(?meant)]?node[repair:sure-namespace(.)]"/>
    <xsl:variable name="namespaces" as="map(xs:string, xs:string)"
        select="map:merge($users ! map:entry(string(namespace-uri()), repair:sure-namespace(.)))"/>
    <xsl:sequence select="if (empty($users)) then () else map {
        'namespaces': $namespaces,
        'notes': $users ! repair:note(true(), ancestor-or-self::*[1], 1,
          'The namespace ' || repair:is-now(namespace-uri(), $namespaces(string(namespace-uri())))
            || ' [namespace.look-alike]')}"/>
  </xsl:function>

  <!-- The rules suggest the likeliest namespace. It is the only reading if the two are spelt alike, and agree in their
       version and in what follows it. WaterML has but one version here. -->
  <xsl:function name="repair:sure-namespace" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="written" as="xs:string" select="namespace-uri($node)"/>
    <xsl:sequence select="f:intended-namespace($node)[f:is-like($written, f:namespace-fault($node)?meant)][
        if (matches($written, 'timeseriesml/1\.0', 'i'))
        then contains(root($node)/*/@xsi:schemaLocation, '/tsml/' || substring(., string-length() - 2) || '/')
        else repair:version($written) = (repair:version(.), ''[matches($written, 'waterml', 'i')])]"/>
  </xsl:function>

  <!-- "2" for .../2.0, .../2.0.2 and .../2.0/waterml2.xsd; "1999xlink" for .../1999/xlink. -->
  <xsl:function name="repair:version" as="xs:string">
    <xsl:param name="namespace" as="xs:string"/>
    <xsl:sequence select="f:bare-namespace($namespace) => substring-after('/') => replace('/[^/]*\.xsd$|^[^0-9]+', '')
        => replace('^([0-9]+\.[0-9]+)\.[0-9]+', '$1') => replace('\.0($|/)|[^0-9a-z.]', '')"/>
  </xsl:function>

  <xsl:function name="repair:in-namespaces" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="namespaces" as="map(xs:string, xs:string)"/>
    <xsl:apply-templates select="$document" mode="repair:namespaces">
      <xsl:with-param name="right" select="function($uri) {($namespaces(string($uri)), $uri)[1]}" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:template match="*" mode="repair:namespaces">
    <xsl:param name="right" as="function(*)" tunnel="yes"/>
    <xsl:element name="{name()}" namespace="{$right(namespace-uri())}">
      <xsl:for-each select="namespace::*">
        <xsl:namespace name="{name()}" select="$right(string())"/>
      </xsl:for-each>
      <xsl:for-each select="@*">
        <xsl:attribute name="{name()}" namespace="{$right(namespace-uri())}" separator=" "
            select="if (local-name() = 'schemaLocation') then tokenize(., ' ') ! $right(.) else ."/>
      </xsl:for-each>
      <xsl:apply-templates mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:variable name="repair:built-in-types" as="xs:string+" select="tokenize('anyType anyURI boolean byte date dateTime
      decimal double duration float gYear gYearMonth int integer language long negativeInteger nonNegativeInteger
      nonPositiveInteger normalizedString positiveInteger short string time token unsignedByte unsignedInt unsignedLong
      unsignedShort')"/>

  <xsl:function name="repair:type-prefixes" as="map(*)*">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="
        for $type in $part/descendant-or-self::*/@xsi:type[matches(normalize-space(), '^xsd?:')]
              [substring-after(normalize-space(), ':') = $repair:built-in-types],
            $prefix in substring-before(normalize-space($type), ':')[not(namespace-uri-for-prefix(., $type/..))]
        return (repair:declare($part, $prefix, 'http://www.w3.org/2001/XMLSchema'),
                repair:remark(true(), $type, 'schema.type', $prefix,
                              'The prefix of ' || f:quote($type) || ' is now declared as that of XML Schema.'))"/>
  </xsl:function>

  <!-- A name in a namespace, as it can be written at an element; then the edit that declares its prefix, if none
       is. -->
  <xsl:function name="repair:name-at" as="item()+">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="name" as="xs:QName"/>
    <xsl:variable name="namespace" as="xs:string" select="namespace-uri-from-QName($name)"/>
    <xsl:variable name="taken" as="xs:string*" select="in-scope-prefixes($element)[.]"/>
    <xsl:variable name="declared" as="xs:string?"
        select="sort($taken[namespace-uri-for-prefix(., $element) = $namespace])[1]"/>
    <xsl:variable name="prefix" as="xs:string"
        select="($declared, (('', 2 to count($taken) + 1) ! (prefix-from-QName($name) || .))[not(. = $taken)])[1]"/>
    <xsl:sequence select="QName($namespace, $prefix || ':' || local-name-from-QName($name)),
        f:series-of($element)[not($declared)] ! repair:declare(., $prefix, $namespace)"/>
  </xsl:function>

</xsl:stylesheet>
