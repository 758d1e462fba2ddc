<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:sqf="http://www.schematron-quickfix.com/validator/process">

  <!-- Schematron Quick Fixes. Each runs on the context node of the assertion that names it, with its rule's variables.
       A time's text is replaced, not its element: a target's prefix must be one of the schema's, not the document's.
       Titles are plain, as the ISO grammar allows no value-of inside a foreign element. -->
  <sqf:fixes>
    <sqf:fix id="replace-time" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Write the suggested time</sqf:title>
      </sqf:description>
      <sqf:replace match="text()[1]" select="$suggestion"/>
      <sqf:delete match="text()[position() gt 1]"/>
      <sqf:replace match="self::attribute()" node-type="attribute" target="referenceTime" select="$suggestion"/>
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
      <sqf:replace match="text()[1]" select="concat(normalize-space(..), $zone)"/>
      <sqf:delete match="text()[position() gt 1]"/>
      <sqf:replace match="self::attribute()" node-type="attribute" target="referenceTime"
          select="concat(normalize-space(), $zone)"/>
    </sqf:fix>

    <sqf:fix id="replace-unit" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Write the suggested unit</sqf:title>
      </sqf:description>
      <sqf:replace match="@code | self::attribute(code)" node-type="attribute" target="code" select="$suggestion"/>
      <sqf:replace match="self::attribute(uom)" node-type="attribute" target="uom" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="add-code" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Add the suggested code</sqf:title>
      </sqf:description>
      <sqf:delete match="@uom | text()"/>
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
      <sqf:add match="parent::*[not(@xlink:title)]" node-type="attribute" target="xlink:title" select="$title"/>
      <sqf:replace match="../@xlink:title" node-type="attribute" target="xlink:title" select="$title"/>
    </sqf:fix>

    <sqf:fix id="replace-link" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Write the suggested link</sqf:title>
      </sqf:description>
      <sqf:replace match="." node-type="attribute" target="xlink:href" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="set-link" use-when="exists($suggestion)">
      <sqf:description>
        <sqf:title>Link to the suggested term</sqf:title>
      </sqf:description>
      <sqf:add match="self::*[not(@xlink:href)]" node-type="attribute" target="xlink:href" select="$suggestion"/>
      <sqf:replace match="@xlink:href" node-type="attribute" target="xlink:href" select="$suggestion"/>
    </sqf:fix>

    <sqf:fix id="remove">
      <sqf:description>
        <sqf:title>Remove it</sqf:title>
      </sqf:description>
      <sqf:delete match="."/>
    </sqf:fix>
  </sqf:fixes>

</library>
