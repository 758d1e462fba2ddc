package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Page;
import io.github.tsmlcheck.testing.SampleSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
    private static final String ZONE = "xsd-xml-rules/time-zone";
    private static final String TITLE = "xsd-xml-rules/xlink-title";
    private static final String ORDER = "xsd-timeseries-tvp/time-increasing";
    private static final String VALID = "xsd-timeseries-tvp/valid";

    @Test
    void passesOnlyWhatAppliedAndWasChecked() {
        Page page = page(SampleSeries.withoutTitle());

        assertThat(page.verdict()).isEqualTo("Valid");
        assertThat(page.statuses()).containsEntry(ZONE, "passed").containsEntry(VALID, "passed")
                .containsEntry(TITLE, "not-followed")
                .containsEntry("xsd-collection/valid", "not-applicable")
                .containsEntry("xsd-timeseries-tvp/default-point-metadata", "not-checked")
                .doesNotContainKey("xsd-timeseries-dr/valid");
        assertThat(page.html()).contains("<a href=\"http://www.opengis.net/spec/waterml/2.0/req/" + ZONE + "\">");
    }

    @Test
    void whatAPhaseLeavesOutIsNotChecked() {
        assertThat(page(SampleSeries.valid(2), "--phase", "xml-rules").statuses()).containsEntry(TITLE, "passed")
                .containsEntry(ORDER, "not-checked").containsEntry(VALID, "not-checked");
        assertThat(page(SampleSeries.valid(2), "--phase", "requirements").statuses())
                .containsEntry(TITLE, "not-checked").containsEntry("xsd-xml-rules/unit-of-measure", "passed");
    }

    @Test
    void whatIsIgnoredOrTurnedOffIsNotCheckedAndTheVerdictSaysSo() {
        Page page = page(SampleSeries.withoutZones(2), "--ignore", "time-zone.point,xlink-title", "--no-schema");

        assertThat(page.statuses()).containsEntry(ZONE, "not-checked").containsEntry(TITLE, "not-checked")
                .containsEntry(VALID, "not-checked").containsEntry(ORDER, "passed");
        assertThat(page.html()).contains("XML Schema did not run. Ignored: time-zone.point, xlink-title.");
    }

    @Test
    void aMisspeltRuleToIgnoreIsWrongUsage() {
        Run run = Run.withInput(SampleSeries.valid(1), "validate", "--ignore", "schema,timezone", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("\"timezone\", which is no rule or id");
    }

    @Test
    void aSchemaFaultFailsTheClassOfItsElement() {
        assertThat(page(SampleSeries.valid(1).replace("1.5", "high")).statuses()).containsEntry(VALID, "failed")
                .containsEntry("xsd-measurement-timeseries-tvp/value-measure", "not-checked");
    }

    @Test
    void aFaultThatIsReportedOnceDoesNotLetOtherRequirementsPass() {
        assertThat(page(SampleSeries.valid(1).replace("1.5", "").replace("T00:", " 00:")).statuses())
                .containsEntry("xsd-timeseries-tvp/null-value", "failed").containsEntry(VALID, "not-checked")
                .containsEntry(ZONE, "not-checked").containsEntry(ORDER, "not-checked");
    }

    @Test
    void aCheckThatCouldNotRunIsNotChecked() {
        Page page = page("""
                <TimeseriesDomainRange xmlns="http://www.opengis.net/timeseriesml/1.2" gml:id="a"
                    xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink">
                  <gml:domainSet xlink:href="times.xml"/>
                </TimeseriesDomainRange>""", "--no-schema");

        assertThat(page.statuses()).containsEntry("xsd-timeseries-dr/domain-time", "not-checked")
                .containsEntry("xsd-timeseries-dr/time-increasing", "not-checked");
    }

    @Test
    void nothingPassesInADocumentThatIsPartlyUnchecked() {
        Page page = page(SampleSeries.valid(1).replace(SampleSeries.DECLARATION,
                "<both><old xmlns='http://www.cuahsi.org/waterML/1.1/'/>") + "</both>");

        assertThat(page.verdict()).isEqualTo("Unchecked");
        assertThat(page.statuses().values()).containsOnly("not-checked");
    }

    @Test
    void showsSourceLinesAndTheTrueTotal() {
        Page page = page(SampleSeries.withoutZones(1_200), "--max-per-rule", 2);

        assertThat(page.marks()).containsExactly(
                "<wml2:time>2024-03-01T00:00:00</wml2:time>", "<wml2:time>2024-03-01T00:15:00</wml2:time>");
        assertThat(page.all("data-line=\"(\\d+)\">[^<]*<mark>")).containsExactly("10", "11");
        assertThat(page.html()).contains("1,200 findings", "1,198 of the 1,200 are not listed", "1,200 flagged");
    }

    @Test
    void showsAWindowOnAFileOfOneLine() {
        Page page = page(SampleSeries.valid(1_000).replace("03-05T00:00:00Z", "03-05T00:00:00").replace("\n", " "));

        assertThat(page.marks()).containsExactly("<wml2:time>2024-03-05T00:00:00</wml2:time>");
        assertThat(page.all("data-line=\"1\">(….*…)")).singleElement().asString().hasSizeBetween(200, 230);
        assertThat(page.html()).hasSizeLessThan(40_000);
    }

    @Test
    void showsWhereXmlIsNotWellFormed() {
        Page page = page("<a>\n  <b>1 & 2</b>\n</a>");

        assertThat(page.verdict()).isEqualTo("Invalid");
        assertThat(page.statuses()).isEmpty();
        assertThat(page.all("data-line=\"2\">(.*?)</mark>")).containsExactly("  <b>1 <mark>&amp; ");
    }

    @Test
    void breaksTheLineAtNullsAndAtLongSteps() {
        Page page = page(SampleSeries.valid(9).replace("03-01T01:45", "03-02T01:45").replace("03-01T02", "03-02T02")
                .replace("00:45:00Z</wml2:time><wml2:value>1.5", "00:45:00Z</wml2:time><wml2:value>NaN"));

        assertThat(page.all("class=\"line\" d=\"(.*?)\"").get(0).split("M")).hasSize(1 + 3);
        assertThat(page.all("<rect class=\"gap\" x=\"(.*?)\"")).containsExactly("1.9%", "5.8%");
        assertThat(page.html()).contains("<span>2024-03-01 00:00Z</span><span>2024-03-02 02:00Z</span>", ">m3/s<");
    }

    @Test
    void putsTheWorstDocumentsOfAFolderFirst(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.xml"), SampleSeries.valid(2));
        Files.writeString(folder.resolve("b.xml"), SampleSeries.withoutZones(5));
        Files.writeString(folder.resolve("c.xml"), "<other/>");

        Run run = Run.of("validate", "--format", "html", folder);

        Page page = new Page(run.out());
        assertThat(run.status()).isEqualTo(2);
        assertThat(page.verdict()).isEqualTo("1 invalid, 1 unchecked, 1 valid");
        assertThat(page.all("class=\"name\">[^<]*(.)\\.xml<")).containsExactly("b", "c", "a");
        assertThat(page.statuses()).containsEntry(ZONE, "failed").containsEntry(ORDER, "not-checked");
        assertThat(page.html()).contains("2 of the 5 are not listed", "not checked in 1, passed in 1");
    }

    private static Page page(String document, Object... options) {
        Run run = Run.withInput(document,
                Stream.concat(Stream.of("validate", "--format", "html", "-"), Stream.of(options)).toArray());
        assertThat(run.err()).isEmpty();
        return new Page(run.out());
    }
}
