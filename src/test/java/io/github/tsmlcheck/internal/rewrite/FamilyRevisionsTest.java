package io.github.tsmlcheck.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.validation.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** fix and convert on TimeseriesML 1.3, WaterML Part 2 and WaterML's domain-range encoding. */
class FamilyRevisionsTest {
    private static final String INPUT = quantity("inputValue", "m", "1.5");
    private static final String OUTPUT = quantity("outputValue", "m3/s", "12");

    @Test
    void aSeriesOfVersion13IsConvertedAndItsStepsStayWhereTheyAre() throws IOException {
        String series = Files.readString(Path.of("test-documents/derived-standard/short-namespace.xml"));

        assertThat(Revisions.fixed(series.replace("code=\"m\"", "code=\"metres\""))).isEqualTo(series);
        assertThat(Revisions.text(Revisions.convert(series, "cm"))).isEqualTo(
                series.replace("code=\"m\"", "code=\"cm\"").replace(">1.5<", ">150<").replace(">1.75<", ">175<"));
    }

    @Test
    void theUnitsAndTheOrderOfATableAreMended() {
        assertThat(Revisions.fixed(table(OUTPUT.replace("m3/s", "cumec") + INPUT))).isEqualTo(table(INPUT + OUTPUT));
    }

    @Test
    void aTableIsLeftWithItsReasonBesideASeriesThatIsConverted() {
        String table = table(INPUT + OUTPUT);
        Revision revision = Revisions.convert("<all>" + table + Samples.series(Samples.POINT) + "</all>", "cm");

        assertThat(Revisions.text(revision)).contains(table, "<wml2:value>150</wml2:value>");
        assertThat(Revisions.left(revision)).singleElement().asString()
                .startsWith("ConversionTable \"rating\" relates two properties");
    }

    @Test
    void aDomainRangeSeriesOfWaterMlIsConvertedWithItsDefaults() throws IOException {
        Revision revision = Revisions.convert(domainRange("m"), "cm");

        assertThat(Revisions.text(revision)).contains("203 206 242 missing 204 223", "<gml:QuantityList uom=\"cm\">",
                "<swe:uom code=\"cm\"/>", "<wml2:uom code=\"cm\"/>", "good bad good missing").doesNotContain("\"m\"");
    }

    @Test
    void oneWhoseDefaultUnitDiffersIsLeft() throws IOException {
        assertThat(Revisions.left(Revisions.convert(domainRange("km"), "cm"))).singleElement().asString()
                .contains("has a list in \"m\" but declares \"km\"");
    }

    @Test
    void itsTimesAndGapsAreMended() throws IOException {
        String faulty = domainRange("m").replace("00:00Z", "00:00").replace("2.42 missing", "2.42 -9999");

        assertThat(Revisions.fixed(faulty, "assume-zone", "Z", "no-data", "-9999"))
                .contains("2001-01-01T00:00:00Z 2001-01-02T00:00:00Z", "2.42 missing 2.04");
    }

    private static String domainRange(String defaultUnit) throws IOException {
        try (InputStream in = Objects.requireNonNull(FamilyRevisionsTest.class.getResourceAsStream(
                "/ogc/waterml/2.0/domain-range-informative/timeseries-domain-range-example.xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("<wml2:interpolationType",
                    "<wml2:uom code=\"" + defaultUnit + "\"/><wml2:interpolationType");
        }
    }

    private static String table(String tuple) {
        return "<rgs:ConversionTable gml:id='rating' xmlns:rgs='http://www.opengis.net/waterml/part2/1.0'"
                + Samples.NAMESPACES + "><rgs:monitoringPoint xlink:href='http://example.org/site'/>"
                + "<rgs:inputProperty xlink:href='http://example.org/stage' xlink:title='Stage'/>"
                + "<rgs:outputProperty xlink:href='http://example.org/flow' xlink:title='Flow'/>"
                + ("<rgs:point><rgs:TableTuple>" + tuple + "</rgs:TableTuple></rgs:point>").repeat(2)
                + "</rgs:ConversionTable>";
    }

    private static String quantity(String property, String code, String value) {
        return "<rgs:" + property + "><swe:Quantity><swe:uom code='" + code + "'/><swe:value>" + value
                + "</swe:value></swe:Quantity></rgs:" + property + ">";
    }
}
