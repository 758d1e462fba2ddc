<!-- An older version is no slip in an envelope, nor where any element may stand. -->
<?also-as tsml/1.0?>
<?without-schema?>
<?near-miss namespace.look-alike?>
<gml31:featureMember
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:gml31="http://www.opengis.net/gml"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:swe1="http://www.opengis.net/swe/1.0.1"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <tsml:Collection gml:id="id1">
    <tsml:generationDate>2024-03-09T00:00:00Z</tsml:generationDate>
    <tsml:parameter>
      <om:NamedValue>
        <om:name xlink:href="http://example.org/slope" xlink:title="slope"/>
        <om:value><swe1:Quantity><swe1:value>3</swe1:value></swe1:Quantity></om:value>
      </om:NamedValue>
    </tsml:parameter>
  </tsml:Collection>
</gml31:featureMember>
