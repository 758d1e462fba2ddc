<!-- A relative link is read against xml:base. -->
<ex:Archive xml:base="http://www.opengis.net/def/waterml/2.0/"
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <wml2:CategoricalTimeseries gml:id="id1">
    <wml2:defaultPointMetadata>
      <wml2:DefaultTVPMetadata>
        <?near-miss quality.not-listed?>
        <wml2:quality xlink:href="quality/good" xlink:title="Good"/>
      </wml2:DefaultTVPMetadata>
    </wml2:defaultPointMetadata>
  </wml2:CategoricalTimeseries>
</ex:Archive>
