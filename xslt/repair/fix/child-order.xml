<?xml version="1.0" encoding="UTF-8"?>
<!-- The order in which the schemas want the children of an element. A * marks a child that may be repeated, and ts is
     the element's own standard. ChildOrderTest holds this to the bundled schemas. -->
<models>
  <model id="object">
    gml:metaDataProperty* gml:description gml:descriptionReference gml:identifier gml:name*
  </model>
  <model id="feature" extends="object">gml:boundedBy gml:location</model>
  <model id="time" extends="object">gml:relatedTime*</model>
  <model elements="gml:TimeInstant" extends="time">gml:timePosition</model>
  <model elements="gml:TimePeriod" extends="time">
    gml:beginPosition gml:begin gml:endPosition gml:end gml:duration gml:timeInterval
  </model>
  <model elements="gml:Point" extends="object">gml:pos gml:coordinates</model>

  <model elements="om:OM_Observation" extends="feature">
    om:type om:metadata om:relatedObservation* om:phenomenonTime om:resultTime om:validTime om:procedure om:parameter*
    om:observedProperty om:featureOfInterest om:resultQuality* om:result
  </model>
  <model elements="om:NamedValue">om:name om:value</model>
  <model elements="om:ObservationContext">om:role om:relatedObservation</model>
  <model id="site" elements="sams:SF_SpatialSamplingFeature" extends="feature">
    sam:type sam:sampledFeature* sam:lineage sam:relatedObservation* sam:relatedSamplingFeature* sam:parameter*
    sams:hostedProcedure* sams:positionalAccuracy* sams:shape
  </model>

  <model id="swe">swe:extension* swe:identifier swe:label swe:description</model>
  <model elements="swe:DataRecord" extends="swe">swe:field*</model>
  <model id="component" extends="swe">swe:quality* swe:nilValues</model>
  <model elements="swe:Quantity swe:QuantityRange swe:Time swe:TimeRange" extends="component">
    swe:uom swe:constraint swe:value
  </model>
  <model elements="swe:Category swe:CategoryRange" extends="component">swe:codeSpace swe:constraint swe:value</model>
  <model elements="swe:Count swe:CountRange swe:Text" extends="component">swe:constraint swe:value</model>
  <model elements="swe:Boolean" extends="component">swe:value</model>

  <model elements="ts:CommentBlock">ts:applicablePeriod ts:comment</model>
  <model elements="ts:TimeZone">ts:zoneOffset ts:zoneAbbreviation</model>
  <model id="process" extends="feature">
    ts:processType ts:originatingProcess ts:aggregationDuration ts:verticalDatum ts:comment* ts:processReference
    ts:input* ts:parameter*
  </model>

  <model standards="waterml/2.0" id="waterml-collection" elements="ts:Collection" extends="feature">
    ts:metadata ts:temporalExtent ts:sourceDefinition* ts:parameter* ts:localDictionary* ts:samplingFeatureMember*
    ts:observationMember* ts:communityExtension* ts:internalExtension*
  </model>
  <model standards="waterml/2.0" id="waterml-process" elements="ts:ObservationProcess" extends="process">
    ts:operator*
  </model>
  <model standards="waterml/2.0" elements="ts:DocumentMetadata" extends="object">
    ts:generationDate ts:version ts:generationSystem ts:profile*
  </model>
  <model standards="waterml/2.0" elements="ts:MonitoringPoint" extends="site">
    ts:relatedParty* ts:monitoringType* ts:descriptionReference* ts:verticalDatum* ts:timeZone ts:daylightSavingTimeZone
  </model>
  <model standards="waterml/2.0" elements="ts:MeasurementTimeseries ts:CategoricalTimeseries" extends="feature">
    ts:metadata ts:defaultPointMetadata* ts:point*
  </model>
  <model standards="waterml/2.0" id="series-metadata" elements="ts:TimeseriesMetadata">
    ts:temporalExtent ts:baseTime ts:spacing ts:commentBlock* ts:parameter*
  </model>
  <model standards="waterml/2.0" elements="ts:MeasurementTimeseriesMetadata" extends="series-metadata">
    ts:startAnchorPoint ts:endAnchorPoint ts:cumulative ts:accumulationAnchorTime ts:accumulationIntervalLength
    ts:maxGapPeriod
  </model>
  <model standards="waterml/2.0" elements="ts:MeasurementTVP ts:CategoricalTVP">ts:time ts:value ts:metadata</model>
  <model standards="waterml/2.0" id="point-metadata" elements="ts:TVPMetadata ts:DefaultTVPMetadata">
    ts:quality ts:nilReason ts:comment ts:relatedObservation* ts:qualifier* ts:processing ts:source
  </model>
  <model standards="waterml/2.0" elements="ts:TVPMeasurementMetadata ts:DefaultTVPMeasurementMetadata"
      extends="point-metadata">
    ts:uom ts:interpolationType ts:censoredReason ts:accuracy ts:aggregationDuration
  </model>
  <model standards="waterml/2.0" elements="ts:DefaultTVPCategoricalMetadata" extends="point-metadata">
    ts:codeSpace
  </model>

  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:Collection" extends="feature">
    ts:communityExtension* ts:internalExtension* ts:generationDate ts:generationSystem ts:version ts:profile*
    ts:temporalExtent ts:localDictionary* ts:sourceDefinition* ts:parameter* ts:samplingFeatureMember*
    ts:observationMember*
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:ObservationProcess" extends="process">ts:operator</model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:MonitoringFeature" extends="site">
    ts:relatedParty* ts:representativePoint ts:monitoringType* ts:descriptionReference* ts:verticalDatum* ts:timeZone
    ts:daylightSavingsTimeZone
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:TimeseriesTVP" extends="object">
    ts:metadata ts:defaultPointMetadata ts:point*
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:TimeseriesMetadata">
    ts:temporalExtent ts:baseTime ts:spacing ts:commentBlock* ts:intendedObservationSpacing ts:status ts:cumulative
    ts:accumulationAnchorTime ts:sampledMedium ts:accumulationIntervalLength ts:startAnchorPoint ts:endAnchorPoint
    ts:maxGapPeriod ts:parameter*
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:MeasurementTVP ts:CategoricalTVP">
    ts:metadata ts:time ts:value
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:PointMetadata">
    ts:quality ts:uom ts:interpolationType ts:nilReason ts:censoredReason ts:comment ts:uncertainty
    ts:relatedObservation ts:aggregationDuration ts:qualifier* ts:processing ts:source
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" id="coverage" elements="ts:AnnotationCoverage" extends="feature">
    gml:domainSet gml:rangeSet gml:coverageFunction gmlcov:rangeType gmlcov:metadata*
  </model>
  <model standards="tsml/1.0 timeseriesml/1.2" elements="ts:TimeseriesDomainRange" extends="coverage">
    ts:type ts:metadata*
  </model>
  <model standards="tsml/1.0" elements="ts:TimeseriesMetadataExtension">
    ts:defaultPointMetadata ts:timeseriesMetadata ts:annotation*
  </model>
  <model standards="timeseriesml/1.2" elements="ts:TimeseriesMetadataExtension">
    ts:defaultPointMetadata ts:timeseriesMetadata* ts:annotation*
  </model>

  <model standards="waterml-dr/2.0" extends="coverage" elements="wml2dr:TimeseriesDomainRange wml2dr:AnnotationCoverage
      wml2dr:MeasurementTimeseriesDomainRange wml2dr:CategoricalTimeseriesDomainRange"/>

  <model standards="waterml/part2/1.0" elements="rgs:Collection" extends="waterml-collection">
    rgs:propertyPairMember* rgs:rangeGroup* rgs:gaugingMember* rgs:sectionMember* rgs:conversionMember* rgs:groupMember*
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:ConversionGroup" extends="feature">
    rgs:monitoringPoint rgs:fullConversion rgs:extension* rgs:inputPropertyDatum rgs:domainFeatureType rgs:period*
    rgs:rangeGroup*
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:ConversionPeriod">
    rgs:periodStart rgs:periodEnd rgs:phasedPeriod rgs:applicableConversion
  </model>
  <model standards="waterml/part2/1.0" id="conversion" elements="rgs:Conversion" extends="feature">
    rgs:monitoringPoint rgs:inputProperty rgs:outputProperty rgs:metadata rgs:inputPropertyDatumOffset rgs:extension*
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:ConversionTable" extends="conversion">
    rgs:defaultQuality rgs:point*
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:ConversionEquation" extends="conversion">
    rgs:equationDefinition
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:ConversionMetadata" extends="object">
    rgs:includedGaugings* rgs:excludedGaugings* rgs:developmentMethod* rgs:releaseStatus rgs:reviewDate
    rgs:versionIdentifier rgs:approvalDate rgs:extension* rgs:lastModified
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:TableTuple rgs:Gauging">rgs:inputValue rgs:outputValue</model>
  <model standards="waterml/part2/1.0" elements="rgs:RangeGroup" extends="feature">
    rgs:monitoringPoint rgs:inputProperty rgs:rangeDefinition rgs:member*
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:RangeTable" extends="feature">
    rgs:periodStart rgs:periodEnd rgs:endValue rgs:member*
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:RangeEntry">rgs:startValue rgs:value</model>
  <model standards="waterml/part2/1.0" elements="rgs:GaugingProcess" extends="waterml-process">
    rgs:inputPropertyMethod rgs:outputPropertyMethod
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:GaugingObservationMetadata" extends="object">
    rgs:status rgs:approvalDate
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:ObservationConditions" extends="object">
    rgs:streamState rgs:controlConditions* rgs:distanceFromMonitoringPoint rgs:directionFromMonitoringPoint
    rgs:inputValueStartOfObservation rgs:inputValueEndOfObservation
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:StreamGaugingMetadata" extends="feature">
    rgs:crossSectionWidth rgs:crossSectionArea rgs:wettedPerimeter rgs:gaugedSectionLine
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:PropertyPair" extends="object">
    rgs:inputProperty rgs:outputProperty
  </model>
  <model standards="waterml/part2/1.0" elements="rgs:SectionObservationMetadata">
    rgs:startPoint rgs:endPoint rgs:terminationType rgs:verticalCRS rgs:surveyCRS rgs:compoundCRS
  </model>
</models>
