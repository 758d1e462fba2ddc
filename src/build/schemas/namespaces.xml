<?xml version="1.0" encoding="UTF-8"?>
<!-- The root schema of each bundled namespace. A "common" one is imported by every standard. -->
<namespaces>
  <optional name="wml2" address="http://schemas.opengis.net/waterml/2.0/waterml2.xsd"/>
  <optional name="wml2dr" address="http://schemas.opengis.net/waterml/2.0/domain-range-informative/timeseries-domain-range.xsd"/>
  <optional name="rgs" address="http://schemas.opengis.net/waterml/part2/1.0/waterml2-part2.xsd"/>
  <optional name="tsml10" address="http://schemas.opengis.net/tsml/1.0/timeseriesML.xsd"/>
  <optional name="tsml12" address="http://schemas.opengis.net/tsml/1.2/timeseriesML.xsd"/>
  <optional name="tsml13" address="http://schemas.opengis.net/tsml/1.3/timeseriesML.xsd"/>
  <optional name="tsml13s" address="http://schemas.opengis.net/tsml/1.3/short-namespace/timeseriesML.xsd"/>
  <optional name="gmlcov" address="http://schemas.opengis.net/gmlcov/1.0/gmlcovAll.xsd"/>
  <optional name="spec" address="http://schemas.opengis.net/samplingSpecimen/2.0/specimen.xsd"/>
  <optional name="gmx" address="http://schemas.opengis.net/iso/19139/20070417/gmx/gmx.xsd"/>
  <optional name="gmlxbt" address="http://schemas.opengis.net/gml/3.3/extdBaseTypes.xsd"/>
  <optional name="gmlexr" address="http://schemas.opengis.net/gml/3.3/extdEncRule.xsd"/>
  <optional name="gmlce" address="http://schemas.opengis.net/gml/3.3/geometryCompact.xsd"/>
  <optional name="gmllr" address="http://schemas.opengis.net/gml/3.3/linearRef.xsd"/>
  <optional name="gmllro" address="http://schemas.opengis.net/gml/3.3/linearRefOffset.xsd"/>
  <optional name="gmllrov" address="http://schemas.opengis.net/gml/3.3/linearRefOffsetVector.xsd"/>
  <optional name="gmllrtr" address="http://schemas.opengis.net/gml/3.3/linearRefTowardsReferent.xsd"/>
  <optional name="gmlrgrid" address="http://schemas.opengis.net/gml/3.3/referenceableGrid.xsd"/>
  <optional name="gmltin" address="http://schemas.opengis.net/gml/3.3/tin.xsd"/>
  <common name="gml" address="http://schemas.opengis.net/gml/3.2.1/gml.xsd"/>
  <common name="om" address="http://schemas.opengis.net/om/2.0/observation.xsd"/>
  <common name="sam" address="http://schemas.opengis.net/sampling/2.0/samplingFeature.xsd"/>
  <common name="sams" address="http://schemas.opengis.net/samplingSpatial/2.0/spatialSamplingFeature.xsd"/>
  <common name="swe" address="http://schemas.opengis.net/sweCommon/2.0/swe.xsd"/>
  <common name="gco" address="http://schemas.opengis.net/iso/19139/20070417/gco/gco.xsd"/>
  <common name="gmd" address="http://schemas.opengis.net/iso/19139/20070417/gmd/gmd.xsd"/>
  <common name="gsr" address="http://schemas.opengis.net/iso/19139/20070417/gsr/gsr.xsd"/>
  <common name="gss" address="http://schemas.opengis.net/iso/19139/20070417/gss/gss.xsd"/>
  <common name="gts" address="http://schemas.opengis.net/iso/19139/20070417/gts/gts.xsd"/>
  <common name="xlink" address="http://www.w3.org/1999/xlink.xsd"/>
  <common name="xml" address="http://www.w3.org/2001/xml.xsd"/>
</namespaces>
