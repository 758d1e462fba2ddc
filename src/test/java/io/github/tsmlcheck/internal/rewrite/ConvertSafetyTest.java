package io.github.tsmlcheck.internal.rewrite;

import static io.github.tsmlcheck.testing.RepairSamples.domainRange;
import static io.github.tsmlcheck.testing.RepairSamples.list;
import static io.github.tsmlcheck.testing.RepairSamples.parameter;
import static io.github.tsmlcheck.testing.RepairSamples.point;
import static io.github.tsmlcheck.testing.RepairSamples.pointMetadata;
import static io.github.tsmlcheck.testing.RepairSamples.quantity;
import static io.github.tsmlcheck.testing.RepairSamples.rangeType;
import static io.github.tsmlcheck.testing.RepairSamples.series;
import static io.github.tsmlcheck.testing.RepairSamples.uncertainty;
import static io.github.tsmlcheck.testing.RepairSamples.uom;
import static io.github.tsmlcheck.testing.RepairSamples.value;
import static io.github.tsmlcheck.testing.RepairSamples.withMetadata;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.RepairSamples;
import io.github.tsmlcheck.validation.Revision;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stops a conversion, what does not, and what the account says. */
class ConvertSafetyTest {
    private static final String MISSING = "<nilReason xl:href=\"http://www.opengis.net/def/nil/OGC/0/missing\"/>";
    private static final String TERMS = "http://www.opengis.net/def/timeseries/InterpolationCode/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <point><MeasurementTVP><Value>2</Value></MeasurementTVP></point> | Value in MeasurementTVP (point 2)
        <point><MeasurementTVP><x:value xmlns:x="urn:x">2</x:value></MeasurementTVP></point> | x:value in
        <point><MeasurementTVP><reading>&lt;0,5</reading></MeasurementTVP></point>    | reading in
        <point><MeasurementTVP value="2"/></point>                                    | value="2" on MeasurementTVP
        <point><MeasurementTVP>2</MeasurementTVP></point>                             | "2" directly in MeasurementTVP
        <point><value>2</value></point>                                               | value in point (point 2)
        <MeasurementTVP><value>2</value></MeasurementTVP>                             | MeasurementTVP in TimeseriesTVP
        <Point><MeasurementTVP><value>2</value></MeasurementTVP></Point>              | Point in TimeseriesTVP
        <point><MeasurementTVP><time><value>2</value></time></MeasurementTVP></point> | value in time
        <point><MeasurementTVP><value xsi:nil="true">2</value></MeasurementTVP></point> | marked as nil
        <point><MeasurementTVP><value unit="km">2</value></MeasurementTVP></point>    | unit="km" on value
        <point><MeasurementTVP><value in="km">2</value></MeasurementTVP></point>      | in="km" on value
        <point><MeasurementTVP><uom code="km"/><value>2</value></MeasurementTVP></point> | uom in MeasurementTVP
        <point><MeasurementTVP><metadata><uom code="km"/></metadata></MeasurementTVP></point> | uom in metadata
        <point><MeasurementTVP>[<uon code="s"/>]</MeasurementTVP></point>             | uon in PointMetadata
        <point><MeasurementTVP>[<scale xl:title="feet"/>]</MeasurementTVP></point>    | scale in PointMetadata
        <point><MeasurementTVP>[<uncertainty>0.1</uncertainty>]</MeasurementTVP></point> | "0.1" directly in
        <point><MeasurementTVP>[<uom code="km"/>]<value uom="m">2</value></MeasurementTVP></point> | declares "km"
        <point><MeasurementTVP>[<uom code="m" xl:title="feet"/>]</MeasurementTVP></point> | says "feet"
        <point><MeasurementTVP>[<uom code="m" xl:title="Stage (ft)"/>]</MeasurementTVP></point> | says "Stage (ft)"
        <point><MeasurementTVP>[<uom code="m" xl:href="http://example.org/km"/>]</MeasurementTVP></point> | says "http
        <point><MeasurementTVP>[<uom code="m" uom="km"/>]</MeasurementTVP></point>    | says "km"
        <metadata><TimeseriesMetadata><uom code="m"/></TimeseriesMetadata></metadata> | uom in TimeseriesMetadata
        """)
    void leavesASeriesWithAValueOrUnitThatItCannotAccountFor(String part, String reason) {
        assertLeft(series(uom("m"), value("1"), withBlocks(part)), "cm", reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<point><MeasurementTVP><Time>2024-03-01T00:00:00+10:00</Time></MeasurementTVP></point>",
        "<point><MeasurementTVP><time>yesterday</time><note>Gauge 12 was out of order</note></MeasurementTVP></point>",
        "<point><MeasurementTVP>[<qualty xl:href=\"http://example.org/10\" xl:title=\"10\"/>]</MeasurementTVP></point>",
        "<point><MeasurementTVP>[<comment>2 m</comment><period>PT1H</period>]</MeasurementTVP></point>",
        "<point><MeasurementTVP><Value xsi:nil=\"true\"/></MeasurementTVP></point>",
        "<point/>",
        "<temporalExtent><gml:TimePeriod gml:id=\"p\"><gml:beginPosition>2024-03-01</gml:beginPosition>"
            + "</gml:TimePeriod></temporalExtent>",
        "<metadata><TimeseriesMetadata><station>4711</station></TimeseriesMetadata></metadata>"})
    void convertsDespiteAFaultThatTouchesNoValueOrUnit(String part) {
        assertThat(Revisions.text(Revisions.convert(series(uom("m"), value("1"), withBlocks(part)), "cm")))
                .isEqualTo(series(uom("cm"), value("100"), withBlocks(part)));
    }

    @ParameterizedTest
    @CsvSource({"m, Stage", "m, H", "m, metres above datum", "[ft_us], feet", "Cel, degrees", "mg/L, ppm"})
    void aTitleThatNamesNoOtherUnitDoesNotStopIt(String code, String title) {
        String unit = Map.of("Cel", "K", "mg/L", "ug/L").getOrDefault(code, "cm");

        assertThat(Revisions.convert(series("<uom code=\"" + code + "\" xl:title=\"" + title + "\"/>", value("1")),
                unit).isChanged()).isTrue();
    }

    @Test
    void leavesASeriesThatWasClosedBeforeItsLastPoint() {
        assertLeft("<result " + RepairSamples.NAMESPACES + ">" + series(uom("m"), value("1")) + value("2")
                + "</result>", "cm", "has a point beside it");
    }

    @ParameterizedTest
    @CsvSource({"1 km 2, km", "1 O.5, O.5"})
    void leavesAListWithAWordThatIsNoReason(String values, String word) {
        assertLeft(domainRange("", list("m", values), ""), "cm", '"' + word + "\", which is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9999", "-999.0", "-999.9", "-9.999E3", "-99999", "-32768", "9999", "9.96921e36",
        "-888888", "-7777777", "-6999", "-2147483648"})
    void anUndeclaredMarkerLeavesTheSeriesUntilTheUserSaysWhatItIs(String marker) {
        String document = series(uom("m"), value("1"), value(marker));

        assertLeft(document, "cm", "--no-data " + marker + " if it is one, or --no-data none");
        assertLeft(domainRange("", list("m", "1 " + marker), ""), "cm", "--no-data none");
        assertThat(Revisions.text(Revisions.convert(document, "cm", "no-data", marker)))
                .isEqualTo(series(uom("cm"), value("100"), value(marker)));
        assertThat(Revisions.text(Revisions.convert(document, "cm", "no-data", "none")))
                .contains(value("100")).doesNotContain(value(marker));
    }

    @ParameterizedTest
    @CsvSource({"999.9, 1001.2", "99999, 100020", "-99.9, -80", "-1111, -900"})
    void aRunOfNinesAmongLikeValuesIsAMeasurement(String nines, String other) {
        assertThat(Revisions.convert(series(uom("m"), value(other), value(nines)), "cm").isChanged()).isTrue();
    }

    @Test
    void aDeclaredMarkerStaysAndIsCounted() {
        String explained = point(pointMetadata(MISSING) + "<value>0</value>");
        String document = withMetadata(parameter("noDataValue", "-1"),
                series(uom("%s"), value("%s"), value("-1.00"), explained));
        Revision revision = Revisions.convert(document.formatted("Cel", "0"), "K");

        assertThat(Revisions.text(revision)).isEqualTo(document.formatted("K", "273.15"));
        assertThat(revision.notes().get(0).message()).endsWith("Kept as the marks of 2 gaps: -1.00, 0.");
    }

    @Test
    void aMarkerMayBeDeclaredByTheProcedureOfTheObservation() {
        String document = "<om:OM_Observation xmlns:om=\"http://www.opengis.net/om/2.0\" " + RepairSamples.NAMESPACES
                + "><om:procedure><ObservationProcess>" + parameter("noDataValue", "-9999")
                + "</ObservationProcess></om:procedure><om:result>" + series(uom("%s"), value("%s"), value("-9999"))
                + "</om:result></om:OM_Observation>";

        assertThat(Revisions.text(Revisions.convert(document.formatted("m", "1"), "cm")))
                .isEqualTo(document.formatted("cm", "100"));
    }

    @Test
    void noMeasurementBecomesAMarker() {
        assertLeft(withMetadata(parameter("noDataValue", "-500"), series(uom("m"), value("-5"))), "cm",
                "would become -500, the mark of a gap");
    }

    @ParameterizedTest
    @CsvSource({"mg{N}/L, ug/L, ug{N}/L", "m{AHD}, mm, mm{AHD}", "mg{N}/L, ug{N}/L, ug{N}/L",
        "mg{N}/kg{dry}, ug/kg, ug{N}/kg{dry}", "{cells}/mL, /L, {cells}/L", "mg/L{a/b}, ug.L-1, ug.L-1{a/b}"})
    void keepsAnnotations(String from, String to, String written) {
        assertThat(Revisions.text(Revisions.convert(series(uom(from), value("1")), to)))
                .isEqualTo(series(uom(written), value("1000")));
    }

    @Test
    void neitherAddsNorMergesAnAnnotation() {
        assertLeft(series(uom("mg/L"), value("1")), "mg{N}/L", "does not say that it is");
        assertLeft(series(uom("mg{N}/kg{dry}"), value("1")), "[ppm]", "no sure place");
        assertLeft(series(uom("mg{N}/L") + uom("mg{NO3}/L"), value("1")), "ug/L", "but declares \"mg{NO3}/L\"");
    }

    @Test
    void assumesNoChargeBetweenEquivalentsAndMoles() {
        assertLeft(series(uom("meq/L"), value("1")), "mmol/L", "needs the charge");
        assertThat(Revisions.convert(series(uom("meq/L"), value("1")), "ueq/L").isChanged()).isTrue();
    }

    @Test
    void totalsTakeAFactorButNoOffset() {
        String total = "<interpolationType xl:href=\"" + TERMS + "TotalSucc\"/>";

        assertLeft(series(uom("Cel"), point(pointMetadata(total) + "<value>1</value>")), "K", "holds totals");
        assertLeft(withMetadata("<cumulative>true</cumulative>", series(uom("Cel"), value("1"))), "K", "holds totals");
        assertThat(Revisions.convert(series(uom("m") + total, value("1")), "mm").isChanged()).isTrue();
        assertThat(Revisions.convert(withMetadata("<cumulative>false</cumulative>",
                series(uom("Cel") + total.replace("TotalSucc", "MaxSucc"), value("1"))), "K").isChanged()).isTrue();
    }

    @Test
    void convertsAllOfANestedRangeType() {
        String document = domainRange("", list("%1$s", "%2$s"), rangeType("<swe:DataRecord><swe:field name=\"a\">"
                + quantity("%1$s", "<swe:quality>" + quantity("%1$s", "<swe:value>%3$s</swe:value>") + "</swe:quality>"
                        + "<swe:constraint><swe:AllowedValues><swe:interval>%2$s INF</swe:interval></swe:AllowedValues>"
                        + "</swe:constraint>") + "</swe:field></swe:DataRecord>"));

        assertThat(Revisions.text(Revisions.convert(document.formatted("Cel", "10", "0.5"), "[degF]")))
                .isEqualTo(document.formatted("[degF]", "50", "0.9"));
    }

    @Test
    void leavesARangeTypeThatHoldsItself() {
        assertLeft(domainRange("", list("m", "1"), rangeType(quantity("m", "")).replace("</swe:DataRecord>",
                "<swe:field name=\"again\" xl:href=\"#record\"/></swe:DataRecord>")), "cm", "behind the link");
    }

    @Test
    void namesWhatStaysInTheOldUnit() {
        String qualifier = "<qualifier>" + quantity("m", "<swe:value>3</swe:value>") + "</qualifier>";
        Revision revision = Revisions.convert(withMetadata(parameter("unit", "m") + parameter("alarm", "3"),
                series(uom("m") + uncertainty("%", "5") + qualifier, value("1"))), "cm");

        assertThat(revision.notes().get(0).message()).endsWith("(1 point)."
                + " Still in the old unit: the qualifier (\"m\"), the parameter \"unit\" (\"m\")."
                + " Not converted, for want of a unit: the parameter \"alarm\" (3).");
    }

    @Test
    void aStatedUnitIsReadWhereverItIsWritten() {
        String document = series(uom("%1$s") + uncertainty("%1$s", "%2$s"), point("<value uom=\"%1$s\">%2$s</value>"));

        assertThat(Revisions.text(Revisions.convert(document.formatted("ft", "1"), "m", "assume-unit", "ft=[ft_i]")))
                .isEqualTo(document.formatted("m", "0.3048"));
        assertThat(Revisions.text(Revisions.convert(document.formatted("ft", "1"), "[ft_i]", "assume-unit",
                "ft=[ft_i]"))).isEqualTo(document.formatted("[ft_i]", "1"));
    }

    /** Brackets stand for the metadata of a point. */
    private static String withBlocks(String part) {
        return part.replace("[", "<metadata><PointMetadata>").replace("]", "</PointMetadata></metadata>");
    }

    private static void assertLeft(String document, String unit, String reason) {
        Revision revision = Revisions.convert(document, unit);

        assertThat(Revisions.text(revision)).isEqualTo(document);
        assertThat(Revisions.left(revision)).singleElement().asString().contains(reason);
    }
}
