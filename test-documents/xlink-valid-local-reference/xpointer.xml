<!-- The schemes of XPointer, percent-encoding and xml:base. -->
<?also-as tsml/1.0 waterml/2.0?>
<ex:Archive xml:base="http://example.org/data/levels.xml"
    xmlns:ex="http://example.org/extension"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:tsml="http://www.opengis.net/timeseriesml/1.2"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <om:OM_Observation gml:id="id1">
    <om:phenomenonTime>
      <gml:TimePeriod gml:id="span">
        <gml:beginPosition>2024-03-01T00:00:00Z</gml:beginPosition>
        <gml:endPosition>2024-03-09T00:00:00Z</gml:endPosition>
      </gml:TimePeriod>
    </om:phenomenonTime>
    <om:resultTime>
      <gml:TimeInstant gml:id="März">
        <gml:timePosition>2024-03-09T00:00:00Z</gml:timePosition>
      </gml:TimeInstant>
    </om:resultTime>
    <om:procedure xlink:href="http://example.org/gauge"/>
    <om:observedProperty xlink:href="http://example.org/level" xlink:title="Level"/>
    <om:featureOfInterest xlink:href="http://example.org/site"/>
    <om:result><tsml:TimeseriesTVP gml:id="id2"/></om:result>
  </om:OM_Observation>
  <tsml:TimeseriesTVP gml:id="id3">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="#element(span)"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id4">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="#element(/1/1/1/1)"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id5">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="#xpointer(id(%27span%27))"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id6">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="#%73pan"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id7">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="#xmlns(g=http://www.opengis.net/gml/3.2)xpointer(//g:TimePeriod[@g:id='span'])"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id8">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="#element(gone)element(span)"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id9">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target link-target.wrong-kind?>
        <tsml:temporalExtent xlink:href="levels.xml#span"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id10">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?expect link-target.wrong-kind at="@xlink:href"?>
        <tsml:temporalExtent xlink:href="#element(M%C3%A4rz)"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id11">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?expect link-target.wrong-kind at="@xlink:href"?>
        <tsml:temporalExtent xlink:href="http://example.org/data/levels.xml#element(span/1)"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id12">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?expect xlink-valid-local-reference.no-target at="@xlink:href"?>
        <tsml:temporalExtent xlink:href="#element(span/9)"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id13">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?expect xlink-valid-local-reference.no-target at="@xlink:href"?>
        <tsml:temporalExtent xlink:href="levels.xml#gone"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id14">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?expect xlink-valid-local-reference.no-target at="@xlink:href" says="not followed"?>
        <tsml:temporalExtent xlink:href="#xpointer(/*/*[1])"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
  <tsml:TimeseriesTVP gml:id="id15">
    <tsml:metadata>
      <tsml:TimeseriesMetadata>
        <?near-miss xlink-valid-local-reference.no-target?>
        <tsml:temporalExtent xlink:href="other.xml#gone"/>
      </tsml:TimeseriesMetadata>
    </tsml:metadata>
  </tsml:TimeseriesTVP>
</ex:Archive>
