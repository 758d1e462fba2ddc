package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.cli.common.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitCommandTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^\\$ tsmlcheck (.*)\n((?:(?!\\$ |```).*\n)*)");

    /** Splits a command line as a shell does, for words and single quotes. */
    private static Run run(String commandLine) {
        return Run.of(Pattern.compile("'([^']*)'|\\S+").matcher(commandLine).results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group()).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/units.md", "docs/unit-syntaxes.md"})
    void theExamplesOfTheManualHold(String page) throws IOException {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of(page))).results().toList();
        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            Run run = run(example.group(1));
            assertThat(run.err() + run.out()).isEqualTo(example.group(2));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            check m ft                                  | 0 | ``
            check m cumec                               | 1 | ``
            check --syntax FITS furlong                 | 0 | ``
            check --syntax vounits 'm s'                | 1 | ``
            check --syntax cds -- ---                   | 0 | ``
            check --syntax si m                         | 2 | --syntax takes ucum, vounits, fits, ogip or cds, not "si".
            check --guess m                             | 2 | --guess needs --syntax
            check -                                     | 2 | Standard input held no code
            convert -1e-3 km m                          | 0 | ``
            convert -.5 km m                            | 0 | ``
            convert 1 ft kg                             | 0 | Warning: "ft" means femtotonne; write "[ft_i]" (foot).
            convert 1 meq/L mmol/L                      | 0 | a charge of 1 is assumed
            convert 1 meq/L mmol/L --charge 2           | 0 | ``
            convert 100 Cel.d [degF].d                  | 1 | write "K.d"
            convert 1 m s                               | 1 | Cannot convert "m" (dimension m) to "s" (dimension s).
            convert 0 W dB[W]                           | 1 | Only a value above zero has a logarithm.
            convert 1e999999999 m km                    | 1 | The number has more than 5000 digits.
            convert 1,5 m km                            | 2 | VALUE must be a number
            convert 1 g mol --molar-mass 0              | 2 | A molar mass must be above zero.
            convert 1 mol eq --charge 0                 | 2 | without charge
            convert 1 m km --digits 0                   | 2 | --digits takes 1 to 1000
            search xyzzy                                | 1 | No unit matches "xyzzy".
            translate --from ucum --to fits cumec       | 1 | write "m3/s"
            translate --from fits --to ucum mag         | 1 | Cannot translate "mag"
            translate --from fits --to udunits m        | 2 | --to takes
            """)
    void exitsWithTheStatusOfTheContract(String arguments, int status, String complaint) {
        Run run = run("unit " + arguments);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(complaint).hasLineCount(complaint.isEmpty() ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({"W_m^2, W_m^2", "MT/day, MT/day", "http://qudt.org/vocab/unit/IN-PER-YR, [in_i]/a"})
    void fixWritesOnlyASureCode(String written, String fixed, @TempDir Path folder) throws IOException {
        Path document = Files.writeString(folder.resolve("doc.xml"), """
                <TimeseriesTVP xmlns="http://www.opengis.net/timeseriesml/1.2"
                    xmlns:gml="http://www.opengis.net/gml/3.2" gml:id="series">
                  <defaultPointMetadata><PointMetadata><uom code="%s"/></PointMetadata></defaultPointMetadata>
                </TimeseriesTVP>
                """.formatted(written));
        Run.of("fix", document, "-o", folder.resolve("fixed.xml"));
        assertThat(folder.resolve("fixed.xml")).content().contains("code=\"" + fixed + '"');
    }

    @Test
    void jsonKeepsTheOrderAndTheTextOfTheInput() throws IOException {
        Run run = Run.withInput("\uFEFFm³/s\r\n\r\n\"\\\t\nft", "unit", "check", "--format", "json", "K", "-");
        JsonNode report = new ObjectMapper().readTree(run.out());
        assertThat(report.findValuesAsText("code")).containsExactly("K", "m³/s", "", "\"\\\t", "ft");
        assertThat(report.findValuesAsText("valid")).containsExactly("true", "false", "false", "false", "true");
        assertThat(report.at("/1/suggestions/0").asText()).isEqualTo("m3/s");
        assertThat(report.at("/4/falseFriend").asBoolean()).isTrue();
        assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
    }

    @Test
    void aTextReportHasOneShortLineForAnyCode() {
        assertThat(Run.of("unit", "check", "m\n\u001b[2J" + "x".repeat(5000)).out()).hasLineCount(1)
                .doesNotContain("\u001b").hasSizeLessThan(200);
    }
}
