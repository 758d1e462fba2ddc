<?xml version="1.0" encoding="UTF-8"?>
<!-- What a property may link to, by its type in the XML Schemas. Both are given by local name, and a property of
     WaterML Part 2 with rgs: before it. A property that a requirement of its own holds to a kind, such as
     phenomenonTime or quality, is not here. -->
<link-targets>
  <kind called="a TimePeriod" of="temporalExtent applicablePeriod validTime intendedObservationSpacing"
      elements="TimePeriod"/>
  <kind called="a TimeInstant" elements="TimeInstant"
      of="resultTime accumulationAnchorTime begin end rgs:periodStart rgs:periodEnd rgs:approvalDate rgs:reviewDate
          rgs:lastModified"/>
  <kind called="an observation" elements="OM_Observation"
      of="observationMember relatedObservation rgs:gaugingMember rgs:sectionMember rgs:includedGaugings
          rgs:excludedGaugings"/>
  <kind called="an ObservationProcess" of="procedure hostedProcedure originatingProcess"
      elements="ObservationProcess GaugingProcess"/>
  <kind called="a sampling feature" of="samplingFeatureMember member relatedSamplingFeature"
      elements="MonitoringPoint MonitoringFeature SF_SamplingFeature SF_SpatialSamplingFeature
                SF_SamplingFeatureCollection"/>
  <kind called="a feature, such as a site" of="featureOfInterest sampledFeature"
      elements="MonitoringPoint MonitoringFeature SF_SamplingFeature SF_SpatialSamplingFeature
                SF_SamplingFeatureCollection FeatureCollection DynamicFeature"/>
  <kind called="a Point" of="representativePoint rgs:startPoint rgs:endPoint" elements="Point"/>
  <kind called="a geometry" of="shape"
      elements="Point LineString Curve OrientableCurve CompositeCurve LinearRing Ring Polygon Surface OrientableSurface
                CompositeSurface PolyhedralSurface TriangulatedSurface Tin Solid CompositeSolid MultiPoint MultiCurve
                MultiSurface MultiSolid MultiGeometry GeometricComplex Grid RectifiedGrid"/>
  <kind called="a VerticalDatum" of="verticalDatum rgs:inputPropertyDatum" elements="VerticalDatum Definition"/>
  <kind called="a Definition in a dictionary" elements="Definition"
      of="interpolationType nilReason censoredReason processing status sampledMedium monitoringType type name role
          rgs:inputProperty rgs:outputProperty"/>
  <kind called="a Definition in a dictionary, or a SWE component" of="observedProperty qualifier"
      elements="Definition Quantity QuantityRange Category Text Count Boolean DataRecord PropertyPair"/>
  <kind called="a swe:Quantity" elements="Quantity"
      of="accuracy uncertainty rgs:inputValue rgs:outputValue rgs:startValue rgs:endValue"/>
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
  <kind called="a MonitoringPoint" of="rgs:monitoringPoint" elements="MonitoringPoint"/>
  <kind called="a conversion" of="rgs:applicableConversion rgs:conversionMember"
      elements="Conversion ConversionTable ConversionEquation"/>
  <kind called="a ConversionGroup" of="rgs:groupMember" elements="ConversionGroup"/>
  <kind called="ConversionMetadata" of="rgs:metadata" elements="ConversionMetadata"/>
  <kind called="a RangeGroup" of="rgs:rangeGroup" elements="RangeGroup"/>
  <kind called="a RangeTable" of="rgs:member" elements="RangeTable"/>
</link-targets>
