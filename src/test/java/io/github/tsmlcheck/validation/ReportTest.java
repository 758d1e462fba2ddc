package io.github.tsmlcheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.Xml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final byte[] ZONELESS = Series.waterml(250, n -> Series.point(Series.time(n).replace("Z", "")));

    @Test
    void aFindingHasItsPlaceRequirementAndSuggestion() {
        byte[] series = Series.waterml(3, n -> Series.point(n == 1 ? "20240301T001500Z" : Series.time(n)));

        assertThat(validate(Validator.builder(), series).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("iso8601-time");
            assertThat(finding.severity()).isEqualTo(Severity.ERROR);
            assertThat(finding.line()).isEqualTo(3);
            assertThat(finding.column()).isEqualTo("<point><MeasurementTVP><time>".length() + 1);
            assertThat(finding.path())
                    .isEqualTo("/wml2:MeasurementTimeseries/wml2:point[2]/wml2:MeasurementTVP/wml2:time");
            assertThat(finding.requirement())
                    .contains("http://www.opengis.net/spec/waterml/2.0/req/xsd-xml-rules/iso8601-time");
            assertThat(finding.suggestion()).contains("2024-03-01T00:15:00Z");
        });
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "1, 1", "0, 250", "251, 250"})
    void theCapListsTheFirstAndCountsAll(int cap, int listed) throws IOException {
        Report report = validate(Validator.builder().maxPerRule(cap), ZONELESS);

        assertThat(report.findings()).hasSize(listed).last().extracting(Finding::line).isEqualTo(listed + 1);
        assertThat(report.counts()).containsExactly(entry("time-zone.point", 250L));
        assertThat(report.count(Severity.ERROR)).isEqualTo(250);
        assertThat(Xml.strings(Xml.parse(svrl(report)), "//*:total/@count")).containsExactly("250");
    }

    @ParameterizedTest
    @CsvSource({"time-zone, VALID", "time-zone.point, VALID", "time-zone.instant, INVALID", "time, INVALID"})
    void ignoresARuleOrAnId(String ignored, Verdict verdict) {
        Report report = validate(Validator.builder().ignore(List.of(ignored)), ZONELESS);

        assertThat(report.verdict()).isEqualTo(verdict);
        assertThat(report.counts().isEmpty()).isEqualTo(verdict == Verdict.VALID);
    }

    @ParameterizedTest
    @CsvSource({"nothing-in-scope, UNCHECKED", "waterml-1, UNCHECKED", "soap-fault, UNCHECKED",
        "misprinted, INVALID"})
    void whatWasNotCheckedIsNeverValid(String name, Verdict verdict) {
        Path file = Path.of("test-documents/namespace", name + ".xml");

        assertThat(Validator.create().validate(file).verdict()).isEqualTo(verdict);
        assertThat(Validator.builder().ignore(List.of("namespace")).build().validate(file).verdict())
                .isEqualTo(Verdict.UNCHECKED);
    }

    @ParameterizedTest
    @CsvSource({"ALL, xlink-title/links, 3", "XML_RULES, xlink-title/links, 3", "REQUIREMENTS, xlink-title/links, 0",
        "XML_RULES, null-point-reason/reasons, 0", "REQUIREMENTS, null-point-reason/reasons, 3"})
    void aPhaseRunsItsRulesAlone(Phase phase, String name, int findings) {
        assertThat(Validator.builder().phase(phase).build().validate(Path.of("test-documents", name + ".xml"))
                .findings()).hasSize(findings);
    }

    @ParameterizedTest
    @CsvSource({"examples/river-level, 1, 3, 2", "time-increasing/time-list, 2, 5, 0", "namespace/envelope, 1, 1, 6"})
    void saysHowMuchWasChecked(String name, long series, long points, long links) {
        Report report = Validator.create().validate(Path.of("test-documents", name + ".xml"));

        assertThat(List.of(report.seriesChecked(), report.pointsChecked(), report.linksChecked()))
                .containsExactly(series, points, links);
    }

    @Test
    void theSvrlOfACleanSeriesDoesNotGrowWithIt() throws IOException {
        Report few = validate(Validator.builder(), Series.waterml(100, n -> Series.point(Series.time(n))));
        Report many = validate(Validator.builder(), Series.waterml(999, n -> Series.point(Series.time(n))));

        assertThat(many.verdict()).isEqualTo(Verdict.VALID);
        assertThat(svrl(many)).hasSameSizeAs(svrl(few));
    }

    @Test
    void theSvrlStaysWellFormedWhateverTheFileIsCalled() throws IOException {
        Report report = Validator.create().validate(new ByteArrayInputStream(ZONELESS), "<a>&\u001b.xml");

        assertThat(Xml.string(Xml.parse(svrl(report)), "//*:summary/@file")).isEqualTo("<a>&\uFFFD.xml");
    }

    private static Report validate(Validator.Builder builder, byte[] document) {
        return builder.build().validate(new ByteArrayInputStream(document), "test.xml");
    }

    private static byte[] svrl(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeSvrl(out);
        return out.toByteArray();
    }
}
