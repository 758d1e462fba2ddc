<?xml version="1.0" encoding="UTF-8"?>
<!-- Counts and positions. The Java validator leaves like points and list entries out of its tree, and has functions of
     these names that answer for the whole document (RuleFunctions.java). So a rule counts points and entries here. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- For points, and whatever may lie in points. -->
  <xsl:function name="f:count" as="xs:integer" override-extension-function="no">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="count($nodes)"/>
  </xsl:function>

  <!-- How many points before this one the tree lacks. -->
  <xsl:function name="f:left-out-before" as="xs:integer" override-extension-function="no">
    <xsl:param name="point" as="element()"/>
    <xsl:sequence select="0"/>
  </xsl:function>

  <!-- For the entries of a list that have been picked by their texts alone. -->
  <xsl:function name="f:count-entries" as="xs:integer" override-extension-function="no">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="entries" as="xs:string*"/>
    <xsl:sequence select="count($entries)"/>
  </xsl:function>

  <!-- How many entries the one at an index of f:entries stands for. One of no weight is not to be reported. -->
  <xsl:function name="f:entry-weight" as="xs:integer" override-extension-function="no">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:sequence select="1"/>
  </xsl:function>

  <!-- Where the entry at an index of f:entries stands in the document's list. -->
  <xsl:function name="f:entry-position" as="xs:integer" override-extension-function="no">
    <xsl:param name="list" as="element()"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:sequence select="$index"/>
  </xsl:function>

</xsl:stylesheet>
