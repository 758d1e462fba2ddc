package io.github.tsmlcheck.lsp;

import static io.github.tsmlcheck.lsp.Editor.all;
import static io.github.tsmlcheck.lsp.Editor.inUnit;
import static io.github.tsmlcheck.lsp.Editor.series;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.TestDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    private static final String NOT_UCUM = "unit-of-measure.not-ucum";

    private Editor editor;

    @BeforeEach
    void start() throws IOException {
        editor = Editor.started();
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    @Test
    void givesIdSeverityRequirementAndTheTextAtFault() {
        List<JsonNode> found = editor.open(series("<wml2:uom code=\"ft\"/>", "2024-03-01T00:00:00")
                .replace(">1.5<", ">high<"));

        assertThat(found).map(diagnostic -> diagnostic.get("code").asText() + " " + diagnostic.get("severity") + " "
                + editor.covered(diagnostic)).containsExactly("unit-of-measure.false-friend 2 code=\"ft\"",
                        "time-zone.point 1 2024-03-01T00:00:00", "schema.value 1 high");
        assertThat(all("source", found)).containsOnly("tsmlcheck");
        assertThat(found.get(1).at("/codeDescription/href").asText())
                .isEqualTo("http://www.opengis.net/spec/waterml/2.0/req/xsd-xml-rules/time-zone");
    }

    @Test
    void areTheFindingsOfTheCommandLine() {
        Checker checker = new CheckOptions().build();
        Set<String> onOtherXml =
                Set.of("namespace.nothing-in-scope", "namespace.soap-fault", "namespace.exception-report");

        assertThat(TestDocument.all()).isNotEmpty().allSatisfy(document -> {
            List<ListedFinding> findings = checker.check(document.open(), "").findings();
            assertThat(editor.open(new String(document.content(), UTF_8)))
                    .map(diagnostic -> diagnostic.get("code").asText() + " " + diagnostic.get("message").asText())
                    .as("%s", document).isEqualTo(findings.stream().filter(found -> !onOtherXml.contains(found.id()))
                            .map(found -> found.id() + " " + found.message()).toList());
        });
    }

    /** Whatever stands before a fault, and however the lines end, the range and the repair are in the right place. */
    @Test
    void countsPositionsAsTheEditorDoes() {
        Random random = new Random(19);
        List<String> starts = List.of("", "<?xml version='1.0'?>", "<?xml version=\"1.1\"?>",
                "<?xml version='1.1' encoding='UTF-8'?>\n", "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>",
                "<?xml version=\"1.0\"\n  encoding=\"UTF-16\"\n  standalone=\"yes\"?>", "<?xml-model href='a'?>",
                "<?xml version='1.0' encoding='Shift_JIS'?>\n<!DOCTYPE x [\n<!ENTITY e '<a>\n'>\n]>");
        List<String> asides = List.of("", "\t", "<!-- 🌊水é -->", "<!-- a\n🌊 <b> -->", "<?p 🌊\n?>",
                "<!--\u0085\u2028-->", "\n\n", "<!--" + "🌊".repeat(20_000) + "-->");
        List<String> lineEnds = List.of("\n", "\r\n", "\r", " ");
        for (int n = 0; n < 150; n++) {
            String sound = (random.nextBoolean() ? "\uFEFF" : "") + any(starts, random) + series(
                    any(asides, random) + any(asides, random) + "<wml2:uom xlink:title='🌊\n>' code=\"m3/s\"/>",
                    "2024-03-01T00:00:00Z");
            sound = sound.replace("\n", any(lineEnds, random));

            List<JsonNode> found = editor.open(sound.replace("m3/s", "m³/s").replace("01T00", "01 00"));

            String start = sound.substring(0, 300);
            assertThat(found).map(editor::covered).as(start).containsExactly("code=\"m³/s\"", "2024-03-01 00:00:00Z");
            assertThat(editor.actions()).map(editor::applied).as(start)
                    .containsExactly(sound.replace("01T00", "01 00"), sound.replace("m3/s", "m³/s"), sound);
        }
    }

    @Test
    void findsAFaultAtTheEndOfAVeryLongLine() {
        String line = new String(Series.waterml(20_000,
                n -> Series.point(n < 19_999 ? Series.time(n) : "2030-01-01 00:00:00Z")), UTF_8).replace("\n", "");

        assertThat(editor.open(line)).map(editor::covered).containsExactly("2030-01-01 00:00:00Z");
        assertThat(editor.actions("quickfix")).map(editor::applied).containsExactly(line.replace("01 00:", "01T00:"));
    }

    @Test
    void reportsAnEncodingThatNobodyKnows() {
        assertThat(all("code", editor.open("<?xml version='1.0' encoding='UTF-9'?>" + inUnit("m"))))
                .containsExactly("input.unknown-encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "", "<", "{\"json\": 1}", "<project><version>1</version></project>", "<project><version>1</project>",
        "<html><body>a</body></html>", "<a b=c>&nbsp;", "<!-- <wml2:point/> --><a>",
        "<?xml version='1.0' encoding='x'?><a/>",
        "<p>See http://www.opengis.net/waterml/2.0<p>", "<tsml:a xmlns:tsml='urn:theirs'><b></tsml:a>",
        "<gml:Point xmlns:gml='http://www.opengis.net/gml'><gml:pos>1 2</gml:pos></gml:Point>",
        "<s:Envelope xmlns:s='http://www.w3.org/2003/05/soap-envelope'><s:Body><s:Fault/></s:Body></s:Envelope>",
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:wml2='http://www.opengis.net/waterml/2.0'><element",
        "<x:stylesheet xmlns:x='http://www.w3.org/1999/XSL/Transform'><uom xmlns='http://www.opengis.net/waterml/2.0'"
                + " code='{$unit}'/></x:stylesheet>"})
    void otherXmlGetsNothing(String text) {
        assertThat(editor.open(text)).isEmpty();
        assertThat(editor.actions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<wml2:Collection>", "<MeasurementTimeseries><point>", "<Collection xmlns='http://www.opengis.net/waterml/2.0",
        "<a><b xmlns='http://www.opengis.net/timeseriesml/1.2'></a>", "<t:a xmlns:t='https://opengis.net/tsml/1.0'>&",
        "<a b=c><t:a xmlns:t='http://www.opengis.net/tsml/1.0'/></a>"})
    void aMalformedDocumentOfOursIsToldSo(String text) {
        assertThat(all("code", editor.open(text))).singleElement().asString().startsWith("well-formed.");
        assertThat(editor.actions()).isEmpty();
    }

    @Test
    void everyStepOfTypingADocumentGetsOneDiagnosticWithinIt() {
        String whole = inUnit("m").strip().replace("\n", "\r\n");
        for (int typed = "<wml2:".length(); typed < whole.length(); typed++) {
            List<JsonNode> found = editor.open(whole.substring(0, typed));

            assertThat(all("code", found)).singleElement().asString().startsWith("well-formed.");
            assertThat(editor.covered(found.get(0))).hasSizeLessThan(3);
        }
    }

    @Test
    void followChanges() {
        assertThat(editor.open(inUnit("m").replace("<wml2:uom", "<!--🌊--><wml2:uom").replace("\n", "\r\n"))).isEmpty();
        editor.type("\"m\"", "\r\n\"metres\"");
        assertThat(editor.diagnostics()).map(editor::covered).containsExactly("code=\r\n\"metres\"");
        editor.type("=\r\n\"metres", "=\"m");
        assertThat(editor.diagnostics()).isEmpty();

        // The second change of a message applies to the result of the first, and a range may overshoot its line.
        editor.change(Map.of("text", inUnit("m")), Map.of("text", "<wml2:uom code='cumec'/>", "range", Map.of(
                "start", Map.of("line", 3, "character", 0),
                "end", Map.of("line", 3, "character", Integer.MAX_VALUE))));
        assertThat(editor.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.get("code").asText()).isEqualTo(NOT_UCUM);
            assertThat(found.at("/range/start/character").asInt()).isEqualTo("<wml2:uom ".length());
        });
    }

    @Test
    void aBurstOfChangesIsCheckedWhenItEnds() {
        editor.open(inUnit("unit 1"));
        for (int version = 2; version <= 300; version++) {
            editor.type("unit " + (version - 1), "unit " + version);
        }
        editor.diagnostics();

        List<JsonNode> sent = editor.received.stream().filter(message -> message.has("params"))
                .map(message -> message.get("params")).toList();
        assertThat(sent).hasSizeBetween(2, 30).allSatisfy(published ->
                assertThat(published.at("/diagnostics/0/message").asText())
                        .startsWith("\"unit " + published.get("version") + '"'));
        assertThat(sent).map(published -> published.get("version").asInt()).isSorted().endsWith(300);
    }

    @Test
    void closingADocumentClearsThemAndForgetsIt() {
        assertThat(editor.open(inUnit("cumec"))).hasSize(1);
        editor.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", Editor.URI)));

        JsonNode cleared = editor.await(message -> message.has("params") && !message.get("params").has("version"));
        assertThat(cleared.at("/params/uri").asText()).isEqualTo(Editor.URI);
        assertThat(cleared.get("params").required("diagnostics")).isEmpty();
        assertThat(editor.actions()).isEmpty();
    }

    @Test
    void theLastOfACappedIdSaysHowManyMoreThereAre() {
        List<String> messages = all("message", editor.open(withoutZones(1300)));

        assertThat(messages).hasSize(100).filteredOn(message -> message.contains("more of this kind"))
                .containsExactly(messages.get(99));
        assertThat(messages.get(99)).endsWith(" (And 1,200 more of this kind, not marked.)");
    }

    @Test
    void aProfileAppliesButLinksAreNotResolved(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("profile.toml"), """
                version = 1
                max-per-rule = 0
                resolve-links = true
                offline = true
                [severity]
                "time-zone" = "warning"
                """);
        // A checker that was to resolve links offline could not be made.
        try (Editor profiled = Editor.started(Profile.read(file), Map.of())) {
            List<JsonNode> found = profiled.open(withoutZones(1001));

            assertThat(all("severity", found)).hasSize(1001).containsOnly("2");
            assertThat(profiled.covered(found.get(1000))).isEqualTo("<time>");
            assertThat(profiled.received).map(message -> message.at("/params/message").asText())
                    .contains("tsmlcheck does not resolve links as you type; 'tsmlcheck validate' does.");
        }
    }

    private static String withoutZones(int points) {
        return new String(Series.waterml(points, n -> Series.point(Series.time(n).replace("Z", ""))), UTF_8);
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
