<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <!-- Schematron Quick Fixes. Each runs on the context node of the assertion that names it. -->
  <sqf:fixes>
    <sqf:fix id="replace-time" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Write <value-of select="$suggestion"/></sqf:title>
      </sqf:description>
      <sqf:replace use-when="self::*" match="." node-type="element" target="{name()}" select="@*, $suggestion"/>
      <sqf:replace use-when="not(self::*)" match="." node-type="attribute" target="{name()}" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="add-zone">
      <sqf:description>
        <sqf:title>Add a time zone</sqf:title>
      </sqf:description>
      <sqf:user-entry name="zone" default="'Z'">
        <sqf:description>
          <sqf:title>The zone: Z for UTC, or an offset such as +10:00</sqf:title>
        </sqf:description>
      </sqf:user-entry>
      <sqf:replace use-when="self::*" match="." node-type="element" target="{name()}"
          select="@*, concat(normalize-space(), $zone)"/>
      <sqf:replace use-when="not(self::*)" match="." node-type="attribute" target="{name()}"
          select="concat(normalize-space(), $zone)"/>
    </sqf:fix>

    <sqf:fix id="replace-unit" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Write the unit <value-of select="$suggestion"/></sqf:title>
      </sqf:description>
      <sqf:replace match="(@code, .)[1]" node-type="attribute" target="{name()}" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="add-code" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Add code="<value-of select="$suggestion"/>"</sqf:title>
      </sqf:description>
      <sqf:delete match="@uom"/>
      <sqf:add match="." node-type="attribute" target="code" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="add-title">
      <sqf:description>
        <sqf:title>Add a title</sqf:title>
      </sqf:description>
      <sqf:user-entry name="title" default="string($suggestion)">
        <sqf:description>
          <sqf:title>The name of the term</sqf:title>
        </sqf:description>
      </sqf:user-entry>
      <sqf:add match=".." node-type="attribute" target="xlink:title" select="$title"/>
    </sqf:fix>

    <sqf:fix id="replace-link" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Link to <value-of select="$suggestion"/></sqf:title>
      </sqf:description>
      <sqf:replace match="." node-type="attribute" target="xlink:href" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="remove">
      <sqf:description>
        <sqf:title>Remove <value-of select="name()"/></sqf:title>
      </sqf:description>
      <sqf:delete match="."/>
    </sqf:fix>
  </sqf:fixes>

</library>
