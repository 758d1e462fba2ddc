<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="link-targets" role="advice">
    <title>Targets of local links</title>
    <p>A link stands for the element that its property would hold, so it leads to the kind that the property's type
      demands.</p>

    <rule context="@xlink:href[contains(., '#')][f:missed-kind(..)]">
      <!-- A local link leads to another kind of element than its property takes. -->
      <assert id="link-target.wrong-kind" role="warning" test="empty(f:missed-kind(..))">
        <value-of select="local-name(..)"/> <value-of select="f:holding(..)"/> by <value-of select="f:quote(.)"/>; link
        to <value-of select="f:missed-kind(..)/@called"/>.
      </assert>
    </rule>
  </pattern>

</library>
