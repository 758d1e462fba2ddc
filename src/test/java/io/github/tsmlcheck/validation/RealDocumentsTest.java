package io.github.tsmlcheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Documents from real services, and OGC's own examples. */
class RealDocumentsTest {
    private static final Validator VALIDATOR = Validator.builder().maxPerRule(0).build();

    @Test
    void theFindingsAgreeWithTheIndependentCounts() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.resolve("real/index.tsv"));
        assertThat(rows).hasSize(SharedData.documents("real").size() + 1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            Report report = VALIDATOR.validate(SharedData.resolve("real/" + cells[0]));

            assertThat(report.verdict()).as(cells[0]).isNotEqualTo(Verdict.UNCHECKED);
            assertThat(List.of(
                    count(report, "(iso8601-time|time-zone)\\..*", ":time"),
                    count(report, "unit-of-measure.not-ucum", ":uom"),
                    count(report, "xlink-valid-local-reference.no-target", "")))
                    .as(cells[0]).map(String::valueOf).containsExactly(cells[1], cells[2], cells[3]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tsml-1.0 tsml-1.2 | encoding_examples/xsd-collection | result.unknown-series | 1
        tsml-1.0 tsml-1.2 | measurement-timeseries-discharge | result.unknown-series | 1
        tsml-1.0 tsml-1.2 waterml-2.0 | measurement-timeseries-min-daily-discharge-monthly | time-zone.instant | 4
        tsml-1.0 tsml-1.2 waterml-2.0 | measurement-timeseries-min-daily-discharge-monthly | null-point-reason.missing|1
        tsml-1.0 tsml-1.2 waterml-2.0 | measurement-timeseries-qualifier | time-zone.instant | 4
        tsml-1.0 tsml-1.2 waterml-2.0 | measurement-timeseries-qualifier | null-point-reason.missing | 1
        tsml-1.0 tsml-1.2 waterml-2.0 | measurement-timeseries-qualifier | unit-of-measure.not-ucum | 1
        tsml-1.0 tsml-1.2 | measurement-timeseries-soilmoisture-avg-dr | unit-of-measure.quantity | 2
        tsml-1.0 tsml-1.2 | measurement-timeseries-soilmoisture-avg-tvp-irregular | unit-of-measure.not-ucum | 1
        tsml-1.0 tsml-1.2 | measurement-timeseries-soilmoisture-avg-dr | time-zone.instant | 2
        tsml-1.0 tsml-1.2 | measurement-timeseries-soilmoisture-avg-tvp | time-zone.instant | 2
        tsml-1.0 tsml-1.2 | measurement-timeseries-soilmoisture-avg-tvp-irregular | time-zone.instant | 2
        tsml-1.0 tsml-1.2 | measurement-timeseries-soilmoisture-avg-tvp-spacing | time-zone.instant | 2
        tsml-1.0 tsml-1.2 | measurement-timeseries-multi-phenomenon-tvp | time-zone.instant | 3
        tsml-1.0 tsml-1.2 | timeseries-categorical-domain-range-example | domain-range-separate.values | 1
        tsml-1.0 tsml-1.2 | timeseries-domain-range-example | domain-range-separate.annotations | 1
        waterml-2.0 | encoding_examples/xsd-collection | timeseries-metadata.not-measurement | 1
        """)
    void theKnownFaultsOfTheOfficialExamplesAreReported(String standards, String example, String id, long count) {
        for (String standard : standards.split(" ")) {
            Path file = SharedData.resolve("official-examples/" + standard + "/" + example + ".xml");

            assertThat(VALIDATOR.validate(file).counts()).as("%s", file).containsEntry(id, count);
        }
    }

    @Test
    void everyOfficialExampleIsCheckedToItsEnd() {
        assertThat(SharedData.documents("official-examples")).hasSizeGreaterThan(40).allSatisfy(
                file -> assertThat(VALIDATOR.validate(file).verdict()).isNotEqualTo(Verdict.UNCHECKED));
    }

    private static long count(Report report, String ids, String pathEnd) {
        return report.findings().stream().filter(f -> f.id().matches(ids) && f.path().endsWith(pathEnd)).count();
    }
}
