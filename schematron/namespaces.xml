<?xml version="1.0" encoding="UTF-8"?>
<!-- The namespaces that the rules know by sight. A "like" or "unlike" is matched against the start of a namespace in
     lower case, without its scheme and www, and with opengis.net for any host that resembles it.

     checked      A namespace that the rules cover. The build, the reports and Java all read these rows.
                    standard    its name in reports and tables, as in requirement URIs
                    prefix      what a rule calls it; "usual" is what the path of a finding does, if that differs
                    shorthands  the prefixes that stand for it among others; "ours" stands for every row
                    follows     the standard whose requirements, code lists and child order it takes over
     uncovered    A format that is recognised and not checked. Its "names" give it away in any namespace.
     vocabulary   One of the standards, or a vocabulary that they use. A namespace is a slip for its "uri" if it is
                  like it; a real "older" one, only where the uri belongs. Any other is a slip if the document lacks
                  the uri, and has one of its "own" names, or one of its "names" with a usual prefix or its "word".
     envelope     What services put around a document. All of the namespace is envelope, unless it says "only". -->
<namespaces>
  <checked uri="http://www.opengis.net/waterml/2.0" standard="waterml/2.0" title="WaterML 2.0"
      prefix="wml2" shorthands="ts"/>
  <checked uri="http://www.opengis.net/waterml/part2/1.0" standard="waterml/part2/1.0" title="WaterML 2.0 Part 2"
      prefix="rgs" follows="waterml/2.0"/>
  <checked uri="http://www.opengis.net/waterml-dr/2.0" standard="waterml-dr/2.0" title="WaterML 2.0 domain-range"
      prefix="wml2dr" shorthands="dr" follows="waterml/2.0"/>
  <checked uri="http://www.opengis.net/tsml/1.0" standard="tsml/1.0" title="TimeseriesML 1.0"
      prefix="tsml10" usual="tsml" shorthands="ts tsml dr"/>
  <checked uri="http://www.opengis.net/timeseriesml/1.2" standard="timeseriesml/1.2" title="TimeseriesML 1.2"
      prefix="tsml12" usual="tsml" shorthands="ts tsml dr"/>

  <!-- The namespace of 1.3 is inferred. It may be spelt like that of 1.0 or like that of 1.2, so neither is wrong. -->
  <checked uri="http://www.opengis.net/tsml/1.3" standard="timeseriesml/1.3" title="TimeseriesML 1.3"
      prefix="tsml13s" usual="tsml" shorthands="ts tsml dr v13" follows="timeseriesml/1.2"/>
  <checked uri="http://www.opengis.net/timeseriesml/1.3" standard="timeseriesml/1.3" title="TimeseriesML 1.3"
      prefix="tsml13" usual="tsml" shorthands="ts tsml dr v13" follows="timeseriesml/1.2"
      like="opengis\.net/[a-z/]*(tsml|timeseries(ml)?)/?v?1\.3"/>

  <uncovered kind="waterml-1" like=".*cuahsi\.org/waterml/1\."
      names="timeSeriesResponse sitesResponse variablesResponse"/>

  <!-- Names that drafts of WaterML 2 had, and the standard has not. -->
  <draft like="wron\.net\.au/waterml2"
      names="WaterMonitoringObservation WaterMonitoringCollection WaterMonitoringPoint WaterObservationPoint
             WaterObservationProcess TimeValuePairMeasure defaultTimeValuePair domainExtent element unitOfMeasure
             TSMetadata MeasureTSMetadata TVPMeasureMetadata"/>

  <vocabulary name="ratings" uri="http://www.opengis.net/waterml/part2/1.0" standard="true" prefixes="rgs wmlrgs"
      like="opengis\.net/[a-z/]*(waterml|wml)[/0-9.\-]*(part.?2|rgs)" word="part2|rgs"
      own="ConversionGroup ConversionTable" names="Gauging RangeGroup conversionMember gaugingMember"/>
  <vocabulary name="waterml-dr" uri="http://www.opengis.net/waterml-dr/2.0" standard="true" prefixes="wml2dr"
      like="opengis\.net/[a-z/]*(waterml|wml)[/0-9.\-]*dr([/0-9]|$)" word="waterml-dr"
      own="MeasurementTimeseriesDomainRange CategoricalTimeseriesDomainRange" names="TimeseriesDomainRange"/>
  <vocabulary name="waterml" uri="http://www.opengis.net/waterml/2.0" standard="true" prefixes="wml2 wml"
      like="opengis\.net/((spec|def|doc/is|schemas?)/)?(waterml|wml)([/0-9v.]|$)" word="waterml"
      own="MeasurementTimeseries CategoricalTimeseries" names="Collection MonitoringPoint ObservationProcess"/>
  <vocabulary name="timeseriesml" uri="http://www.opengis.net/timeseriesml/1.2" standard="true" prefixes="tsml"
      like="opengis\.net/((spec|def|doc/is|schemas?)/)?(tsml|timeseries(ml)?)([/0-9v.]|$)" word="timeseriesml|tsml"
      own="TimeseriesTVP TimeseriesDomainRange" names="Collection MonitoringFeature ObservationProcess"/>
  <vocabulary name="om" uri="http://www.opengis.net/om/2.0" prefixes="om"
      like="opengis\.net/((spec|def|schemas?)/)?om(xml)?([/0-9v.]|$)" older="http://www.opengis.net/om/1.0" word="/om/"
      own="OM_Observation" names="result NamedValue ObservationContext"/>
  <vocabulary name="gml" uri="http://www.opengis.net/gml/3.2" prefixes="gml"
      like="opengis\.net/((spec|def|schemas?)/)?gml([/0-9v.]|$)" unlike="opengis\.net/gml/3\.3/[a-z]"
      older="http://www.opengis.net/gml" word="/gml"
      names="id name description identifier TimePeriod TimeInstant Point domainSet"/>
  <vocabulary name="gmlcov" uri="http://www.opengis.net/gmlcov/1.0" prefixes="gmlcov"
      like="opengis\.net/((spec|schemas?)/)?gmlcov" word="gmlcov" names="rangeType metadata"/>
  <vocabulary name="swe" uri="http://www.opengis.net/swe/2.0" prefixes="swe"
      like="opengis\.net/((spec|schemas?)/)?swe(common)?([/0-9v.]|$)" word="/swe"
      older="http://www.opengis.net/swe/1.0 http://www.opengis.net/swe/1.0.1"
      names="Category Quantity QuantityRange Text DataRecord"/>
  <vocabulary name="sams" uri="http://www.opengis.net/samplingSpatial/2.0" prefixes="sams"
      like="opengis\.net/((spec|schemas?)/)?(sampling.?spatial|spatial.?sampling)" word="samplingspatial"
      names="shape SF_SpatialSamplingFeature"/>
  <vocabulary name="sam" uri="http://www.opengis.net/sampling/2.0" prefixes="sam sa sf"
      like="opengis\.net/((spec|schemas?)/)?sampling([/0-9v.]|$)" older="http://www.opengis.net/sampling/1.0"
      word="/sampling" names="sampledFeature SF_SamplingFeatureCollection"/>
  <vocabulary name="gmd" uri="http://www.isotc211.org/2005/gmd" prefixes="gmd"
      like="isotc211\.[a-z]+/.*gmd$" word="/gmd" names="contact CI_ResponsibleParty"/>
  <vocabulary name="gco" uri="http://www.isotc211.org/2005/gco" prefixes="gco"
      like="isotc211\.[a-z]+/.*gco$" word="/gco" names="CharacterString Date DateTime nilReason"/>
  <vocabulary name="xlink" uri="http://www.w3.org/1999/xlink" prefixes="xlink"
      like="w3c?\.[a-z]+/.*xlink" word="xlink" names="href title"/>
  <vocabulary name="xsi" uri="http://www.w3.org/2001/XMLSchema-instance" prefixes="xsi"
      like="w3c?\.[a-z]+/.*schema.?instance" word="xmlschema" names="nil type schemaLocation"/>

  <envelope uri="http://www.opengis.net/gml/3.2" only="true"
      names="FeatureCollection featureMember featureMembers description identifier name boundedBy Envelope
             lowerCorner upperCorner Null"/>
  <envelope uri="http://www.opengis.net/sos/2.0"
      names="GetObservationResponse GetObservationByIdResponse GetFeatureOfInterestResponse InsertObservation
             observationData observation featureMember"/>
  <envelope uri="http://www.opengis.net/swes/2.0"
      names="DescribeSensorResponse description SensorDescription data extension"/>
  <envelope uri="http://www.opengis.net/wfs/2.0" names="FeatureCollection member"/>
  <envelope uri="http://www.opengis.net/wfs" names="FeatureCollection"/>
  <envelope uri="http://www.opengis.net/ows/1.1"/>
  <envelope uri="http://www.w3.org/2003/05/soap-envelope" names="Envelope Body"/>
  <envelope uri="http://schemas.xmlsoap.org/soap/envelope/" names="Envelope Body"/>
  <envelope uri="http://www.w3.org/2005/08/addressing"/>
</namespaces>
