<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="derived-standard" role="xml-requirement">
    <title>TimeseriesML 1.3</title>
    <p>The text and the schemas of 1.3 were not available. OGC's release notes name one change from 1.2, the optional
      integer numberTimeSteps. So every rule of 1.2 runs, and its findings name the requirements of 1.2.</p>

    <rule context="/" visit-each="$document-outline[self::v13:*][1]">
      <!-- The document is TimeseriesML 1.3, whose checks are derived from 1.2. Once for a document. -->
      <assert id="derived-standard.timeseriesml-1-3" role="info" test="not(self::v13:*)">
        TimeseriesML 1.3 was checked by the requirements of 1.2, and by a schema derived from that of 1.2 which allows
        numberTimeSteps anywhere in TimeseriesMetadata; OGC's own text and schema of 1.3 were not used, so the place of
        that element and the spelling of the namespace were not checked.
      </assert>
    </rule>
  </pattern>

  <pattern id="steps-once" role="requirement">
    <rule context="v13:numberTimeSteps">
      <!-- One block of metadata has numberTimeSteps twice. -->
      <assert id="numberTimeSteps.repeated" role="error" test="not(preceding-sibling::v13:numberTimeSteps)">
        <value-of select="local-name(..)"/> has a second numberTimeSteps,
        <value-of select="f:quote(normalize-space())"/>; keep the right one.
      </assert>
    </rule>
  </pattern>

  <pattern id="steps-counted" role="advice">
    <p>numberTimeSteps counts the points of a series. Where several blocks of metadata each describe a regularly spaced
      segment, their numbers add up to the points.</p>

    <rule context="v13:TimeseriesTVP | v13:TimeseriesDomainRange" visit-each="f:miscounted-steps(.)?node">
      <let name="fault" value="f:series-of(.) ! f:miscounted-steps(.)"/>

      <!-- numberTimeSteps disagrees with the points. -->
      <assert id="numberTimeSteps.disagrees" role="warning" test="empty($fault)">
        numberTimeSteps <value-of select="if ($fault?blocks gt 1) then 'of ' || $fault?blocks || ' segments adds up to'
            else 'is'"/> <value-of select="$fault?stated"/>, but the series has
        <value-of select="f:counted($fault?points, 'point')"/>; correct the number, or the points.
      </assert>
    </rule>
  </pattern>

</library>
