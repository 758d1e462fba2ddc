package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.profile.OptionKey;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Severity;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ProfileTest {
    private static final String GOOD = "http://www.opengis.net/def/waterml/2.0/quality/good";
    private static final String OWN_WAYS = Samples.series(Samples.point("""
            <wml2:time>2024-03-01T00:00:00</wml2:time><wml2:value uom="Kubik \\ s">1</wml2:value>
            <wml2:metadata><wml2:TVPMeasurementMetadata><wml2:quality xlink:href="130" xlink:title="A"/>
            <wml2:qualifier xlink:href="http://example.org/ice"/></wml2:TVPMeasurementMetadata></wml2:metadata>"""));
    private static final String MEANINGS = """
            assume-zone = "+10:00"
            [units]
            'Kubik \\ s' = "m3/s"
            [terms]
            "130" = "%s"
            [titles]
            "http://example.org/ice" = "Glace à l'échelle"
            """.formatted(GOOD);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF"})
    void validateSuggestsWhatItStatesHoweverNotepadSavedIt(String charset, String mark) throws IOException {
        Path profile = Files.write(folder.resolve("p.toml"),
                (mark + MEANINGS.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

        Run run = Run.withInput(OWN_WAYS, "validate", "--config", profile, "--format", "json", "-");

        assertThat(new ObjectMapper().readTree(run.out()).findValuesAsText("suggestion"))
                .contains("2024-03-01T00:00:00+10:00", "m3/s", GOOD, "Glace à l'échelle");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void strictAdvisesANullForAGapMarkerThatItStates() throws IOException {
        Run run = Run.withInput(SampleSeries.valid(1).replace("1.5", "-9999.0"), "validate", "--config",
                write("phase = 'strict'\nno-data = [-9999]"), "-");

        assertThat(run.out()).contains("The profile says that \"-9999.0\" marks a gap");
    }

    @Test
    void everyLongOptionIsAKey() {
        List<String> flags = Main.commandLine(Streams.ofProcess(), Profile.NONE).getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec).filter(command -> command.findOption("--config") != null)
                .flatMap(command -> command.options().stream()).map(option -> option.longestName().substring(2))
                .filter(flag -> !List.of("config", "help", "stdio").contains(flag)).toList();

        assertThat(flags).contains("format", "to").isSubsetOf(Stream.of(OptionKey.values()).map(String::valueOf)
                .toList());
    }

    @Test
    void pathsAreRelativeToItAndAFlagWins() throws IOException {
        Path profile = write("format = 'json'\noutput = 'r.json'\nignore = ['time-zone']\nto = 'cm'\nno-schema = true");
        String document = SampleSeries.withoutZones(1).replace("1.5", "high");

        assertThat(Run.withInput(document, "validate", "--config=" + profile, "-").status()).isZero();
        assertThat(folder.resolve("r.json")).content().contains("\"verdict\": \"valid\"");
        assertThat(Run.withInput(document, "validate", "--config", profile, "--format=text", "-o", "-",
                "--ignore=quality", "--no-schema=false", "-").out()).contains("[time-zone.point]", "[schema.value]");
        assertThat(Run.of("convert", "test-documents/examples/river-level.xml", "--config", profile).err())
                .as("the report's output is not convert's").contains("--output");
        assertThat(Run.of("convert", "test-documents/examples/river-level.xml", "--config", profile, "-o", "-").out())
                .contains("code=\"cm\"");
    }

    @Test
    void theJavaApiTakesItAndItsOwnCallsWinInAnyOrder() throws IOException {
        Path profile = write("ignore = 'xlink-title'\nmax-per-rule = 1\n[severity]\ntime-zone.point = 'warning'");
        Path file = Files.writeString(folder.resolve("a.xml"), SampleSeries.withoutZones(3));

        Report report = Validator.builder().config(profile).build().validate(file);

        assertThat(report.verdict()).isEqualTo(Verdict.VALID);
        assertThat(report.findings()).map(Finding::severity).containsExactly(Severity.WARNING);
        assertThat(Validator.builder().maxPerRule(2).config(profile).build().validate(file).findings()).hasSize(2);
        assertThatThrownBy(() -> Validator.builder().config(write("ignore = 'zone'")).build())
                .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("p.toml:1: ");
    }

    @ParameterizedTest
    @CsvSource({"time-zone.point, warning, 1, time-zone, 0", "time-zone, info, 1, time-zone, 0",
        "time-zone, warning, 0, time-zone, 0", "xlink-title, error, 0, xlink-title, 1"})
    void aRegradedRequirementIsNeverShownAsPassed(String id, String severity, int faults, String requirement,
            int status)
            throws IOException {
        Path profile = write("[severity]\n'" + id + "' = '" + severity + "'");
        String document = faults > 0 ? SampleSeries.withoutZones(faults) : SampleSeries.withoutTitle();

        Run html = Run.withInput(document, "validate", "--config", profile, "--format=html", "-");

        assertThat(html.status()).isEqualTo(status);
        assertThat(html.out()).contains("Regraded: " + id + " to " + severity,
                "data-requirement=\"xsd-xml-rules/" + requirement + "\" data-status=\"regraded\"");
        assertThat(Xml.strings(Xml.parse(Run.withInput(document, "validate", "--config", profile, "--format=junit", "-")
                .out().getBytes(UTF_8)), "//testcase[@name = 'xsd-xml-rules/" + requirement + "']/*/name()"))
                .containsExactly(status == 0 ? "skipped" : "failure");
    }

    @Test
    void regradingCannotMakeValidWhatWasNotExamined() throws IOException {
        Run run = Run.withInput(SampleSeries.valid(1)
                .replace("http://www.opengis.net/waterml", "https://www.opengis.net/waterml"),
                "validate", "--config", write("[severity]\nnamespace = 'warning'"), "-");

        assertThat(run.out()).contains("1 document: unchecked; 0 errors, 1 warning.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {
        "version = 2 NL novelty = 1                  | 1 | has version 2",
        "version = '1'                               | 1 | takes the number 1",
        "NL max_per_rule = 1                         | 2 | did you mean \"max-per-rule\"?",
        "[unit]                                      | 1 | did you mean \"units\"?",
        "ignore = [ NL 'quality', NL 'xlink-titel']  | 3 | did you mean \"xlink-title\"?",
        "[severity] NL 'time-zone.pont' = 'error'    | 2 | did you mean \"time-zone.point\"?",
        "[severity] NL time-zone = 'warn'            | 2 | did you mean \"warning\"?",
        "[severity] NL well-formed = 'info'          | 2 | cannot be regraded",
        "[units] NL NL q = 'cumec'                   | 3 | did you mean \"m3/s\"?",
        "[units] NL feet = 'ft'                      | 2 | did you mean \"[ft_i]\"?",
        "[units] NL ft3/s = 'm'                      | 2 | go in quotes",
        "[titles] NL assume-zone = 'Z'               | 2 | move it above",
        "[terms] NL A = 'good'                       | 2 | the URI of a term",
        "assume-zone = 'Europe/Rom'                  | 1 | did you mean \"Europe/Rome\"?",
        "assume-time = '9am'                         | 1 | a time of day",
        "no-data = [-9999, 'n/a']                    | 1 | takes numbers",
        "no-schema = 'yes'                           | 1 | true or false",
        "jobs = 0                                    | 1 | a whole number from 1",
        "phase = 'requirement'                       | 1 | did you mean \"requirements\"?",
        "catalog = \"c:\\new.xml\"                    | 1 | 'single quotes'",
        "catalog = \"c:\\data.xml\"                   | 1 | 'single quotes'",
        "jobs = 1 NL jobs = 2                        | 2 | previously defined",
        "[units] NL '°C' = 'Cel'                     | 2 | not UTF-8"})
    void aFaultIsStatus2WithItsLineAndWhatToWrite(String text, int line, String advice) throws IOException {
        Path profile = Files.write(folder.resolve("p.toml"), text.replaceAll(" ?NL ?", "\n").getBytes(ISO_8859_1));

        for (String command : List.of("validate", "fix")) {
            Run run = Run.withInput(SampleSeries.valid(1), command, "--config", profile, "-o", "-", "-");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).startsWith("tsmlcheck: " + profile + ":" + line + ": ").contains(advice)
                    .hasLineCount(1);
        }
    }

    @Test
    void initListsTheSpellingsAndStatesNothing() throws IOException {
        Run init = Run.withInput(OWN_WAYS.replace(">1<", ">-9999<"), "init", "-");

        assertThat(init.status()).isZero();
        assertThat(init.out()).containsSubsequence("\nversion = 1\n", "\n# assume-zone = \"\"\n",
                "\n# no-data = [-9999]\n",
                "\n[units]", "\n# \"Kubik \\\\ s\" = \"\"\n", "\n[terms]", "\n# \"130\" = \"\"\n",
                "\n[titles]", "\n# \"http://example.org/ice\" = \"\"\n");
        assertThat(Run.withInput(OWN_WAYS, "validate", "--config", write(init.out()), "-"))
                .isEqualTo(Run.withInput(OWN_WAYS, "validate", "-"));
    }

    @Test
    void initGivesItsGuessAndNamesWhatItCouldNotRead() {
        Run init = Run.of("init", "test-documents/examples", "absent.xml");

        assertThat(init.out()).contains("\n# \"cumec\" = \"m3/s\"\n");
        assertThat(init.err()).contains("absent.xml is left out: There is no such file.");
        assertThat(init.status()).isEqualTo(2);
    }

    private Path write(String profile) throws IOException {
        return Files.writeString(folder.resolve("p.toml"), profile);
    }
}
