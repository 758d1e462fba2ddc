<?xml version="1.0" encoding="UTF-8"?>
<!-- The command line plans on a tree from which like points are left out, and edits each of those as the point that
     stands for it. So count points with f:count, and come here for what depends on the values that were left out.
     FoldedRewriteTest fails if a stylesheet tells apart points that the reader takes for alike. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:repair="urn:tsmlcheck:repair"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <!-- From some value elements to the numbers of the points that they stand for. None of these marks a gap, or looks
       as if it did. -->
  <xsl:param name="repair:left-out-numbers" as="function(*)" select="function($values) {()}"/>

  <xsl:function name="repair:is-folded" as="xs:boolean">
    <xsl:param name="series" as="element()?"/>
    <xsl:sequence select="exists($series/*:point[last()][f:left-out-before(.) gt 0])"/>
  </xsl:function>

  <!-- Makes the caller start again with the whole tree. -->
  <xsl:function name="repair:require-every-point" as="item()*">
    <xsl:sequence select="error(xs:QName('repair:folded'))"/>
  </xsl:function>

  <!-- For a fault that an earlier point may have too. -->
  <xsl:function name="repair:require-earlier-points" as="item()*">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/ancestor::*:point[f:left-out-before(.) gt 0] ! repair:require-every-point()"/>
  </xsl:function>

</xsl:stylesheet>
