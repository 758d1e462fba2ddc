package io.github.tsmlcheck.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.Xml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import net.sf.saxon.s9api.XdmItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotsTest {
    private static final Checker VALIDATOR =
            new CheckOptions().schema(false).detail(Detail.SOURCE_LINES_AND_PLOTS).build();

    @Test
    void thinsALongSeriesAndKeepsItsPeaksGapsAndUnlistedFindings() throws IOException {
        XdmItem plot = plot(Series.waterml(20_000, n -> Series
                .point(n < 200 || n == 19_000 ? Series.time(n).replace("Z", "") : Series.time(n))
                .replace(">1<", n == 7_777 ? ">900<" : n == 7_778 ? ">-900<"
                        : n == 3_333 || (n >= 10_000 && n < 11_000) ? ">NaN<" : ">" + n % 7 + "<")));

        assertThat(Xml.strings(plot, "@points, @nulls, @flagged, *:unit")).containsExactly("20000", "1001", "201", "m");
        assertThat(Xml.select(plot, "*:point")).hasSizeBetween(300, 602);
        assertThat(times(plot, "*:point[abs(@value) = 900]")).containsExactly(Series.time(7_777), Series.time(7_778));
        assertThat(times(plot, "*:point[not(@value)]")).hasSizeBetween(14, 15).allSatisfy(
                time -> assertThat(time).isBetween(Series.time(10_000), Series.time(11_000)));
        assertThat(times(plot, "*:null[1]").get(0)).isBetween(Series.time(3_260), Series.time(3_333));
        assertThat(times(plot, "*:flag[@role = 'error']")).containsExactly(Series.time(0), Series.time(19_000));
    }

    @ParameterizedTest
    @CsvSource({
        "PT15M, 2024-01-31T00:15:00Z, 2024-01-31T00:30:00Z",
        "P1M, 2024-02-29T00:00:00Z, 2024-03-31T00:00:00Z"})
    void computesEquidistantTimes(String spacing, String second, String third) throws IOException {
        XdmItem plot = plot(SampleSeries.valid(3).replaceAll("<wml2:time>.*?</wml2:time>", "").replace(
                "<wml2:defaultPointMetadata>", "<wml2:metadata><wml2:MeasurementTimeseriesMetadata><wml2:baseTime>"
                + "2024-01-31T00:00:00Z</wml2:baseTime><wml2:spacing>" + spacing + "</wml2:spacing>"
                + "</wml2:MeasurementTimeseriesMetadata></wml2:metadata><wml2:defaultPointMetadata>").getBytes(UTF_8));

        assertThat(times(plot, "*:point")).containsExactly("2024-01-31T00:00:00Z", second, third);
    }

    @Test
    void readsADomainRangeSeriesAndFlagsTheEntryThatAFindingNames() throws IOException {
        XdmItem plot = plot(Files.readAllBytes(Path.of("test-documents/time-increasing/time-list.xml")));

        assertThat(times(plot, "*:point"))
                .containsExactly("2024-03-02T00:00:00Z", "2024-03-02T00:00:00Z", "2024-03-01T00:00:00Z");
        assertThat(Xml.strings(plot, "*:point/@value, *:unit, *:flag/@value")).containsExactly("1", "2", "3", "m", "2");
    }

    @Test
    void placesPeriodsAtTheirStarts() throws IOException {
        XdmItem plot = plot(Files.readAllBytes(Path.of("test-documents/time-increasing/period-list.xml")));

        assertThat(times(plot, "*:point")).containsExactly("2024-03-02T00:00:00Z", "2024-03-01T00:00:00Z");
    }

    @Test
    void placesFaultyTimesInTheZoneOfTheFirst() throws IOException {
        List<String> written =
                List.of("2024-03-01T10:00:00+10:00", "2024-03-01 11:00", "20240301T020000Z", "2024-03-02",
                        "2024-03-02T01:00:00+01:");

        assertThat(times(plot(Series.waterml(5, n -> Series.point(written.get(n)))), "*:point")).containsExactly(
                "2024-03-01T00:00:00Z", "2024-03-01T01:00:00Z", "2024-03-01T02:00:00Z", "2024-03-01T14:00:00Z",
                "2024-03-02T00:00:00Z");
    }

    @Test
    void goesByPositionIfATimeCannotBeMadeOut() throws IOException {
        XdmItem plot = plot(Series.waterml(2, n -> Series.point(n == 1 ? "noon" : Series.time(n))));

        assertThat(Xml.strings(plot, "@axis, *:point/@at, *:flag/@at")).containsExactly("position", "1", "2", "2");
    }

    @Test
    void numbersCategories() throws IOException {
        XdmItem plot = plot(new String(Series.waterml(3, n -> "<point><CategoricalTVP><time>" + Series.time(n)
                + "</time><value><Category xmlns='http://www.opengis.net/swe/2.0'><value>" + (n == 1 ? "wet" : "dry")
                + "</value></Category></value></CategoricalTVP></point>"), UTF_8)
                .replace("MeasurementTimeseries", "CategoricalTimeseries").getBytes(UTF_8));

        assertThat(Xml.strings(plot, "*:category, *:point/@value")).containsExactly("dry", "wet", "1", "2", "1");
    }

    @Test
    void namesEveryUnitOfTheValues() throws IOException {
        XdmItem plot = plot(Series.waterml(2,
                n -> Series.point(Series.time(n)).replace("<value>", n == 1 ? "<value uom='cm'>" : "<value>")));

        assertThat(Xml.strings(plot, "*:unit")).containsExactly("m", "cm");
    }

    private static List<String> times(XdmItem plot, String path) {
        return Xml.strings(plot, path + "/@at").stream()
                .map(at -> Instant.ofEpochSecond((long) Double.parseDouble(at)).toString()).toList();
    }

    private static XdmItem plot(byte[] document) throws IOException {
        DocumentReport report = VALIDATOR.check(new ByteArrayInputStream(document), "-");
        assertThat(report.illustrations().failure()).isEmpty();
        ByteArrayOutputStream svrl = new ByteArrayOutputStream();
        report.writeSvrl(svrl);
        return Xml.select(Xml.parse(svrl.toByteArray()), "//*:summary/*:plot").get(0);
    }
}
