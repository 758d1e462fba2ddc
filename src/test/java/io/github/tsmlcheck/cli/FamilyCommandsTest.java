package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line on TimeseriesML 1.3, WaterML Part 2 and WaterML's domain-range encoding. */
class FamilyCommandsTest {
    private static final Path VERSION_1_3 = Path.of("test-documents/derived-standard/short-namespace.xml");

    @ParameterizedTest
    @ValueSource(strings = {"namespace.timeseriesml-1-3", "namespace.waterml-part-2", "namespace.waterml-domain-range"})
    void aRetiredIdIsListedAndMayBeIgnored(String id) {
        Run run = Run.of("validate", "--ignore", id, VERSION_1_3);

        assertThat(run.status()).isZero();
        assertThat(run.out() + run.err()).contains("1 document: valid;");
        assertThat(Run.of("rules", id).out()).startsWith("Retired ids").contains(id);
    }

    @ParameterizedTest
    @CsvSource({"gauging/members, xml-gaugings/result, failed",
        "gauging/members, xml-gaugings/observation-conditions, passed",
        "gauging/members, xml-rules/part1-rules, passed",
        "gauging/members, xml-conversions/valid, not-applicable",
        "swe-types/ratings, xml-rules/part1-rules, failed",
        "conversion-group/sites-in-place, xml-conversions/inputProperty, not-checked",
        "informative-domain-range/ranges, uml-timeseries-domain-range/domain-range-separate, failed",
        "derived-standard/short-namespace, xsd-timeseries-tvp/time-increasing, passed"})
    void theReportJudgesTheRequirementsOfEach(String document, String requirement, String status) {
        assertThat(Run.of("validate", "--format", "html", "test-documents/" + document + ".xml").out())
                .contains("data-requirement=\"" + requirement + "\" data-status=\"" + status + "\"");
    }

    @ParameterizedTest
    @CsvSource({"derived-standard/short-namespace, TimeseriesML 1.3",
        "informative-domain-range/metadata, WaterML 2.0 domain-range"})
    void theReportNamesTheStandardAndPlotsItsSeries(String document, String name) {
        assertThat(Run.of("validate", "--format", "html", "test-documents/" + document + ".xml").out())
                .contains(name, "<figure");
    }

    @Test
    void stepsAreComparedWithAllThePointsOfALongSeries(@TempDir Path folder) throws IOException {
        String series = Files.readString(VERSION_1_3).replaceFirst("<tsml:point>.*\n", "$0".repeat(4999));
        Path right = Files.writeString(folder.resolve("right.xml"), series.replace("Steps>2<", "Steps>5000<"));
        Path wrong = Files.writeString(folder.resolve("wrong.xml"), series);

        assertThat(Run.of("validate", right, wrong).out().lines()).filteredOn(line -> line.contains("warning:"))
                .singleElement().asString().contains("wrong.xml", "is 2, but the series has 5,000 points");
    }
}
