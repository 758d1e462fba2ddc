<?xml version="1.0" encoding="UTF-8"?>
<!-- The terms that OGC publishes, from 10-126r4, 15-018r2, 15-042r3, 15-042r5, 15-043r3 and the OGC register of
     July 2026.

     A term's URI is the list's base and its name. These are accepted too: its name after the base of an "also"; its
     alias after the alias base; and its uri. A term with "instead" is accepted but never suggested. A list with
     "only-if" applies only to links that match it, because other vocabularies of OGC are right there too.

     The addresses for TimeseriesML 1.3 are inferred from those of 1.2, so they are accepted and never suggested. -->
<code-lists>
  <list element="interpolationType" standards="waterml/2.0"
        base="http://www.opengis.net/def/waterml/2.0/interpolationType/"
        alias-base="http://www.opengis.net/def/waterml/2.0/interpolation-type/">
    <term name="AveragePrec" label="Average in Preceding Interval" alias="average-prec"/>
    <term name="AverageSucc" label="Average in Succeeding Interval" alias="average-succ"/>
    <term name="ConstPrec" label="Constant in Preceding Interval" alias="const-prec"/>
    <term name="ConstSucc" label="Constant in Succeeding Interval" alias="const-succ"/>
    <term name="Continuous" alias="continuous"/>
    <term name="Discontinuous" alias="discontinuous"/>
    <term name="InstantTotal" label="Instantaneous Total" alias="instant-total"/>
    <term name="MaxPrec" label="Maximum in Preceding Interval" alias="max-prec"/>
    <term name="MaxSucc" label="Maximum in Succeeding Interval" alias="max-succ"/>
    <term name="MinPrec" label="Minimum in Preceding Interval" alias="min-prec"/>
    <term name="MinSucc" label="Minimum in Succeeding Interval" alias="min-succ"/>
    <term name="Statistical"/>
    <term name="TotalPrec" label="Preceding Total" alias="total-prec"/>
    <term name="TotalSucc" label="Succeeding Total" alias="total-succ"/>
  </list>

  <!-- The code-list tables say PrecTotal where the conceptual model says TotalPrec. -->
  <list element="interpolationType" standards="tsml/1.0 timeseriesml/1.2"
        base="http://www.opengis.net/def/timeseries/InterpolationCode/">
    <also standard="timeseriesml/1.2" base="http://opengis.net/def/timeseries/1.2/InterpolationCode/"/>
    <also standard="timeseriesml/1.3" base="http://opengis.net/def/timeseries/1.3/InterpolationCode/"/>
    <term name="AveragePrec" label="Average Preceding"/>
    <term name="AverageSucc" label="Average Succeeding"/>
    <term name="ConstPrec" label="Constant Preceding"/>
    <term name="ConstSucc" label="Constant Succeeding"/>
    <term name="Continuous"/>
    <term name="Discontinuous"/>
    <term name="InstantTotal" label="Instant Total"/>
    <term name="MaxPrec" label="Maximum Preceding"/>
    <term name="MaxSucc" label="Maximum Succeeding"/>
    <term name="MinPrec" label="Minimum Preceding"/>
    <term name="MinSucc" label="Minimum Succeeding"/>
    <term name="PrecTotal" label="Preceding Total"/>
    <term name="Statistical"/>
    <term name="TotalPrec" label="Preceding Total"/>
    <term name="TotalSucc" label="Total Succeeding"/>
  </list>

  <list element="quality" standards="waterml/2.0"
        base="http://www.opengis.net/def/waterml/2.0/quality/">
    <term name="estimate" label="Estimate"/>
    <term name="good" label="Good"/>
    <term name="missing" label="Missing" uri="http://www.opengis.net/def/nil/OGC/0/missing"/>
    <term name="poor" label="Poor"/>
    <term name="suspect" label="Suspect"/>
    <term name="unchecked" label="Unchecked"/>
  </list>

  <list element="quality" standards="tsml/1.0 timeseriesml/1.2"
        base="http://www.opengis.net/def/timeseries/DataQualityCode/">
    <also standard="timeseriesml/1.2" base="http://opengis.net/def/timeseries/1.2/DataQualityCode/"/>
    <also standard="timeseriesml/1.3" base="http://opengis.net/def/timeseries/1.3/DataQualityCode/"/>
    <term name="Estimate"/>
    <term name="Good"/>
    <term name="Missing"/>
    <term name="Poor"/>
    <term name="Suspect"/>
    <term name="Unchecked"/>
  </list>

  <list element="processType" standards="waterml/2.0"
        base="http://www.opengis.net/def/waterml/2.0/processType/"
        alias-base="http://www.opengis.net/def/waterml/2.0/process-type/">
    <term name="Algorithm" alias="algorithm"/>
    <term name="ManualMethod" label="Manual Method" alias="manual-method"/>
    <term name="Sensor" alias="sensor"/>
    <term name="Simulation" alias="simulation"/>
    <term name="Unknown" alias="unknown" uri="http://www.opengis.net/def/nil/OGC/0/unknown"/>
  </list>

  <list element="processType" standards="tsml/1.0 timeseriesml/1.2"
        base="http://www.opengis.net/def/timeseries/ProcessTypeCode/">
    <also standard="timeseriesml/1.2" base="http://opengis.net/def/timeseries/1.2/ProcessTypeCode/"/>
    <also standard="timeseriesml/1.3" base="http://opengis.net/def/timeseries/1.3/ProcessTypeCode/"/>
    <term name="Algorithm"/>
    <term name="ManualMethod" label="Manual Method"/>
    <term name="Sensor"/>
    <term name="Simulation"/>
    <term name="Unknown"/>
  </list>

  <list element="sampledMedium" standards="waterml/2.0"
        base="http://www.opengis.net/def/waterml/2.0/medium/"
        alias-base="http://www.opengis.net/def/waterml/2.0/medium/">
    <term name="Atmosphere" alias="atmosphere"/>
    <term name="GroundSnow" label="Ground Snow" alias="ground-snow"/>
    <term name="GroundWater" label="Ground Water" alias="ground-water"/>
    <term name="PoreAir" label="Pore Air" alias="pore-air"/>
    <term name="PoreWater" label="Pore Water" alias="pore-water"/>
    <term name="SedimentWater" label="Sediment Water" alias="sediment-water"/>
    <term name="Soil" alias="soil"/>
    <term name="SoilAir" label="Soil Air" alias="soil-air"/>
    <term name="SoilWater" label="Soil Water" alias="soil-water"/>
    <term name="SurfaceWater" label="Surface Water" alias="surface-water"/>
    <term name="Tissue" alias="tissue"/>
    <term name="Unknown" alias="unknown" uri="http://www.opengis.net/def/nil/OGC/0/unknown"/>
    <term name="Water" alias="water"/>
  </list>

  <list element="nilReason" standards="waterml/2.0 tsml/1.0 timeseriesml/1.2"
        base="http://www.opengis.net/def/nil/OGC/0/"
        alias-base="http://www.opengis.net/def/nil/ogc/0/">
    <term name="inapplicable" alias="inapplicable"/>
    <term name="missing" alias="missing"/>
    <term name="template" alias="template"/>
    <term name="unknown" alias="unknown"/>
    <term name="withheld" alias="withheld"/>
    <term name="withheld.html" label="withheld" instead="withheld"/>
  </list>

  <list element="censoredReason" standards="waterml/2.0 tsml/1.0 timeseriesml/1.2" only-if="[/:]nil[/:]"
        base="http://www.opengis.net/def/nil/OGC/0/"
        alias-base="http://www.opengis.net/def/nil/ogc/0/">
    <term name="inapplicable" alias="inapplicable"/>
    <term name="missing" alias="missing"/>
    <term name="template" alias="template"/>
    <term name="unknown" alias="unknown"/>
    <term name="withheld" alias="withheld"/>
    <term name="AboveDetectionRange" label="above detection range" alias="above-detection-range"/>
    <term name="BelowDetectionRange" label="below detection range" alias="below-detection-range"/>
  </list>

  <list element="observationType" standards="waterml/2.0" only-if="timeseries|waterml"
        base="http://www.opengis.net/def/observationType/waterml/2.0/">
    <term name="CategoricalTVPTimeseriesObservation"/>
    <term name="MeasurementTimeseriesTVPObservation"/>
  </list>

  <list element="observationType" standards="tsml/1.0" only-if="timeseries|waterml"
        base="http://www.opengis.net/def/observationType/timeseriesML/1.0/">
    <term name="CategoricalTimeseriesDomainRangeObservation"/>
    <term name="CategoricalTimeseriesTVPObservation"/>
    <term name="MeasurementTimeseriesDomainRangeObservation"/>
    <term name="MeasurementTimeseriesTVPObservation"/>
  </list>

  <list element="observationType" standards="timeseriesml/1.2" only-if="timeseries|waterml"
        base="http://www.opengis.net/def/observationType/timeseriesML/1.2/">
    <also standard="timeseriesml/1.3" base="http://www.opengis.net/def/observationType/timeseriesML/1.3/"/>
    <term name="CategoricalTimeseriesDomainRangeObservation"/>
    <term name="CategoricalTimeseriesTVPObservation"/>
    <term name="MeasurementTimeseriesDomainRangeObservation"/>
    <term name="MeasurementTimeseriesTVPObservation"/>
  </list>

  <list element="type" standards="tsml/1.0"
        base="http://www.opengis.net/def/timeseriesType/timeseriesML/1.0/Time/">
    <term name="CategoricalTimeseriesDomainRange" label="CategoricalTimeseriesDomainRangeTimeseries"/>
    <term name="MeasurementTimeseriesDomainRange" label="MeasurementTimeseriesDomainRangeTimeseries"/>
  </list>

  <list element="type" standards="timeseriesml/1.2"
        base="http://www.opengis.net/def/timeseriesType/timeseriesML/1.2/Time/">
    <also standard="timeseriesml/1.3" base="http://www.opengis.net/def/timeseriesType/timeseriesML/1.3/Time/"/>
    <term name="CategoricalTimeseriesDomainRange" label="CategoricalTimeseriesDomainRangeTimeseries"/>
    <term name="MeasurementTimeseriesDomainRange" label="MeasurementTimeseriesDomainRangeTimeseries"/>
  </list>

  <!-- These have no types of their own. One of Part 1 is understood, and held against the result, but not advised. -->
  <list element="observationType" standards="waterml/part2/1.0 waterml-dr/2.0"
        only-if="waterml/2.0/(CategoricalTVPTimeseries|MeasurementTimeseriesTVP)Observation$"
        base="http://www.opengis.net/def/observationType/waterml/2.0/">
    <term name="CategoricalTVPTimeseriesObservation" instead="CategoricalTVPTimeseriesObservation"/>
    <term name="MeasurementTimeseriesTVPObservation" instead="MeasurementTimeseriesTVPObservation"/>
  </list>

  <list element="developmentMethod" standards="waterml/part2/1.0" only-if="waterml"
        base="http://www.opengis.net/def/waterml/part2/1.0/DevelopmentMethodCode/">
    <term name="equation"/>
    <term name="estimated"/>
    <term name="fromGauging"/>
    <term name="unknown"/>
  </list>

  <list element="releaseStatus" standards="waterml/part2/1.0" only-if="waterml"
        base="http://www.opengis.net/def/waterml/part2/1.0/StatusCode/">
    <term name="approved"/>
    <term name="inReview"/>
    <term name="provisional"/>
    <term name="submitted"/>
    <term name="working"/>
  </list>

  <list element="status" standards="waterml/part2/1.0" only-if="waterml"
        base="http://www.opengis.net/def/waterml/part2/1.0/StatusCode/">
    <term name="approved"/>
    <term name="inReview"/>
    <term name="provisional"/>
    <term name="submitted"/>
    <term name="working"/>
  </list>

  <list element="directionFromMonitoringPoint" standards="waterml/part2/1.0" only-if="waterml"
        base="http://www.opengis.net/def/waterml/part2/1.0/RelativeDirectionCode/">
    <term name="Downstream"/>
    <term name="Upstream"/>
  </list>

  <list element="streamState" standards="waterml/part2/1.0" only-if="waterml"
        base="http://www.opengis.net/def/waterml/part2/1.0/StreamStateCode/">
    <term name="Falling"/>
    <term name="Rising"/>
    <term name="Steady"/>
  </list>

  <list element="observedProperty" standards="waterml/part2/1.0" only-if="SectionProperty|Section$|bedSlope$"
        base="http://www.opengis.net/def/waterml/part2/1.0/SectionPropertyCode/">
    <term name="bedSlope"/>
    <term name="controlCrossSection"/>
    <term name="crossSection"/>
    <term name="gaugingCrossSection"/>
    <term name="longSection"/>
  </list>

  <!-- The names of the parameters of gaugings and sections, each with what it holds. -->
  <list element="name" standards="waterml/part2/1.0" only-if="(gauging.?(conditions|metadata)|section.?metadata)/?$"
        base="http://www.opengis.net/def/waterml/part2/1.0/">
    <term name="gauging-conditions" holds="ObservationConditions"/>
    <term name="gauging-metadata" holds="GaugingObservationMetadata"/>
    <term name="section-metadata" holds="SectionObservationMetadata"/>
    <term name="stream-gauging-metadata" holds="StreamGaugingMetadata"/>
  </list>
</code-lists>
