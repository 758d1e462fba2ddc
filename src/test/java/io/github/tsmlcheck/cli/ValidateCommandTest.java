package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.testing.SampleSeries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateCommandTest {
    @TempDir
    private Path folder;
    private Path valid;
    private Path invalid;

    @BeforeEach
    void writeDocuments() throws IOException {
        valid = write("valid.xml", SampleSeries.valid(1200));
        invalid = write("invalid.xml", SampleSeries.withoutZones(3));
    }

    @Test
    void passesAValidDocumentAndSaysWhatItChecked() {
        assertThat(Run.of("validate", valid)).isEqualTo(new Run(0,
                "1 document: valid; 0 errors, 0 warnings. Checked 1 series, 1,200 points and 1 link.\n", ""));
    }

    @Test
    void foldsRepeatsBeyondTheCap() {
        Run run = Run.withInput(SampleSeries.withoutZones(1102), "validate", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines()).hasSize(102)
                .contains("-: and 1,002 more; --max-per-rule 0 lists all. [time-zone.point]")
                .first().asString().startsWith("-:10:47: error: \"2024-03-01T00:00:00\"").endsWith("[time-zone.point]");
        assertThat(run.out()).contains("invalid; 1,102 errors");
        assertThat(Run.withInput(SampleSeries.withoutZones(150), "validate", "--max-per-rule", 0, "-").out().lines())
                .hasSize(151);
    }

    @Test
    void checksTheOtherFilesAfterOneThatIsMissingAndEndsWithTwo() {
        Run run = Run.of("validate", folder.resolve("absent.xml"), invalid, valid);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out())
                .startsWith(folder.resolve("absent.xml") + ": info: There is no such file. [input.missing]")
                .contains("3 documents: 1 valid, 1 invalid, 1 unchecked; 3 errors");
        assertThat(Run.withInput("<a>", "validate", "-").status()).isEqualTo(1);
        assertThat(Run.withInput("<a/>", "validate", "-").status()).isEqualTo(2);
        assertThat(Run.of("validate", "--max-size", "1.5k", valid).out()).contains("1,536 bytes");
    }

    @ParameterizedTest
    @CsvSource({
        "--fail-on=error, 0, 1", "--fail-on=warning, 1, 1", "--fail-on=warning --ignore=xlink-title, 0, 0",
        "'--ignore=time-zone,xlink-title.missing', 0, 0", "--ignore=time-zone, 0, 1",
        "--fail-on=warning --phase=requirements, 0, 0", "--phase=xml-rules, 0, 1"})
    void choosesWhatCounts(String options, int status, int warnings) {
        Run run = Run.withInput(SampleSeries.withoutTitle(), (Object[]) ("validate - " + options).split(" "));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).contains(warnings + " warning");
    }

    @Test
    void leavesOutTheSchemaOnRequest() {
        String document = SampleSeries.valid(1).replace("gml:description", "gml:unknown");
        assertThat(Run.withInput(document, "validate", "-").out()).contains("[schema.");
        assertThat(Run.withInput(document, "validate", "--no-schema", "-").status()).isZero();
    }

    @Test
    void writesJsonWithTrueTotals() throws IOException {
        JsonNode documents = json(Run.of("validate", "--format", "json", "--max-per-rule", 1, invalid, valid));
        assertThat(documents.findValuesAsText("verdict")).containsExactly("invalid", "valid");
        assertThat(documents.at("/0/counts/time-zone.point").asInt()).isEqualTo(3);
        assertThat(documents.at("/1/checked/points").asInt()).isEqualTo(1200);
        assertThat(documents.at("/0/findings")).singleElement().satisfies(finding -> {
            assertThat(finding.get("line").asInt()).isEqualTo(SampleSeries.FIRST_POINT);
            assertThat(finding.get("path").asText()).endsWith("/wml2:point[1]/wml2:MeasurementTVP/wml2:time");
            assertThat(finding.get("requirement").asText()).endsWith("/waterml/2.0/req/xsd-xml-rules/time-zone");
            assertThat(finding.fieldNames()).toIterable().containsExactly(
                    "id", "severity", "requirement", "line", "column", "path", "message", "suggestion");
        });
    }

    @Test
    void keepsUsersTextFromBreakingALineOrCommandingATerminal() throws IOException {
        Path odd = write("a\033[2J\n\"b.xml", SampleSeries.valid(1).replace("m3/s", "m\u009B\u202E"));
        assertThat(Run.of("validate", odd).out()).hasLineCount(2).contains("a\\u001B[2J\\n\"b.xml")
                .doesNotContain("\033", "\u009B", "\u202E");
        assertThat(json(Run.of("validate", "--format=json", odd)).at("/0/file").asText()).isEqualTo(odd.toString());
    }

    @Test
    void coloursOnlyATerminalThatWantsIt() {
        assertThat(Run.onTerminal(Map.of(), "validate", invalid).out()).contains("\033[1;31merror[");
        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), "validate", invalid).out()).doesNotContain("\033");
        assertThat(Run.onTerminal(Map.of("TERM", "dumb"), "validate", invalid).out()).doesNotContain("\033");
        Run.onTerminal(Map.of(), "validate", invalid, "--output", folder.resolve("report"));
        assertThat(folder.resolve("report")).content().isEqualTo(Run.of("validate", invalid).out());
    }

    @Test
    void searchesFoldersInOrderOfName() throws IOException {
        for (String name : List.of("b/c.WML", "a.gml.gz", "notes.txt", ".git/d.xml", "._valid.xml")) {
            write(name, "");
        }
        Files.createSymbolicLink(folder.resolve("b/loop"), folder);
        assertThat(json(Run.of("validate", "--format=json", folder)).findValuesAsText("file")).isEqualTo(
                Stream.of("a.gml.gz", "b/c.WML", "invalid.xml", "valid.xml").map(n -> folder + "/" + n).toList());
        Run empty = Run.of("validate", Files.createDirectory(folder.resolve("empty")));
        assertThat(empty.status()).isEqualTo(2);
        assertThat(empty.out()).contains("[input.folder]");
    }

    @Test
    void givesTheSameOutputWithAnyNumberOfJobs() throws IOException {
        for (int n = 0; n < 60; n++) {
            write("many/" + n + ".xml", SampleSeries.withoutZones(n % 7 == 0 ? 300 : 1));
        }
        assertThat(Run.of("validate", "--jobs", 5, folder)).isEqualTo(Run.of("validate", "--jobs", 1, folder));
    }

    @Test
    void writesOneSvrlForEachDocumentAndLosesNone(@TempDir Path out) throws IOException {
        Path namesake = write("sub/valid.xml", SampleSeries.withoutZones(1));
        assertThat(Run.of("validate", "--format=svrl", "--output", out.resolve("new"), folder, namesake).status())
                .isEqualTo(1);
        assertThat(out.resolve("new/valid.xml.svrl")).content().contains("verdict=\"valid\"");
        assertThat(out.resolve("new/sub/valid.xml.svrl")).content().contains("verdict=\"invalid\"");
        assertThat(out.resolve("new/valid.xml-2.svrl")).content().contains("verdict=\"invalid\"");
        Run.of("validate", "--format=svrl", "--output", out.resolve("one.svrl"), invalid);
        assertThat(out.resolve("one.svrl")).content().isEqualTo(Run.of("validate", "--format=svrl", invalid).out());
        assertThat(Run.of("validate", "--format=svrl", valid, invalid).err()).contains("--output FOLDER");
    }

    @Test
    void refusesAnOutputThatItCannotOrMustNotWrite() {
        assertRefused(Run.of("validate", folder, "--output", valid), "would replace");
        assertThat(valid).content(UTF_8).isEqualTo(SampleSeries.valid(1200));
        assertRefused(Run.of("validate", valid, "--output", folder.resolve("no/report")), "folder does not exist");
        assertRefused(Run.of("validate", valid, "--output", folder), "it is a folder");
        assertRefused(Run.of("validate", "--format=svrl", folder, "--output", valid), "a folder is needed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "svrl", "json"})
    void reportsAFullDiskButNotAClosedPipe(String format) {
        assertThat(runFailingWith("No space left on device", format))
                .isEqualTo(new Run(2, "", "tsmlcheck: Cannot write standard output: No space left on device.\n"));
        assertThat(runFailingWith("Broken pipe", format)).isEqualTo(new Run(2, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "validate|FILE", "valdate a|'valdate' is not a command", "validate --formt x a|--format",
        "validate --format=pdf a|text, summary, svrl", "validate --phase=x a|all, xml-rules, requirements or strict",
        "validate --fail-on=info a|error or warning", "validate --jobs=0 a|from 1", "validate - -|only once",
        "validate --max-per-rule=-1 a|from 0", "validate --max-size=big a|500M",
        "validate --rules=absent.sch a|absent.sch", "validate --catalog=absent.xml a|absent.xml",
        "validate --allow-private-addresses a|--resolve-links"})
    void explainsWrongUsageInOneLine(String arguments, String words) {
        assertRefused(Run.of((Object[]) arguments.split(" ")), words);
    }

    @Test
    void printsHelpAndVersion() {
        assertThat(Run.of("--help")).matches(run -> run.status() == 0 && run.out().contains("validate"));
        assertThat(Run.of("validate", "-h")).matches(run -> run.status() == 0 && run.out().contains("--fail-on"));
        assertThat(Run.of("--version").out()).startsWith("tsmlcheck ");
        assertThat(Run.of()).matches(run -> run.status() == 2 && run.err().startsWith("Usage:"));
    }

    private Run runFailingWith(String reason, String format) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Streams(InputStream.nullInputStream(), failing, new PrintStream(err, true, UTF_8),
                Streams.Terminals.NONE, Map.of()), "validate", "--format", format, invalid.toString());
        return new Run(status, "", err.toString(UTF_8));
    }

    private static void assertRefused(Run run, String words) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).startsWith("tsmlcheck: ").contains(words);
    }

    private static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.out()).get("documents");
    }

    private Path write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }
}
