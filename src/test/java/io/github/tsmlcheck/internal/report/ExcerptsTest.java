package io.github.tsmlcheck.internal.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.report.Excerpts.Excerpt;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.testing.Series;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExcerptsTest {
    private static final Checker VALIDATOR =
            new CheckOptions().schema(false).maxPerRule(0).detail(Detail.SOURCE_LINES_AND_PLOTS).build();
    /** Longer than the buffers of the parser and of the decoder. */
    private static final int POINTS = 400;
    private static final String DOCUMENT = SampleSeries.withoutZones(POINTS).replace("Débit", "Débit 🌊");

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> forms() throws IOException {
        return Stream.of(
                Named.of("plain", DOCUMENT.getBytes(UTF_8)),
                Named.of("byte order mark, one line", ("\uFEFF" + DOCUMENT.replace("\n", " ")).getBytes(UTF_8)),
                Named.of("no declaration, one line",
                        DOCUMENT.replace(SampleSeries.DECLARATION, "").replace("\n", " ").getBytes(UTF_8)),
                Named.of("CR LF", DOCUMENT.replace("\n", "\r\n").getBytes(UTF_8)),
                Named.of("CR", DOCUMENT.replace("\n", "\r").getBytes(UTF_8)),
                Named.of("comments and attributes over lines", DOCUMENT
                        .replace("<wml2:point>", "<!-- a\n\nb --><wml2:point xlink:title='c\nd'\n>").getBytes(UTF_8)),
                Named.of("XML 1.1",
                        DOCUMENT.replace("\"1.0\"", "\"1.1\"").replace("point>\n", "point>\u0085").getBytes(UTF_8)),
                Named.of("UTF-16", DOCUMENT.replace("UTF-8", "UTF-16").getBytes(UTF_16)),
                Named.of("gzip", gzip(DOCUMENT.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void cutsJustAfterTheStartTagOfEachFinding(byte[] document) throws IOException {
        Path file = Files.write(folder.resolve("a.xml"), document);

        for (DocumentReport report : List.of(VALIDATOR.check(file), validate(document))) {
            assertThat(report.findings()).hasSize(POINTS);
            for (int n = 0; n < POINTS; n++) {
                Excerpt excerpt = report.illustrations().excerpts().get(report.findings().get(n));
                assertThat(excerpt.before()).endsWith("<wml2:time>").hasSizeLessThan(502).doesNotContain("\r");
                assertThat(excerpt.after()).startsWith(Series.time(n).replace("Z", "<")).hasSizeLessThan(252);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {
        "<wml2:time>  2024-01-01T00:00:00 </wml2:time><wml2:value>1</wml2:value> | 2024-01-01T00:00:00",
        "TIME<wml2:value NL xml:lang='😀 uom=' NL uom = 'cumec'>1</wml2:value> | uom = 'cumec'",
        "TIME<wml2:value NL xmlns:a='urn:LONG' xsi:nil='true'/> | <wml2:value NL xmlns:a='urn:LONG' xsi:nil='true'/>"})
    void theRegionIsTheValueTheAttributeOrTheStartTag(String content, String fault) {
        UnaryOperator<String> spelt = text -> text.replace("TIME", Samples.TIME).replace("NL", "\r\n")
                .replace("LONG", "x".repeat(900));
        String document = Samples.series(Samples.point(spelt.apply(content)));

        DocumentReport report = VALIDATOR.check(new ByteArrayInputStream(document.getBytes(UTF_8)), "a.xml");

        Region region = report.illustrations().excerpts().get(report.findings().get(0)).region();
        List<String> lines = List.of(document.split("(?<=\n)"));
        int from = String.join("", lines.subList(0, region.startLine() - 1)).length() + region.startColumn() - 1;
        int to = String.join("", lines.subList(0, region.endLine() - 1)).length() + region.endColumn() - 1;
        assertThat(document.substring(from, to)).isEqualTo(spelt.apply(fault));
    }

    @Test
    void marksTheCutsInALongLine() {
        DocumentReport report = validate(DOCUMENT.replace("\n", " ").getBytes(UTF_8));

        Excerpt excerpt = report.illustrations().excerpts().get(report.findings().get(200));
        assertThat(excerpt.before()).startsWith("…");
        assertThat(excerpt.after()).endsWith("…");
    }

    @Test
    void showsWhereADocumentBreaksOff() {
        assertThat(onlyExcerpt("<a>\n<b>1</b".getBytes(UTF_8)).before()).startsWith("<a>\n<b>1");
    }

    @Test
    void stopsAtBytesThatAreNotOfTheEncoding() {
        byte[] document = "<a>caf?</a>".getBytes(UTF_8);
        document[6] = (byte) 0xE9;

        Excerpt excerpt = onlyExcerpt(document);
        assertThat(excerpt.before() + excerpt.after()).isEqualTo("<a>caf\uFFFF");
    }

    @Test
    void leavesTheVerdictOfDamagedGzipAlone() throws IOException {
        DocumentReport report = validate(Arrays.copyOf(gzip(DOCUMENT.getBytes(UTF_8)), 600));

        assertThat(report.counts()).containsOnlyKeys("input.gzip");
    }

    @Test
    void keepsNothingOfADocumentUnlessAsked() {
        DocumentReport report = new CheckOptions().schema(false).build()
                .check(new ByteArrayInputStream(DOCUMENT.getBytes(UTF_8)), "-");

        assertThat(report.illustrations()).isSameAs(Illustrations.NONE);
    }

    private static Excerpt onlyExcerpt(byte[] document) {
        DocumentReport report = validate(document);
        assertThat(report.findings()).hasSize(1);
        return report.illustrations().excerpts().get(report.findings().get(0));
    }

    private static DocumentReport validate(byte[] document) {
        return VALIDATOR.check(new ByteArrayInputStream(document), "-");
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
