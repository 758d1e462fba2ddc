<?xml version="1.0" encoding="UTF-8"?>
<!-- What a property may link to, by its type in the XML Schemas. Both are given by local name. A property that a
     requirement of its own holds to a kind, such as phenomenonTime or quality, is not here. -->
<link-targets>
  <kind called="a TimePeriod" of="temporalExtent applicablePeriod validTime intendedObservationSpacing"
      elements="TimePeriod"/>
  <kind called="a TimeInstant" of="resultTime accumulationAnchorTime begin end" elements="TimeInstant"/>
  <kind called="an observation" of="observationMember relatedObservation" elements="OM_Observation"/>
  <kind called="an ObservationProcess" of="procedure hostedProcedure originatingProcess" elements="ObservationProcess"/>
  <kind called="a sampling feature" of="samplingFeatureMember member relatedSamplingFeature"
      elements="MonitoringPoint MonitoringFeature SF_SamplingFeature SF_SpatialSamplingFeature
                SF_SamplingFeatureCollection"/>
  <kind called="a feature, such as a site" of="featureOfInterest sampledFeature"
      elements="MonitoringPoint MonitoringFeature SF_SamplingFeature SF_SpatialSamplingFeature
                SF_SamplingFeatureCollection FeatureCollection DynamicFeature"/>
  <kind called="a Point" of="representativePoint" elements="Point"/>
  <kind called="a geometry" of="shape"
      elements="Point LineString Curve OrientableCurve CompositeCurve LinearRing Ring Polygon Surface OrientableSurface
                CompositeSurface PolyhedralSurface TriangulatedSurface Tin Solid CompositeSolid MultiPoint MultiCurve
                MultiSurface MultiSolid MultiGeometry GeometricComplex Grid RectifiedGrid"/>
  <kind called="a VerticalDatum" of="verticalDatum" elements="VerticalDatum Definition"/>
  <kind called="a Definition in a dictionary" elements="Definition"
      of="interpolationType nilReason censoredReason processing status sampledMedium monitoringType type name role"/>
  <kind called="a Definition in a dictionary, or a SWE component" of="observedProperty qualifier"
      elements="Definition Quantity QuantityRange Category Text Count Boolean DataRecord"/>
  <kind called="a swe:Quantity" of="accuracy uncertainty" elements="Quantity"/>
  <kind called="a swe:DataRecord" of="rangeType" elements="DataRecord"/>
  <kind called="a Dictionary" of="codeSpace localDictionary" elements="Dictionary"/>
  <kind called="an AnnotationCoverage" of="annotation" elements="AnnotationCoverage"/>
  <kind called="a NamedValue" of="parameter" elements="NamedValue"/>
  <kind called="a TimeZone" of="timeZone daylightSavingTimeZone daylightSavingsTimeZone" elements="TimeZone"/>
  <kind called="a CommentBlock" of="commentBlock" elements="CommentBlock"/>
  <kind called="a CI_ResponsibleParty" of="relatedParty operator contact" elements="CI_ResponsibleParty"/>
  <kind called="metadata" of="metadata defaultPointMetadata"
      elements="DocumentMetadata ObservationMetadata MD_Metadata TimeseriesMetadata MeasurementTimeseriesMetadata
                TimeseriesMetadataExtension PointMetadata TVPMetadata TVPMeasurementMetadata DefaultTVPMetadata
                DefaultTVPMeasurementMetadata DefaultTVPCategoricalMetadata"/>
</link-targets>
