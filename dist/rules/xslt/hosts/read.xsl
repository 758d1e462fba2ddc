<?xml version="1.0" encoding="UTF-8"?>
<!-- Parses the file at a URI, or gives a map with the id and the message of a finding. It is a transformation
     of its own, since fn:doc keeps each document in memory until its transformation ends. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:err="http://www.w3.org/2005/xqt-errors">

  <!-- Ant ends its run at an error of fn:doc, even one that is caught, so fn:parse-xml has to name the fault. -->
  <xsl:template match="." as="item()">
    <xsl:try select="if (doc-available(.)) then doc(.) else parse-xml(unparsed-text(.))">
      <xsl:catch errors="err:FODC0006 err:FOUT1190 err:FOUT1200"
          select="map {'id': 'well-formed.syntax', 'message': $err:description}"/>
      <xsl:catch errors="err:FOUT1170" select="map {'id': 'input.unreadable', 'message': $err:description}"/>
    </xsl:try>
  </xsl:template>

</xsl:stylesheet>
