<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="plausible-sites" role="plausibility">
    <rule context="gml:pos[f:in-scope(.)] | gml:Point/gml:coordinates[f:in-scope(.)]">
      <let name="numbers" value="tokenize(translate(., ',', ' ')) ! number()"/>
      <let name="order" value="f:axis-order(.)[exists($numbers[2])]"/>
      <let name="fits" value="$order ! ('latitude first'[f:is-on-earth($numbers[1], $numbers[2])],
                                        'longitude first'[f:is-on-earth($numbers[2], $numbers[1])])"/>

      <!-- A latitude or longitude is out of range. -->
      <assert id="plausibility.coordinates" role="warning"
          test="empty($order) or $order = $fits or $order = 'either first' and exists($fits)">
        <value-of select="f:quote(normalize-space())"/> is out of range for a latitude and a longitude;
        <value-of select="if (exists($fits)) then 'its system has the ' || $order || ', so swap the two'
            else 'correct the numbers or the srsName'"/>.
      </assert>

      <!-- A point lies at 0 0. -->
      <assert id="plausibility.zero-coordinates" role="warning"
          test="not(parent::gml:Point and $numbers[1] = 0 and $numbers[2] = 0)">
        The position <value-of select="f:quote(normalize-space())"/> is what an unknown one becomes by default; give the
        real one, or a nilReason in place of the point.
      </assert>
    </rule>

    <rule context="ts:zoneOffset">
      <!-- zoneOffset holds no offset, but for example the name of a zone. -->
      <assert id="plausibility.zone-name" role="warning" test="matches(normalize-space(),
          '^(Z|-?PT[0-9].*|((UTC|GMT) ?)?[+-]?[0-9]{1,2}([:.]?[0-9]{1,2}){0,2}( ?[A-Za-z]+)?)$')">
        zoneOffset <value-of select="f:quote(normalize-space())"/> is not an offset; write one such as "+10:00", and put
        the name of the zone in zoneAbbreviation.
      </assert>
    </rule>
  </pattern>

</library>
