<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="http://purl.oclc.org/dsdl/schematron">

  <pattern id="envelope" role="xml-requirement">
    <title>What lies around a series</title>
    <p>Each element is checked, is part of a SOS, WFS, GML or SOAP envelope, merely wraps what is checked, or is named
      as not checked. A series, a rating or a collection is the subject of any envelope. A site, a process or a smaller
      element inside other content is not, and that document is unchecked.</p>

    <rule context="/" visit-each="*[exists($parts)][empty(($namespace-faults, $misnamed-ancestors, $draft-element))]
        ! (if (f:is-subject-examined()) then $unexamined[1] else .)">
      <let name="examined" value="f:is-subject-examined()"/>

      <!-- The document holds elements of the standards, but is about something else. -->
      <assert id="namespace.subject-not-checked" role="info" test="$examined">
        <value-of select="name(($unexamined, .)[1])"/> was not checked, since it is no series, rating, site or
        collection of TimeseriesML or WaterML 2.0, nor an observation of theirs; only <value-of select="name($parts[1])"/>
        <value-of select="if ($parts[2]) then 'and ' || f:counted(count($parts) - 1, 'other element') || ' were'
            else 'was'"/>.
      </assert>

      <!-- Something beside the series is neither in scope nor a known envelope. Once for a document. -->
      <assert id="envelope.not-checked" role="info" test="not($examined)">
        <value-of select="name() || (' and ' || f:counted(count($unexamined) - 1, 'other element'))[$unexamined[2]]"/>
        <value-of select="if ($unexamined[2]) then 'were' else 'was'"/> not checked; the rules cover the elements of
        TimeseriesML and WaterML 2.0, and their series observations, gaugings and sections.
      </assert>
    </rule>
  </pattern>

  <pattern id="ancestors" role="xml-requirement">
    <rule context="/" visit-each="$misnamed-ancestors?node">
      <let name="meant" value="$misnamed-by-id(generate-id())"/>

      <!-- A series, or the observation, result or envelope around one, has a wrong name or namespace. -->
      <assert id="envelope.misnamed" role="error" test="empty($meant)">
        <value-of select="name()"/>
        <value-of select="if (exists(f:facts(.))) then 'lies directly in its observation; wrap it in'
            else 'has the wrong name or namespace for what it holds; write'"/>
        <value-of select="f:name-at(., $meant?uri, $meant?name)"/>.
      </assert>
    </rule>
  </pattern>

</library>
