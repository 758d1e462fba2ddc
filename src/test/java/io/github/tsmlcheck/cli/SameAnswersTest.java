package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.internal.report.Format;
import io.github.tsmlcheck.testing.Client;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Served;
import io.github.tsmlcheck.testing.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The server says what the command line says. */
class SameAnswersTest {
    private static final String FAULTY = SampleSeries.withoutZones(3).replace("m3/s", "cumec")
            .replace(" xlink:title=\"Continuous\"", "").replaceFirst("1\\.5", "high");

    @AutoClose
    private static final Served SERVED = new Served();
    private static final Client CLIENT = SERVED.client();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Format.class)
    void inEveryFormat(Format format) {
        assertThat(CLIENT.post("validate?format=" + format, FAULTY).text()).contains("cumec")
                .isEqualTo(Run.withInput(FAULTY, "validate", "--format", format, "-").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"phase=requirements", "ignore=time-zone,schema&ignore=xlink-title", "max-per-rule=1",
        "no-schema", "fail-on=warning"})
    void withEveryOption(String query) {
        assertThat(CLIENT.post("validate?format=junit&" + query, FAULTY).text())
                .isEqualTo(Run.withInput(FAULTY, arguments("validate", "format=junit&" + query, "-")).out())
                .isNotEqualTo(CLIENT.post("validate?format=junit", FAULTY).text());
    }

    @Test
    void ofAnArchive() throws IOException {
        Path zip = Files.write(folder.resolve("a.zip"), Zips.of("b/2.xml", FAULTY, "1.xml", SampleSeries.valid(1)));

        assertThat(CLIENT.post("validate?name=" + Client.encoded(zip.toString()), Files.readAllBytes(zip)).text())
                .contains("a.zip!/b/2.xml").isEqualTo(Run.of("validate", "--format", "json", zip).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fix?assume-zone=Europe/Rome&assume-time=09:00:00&no-data=-9999&assume-unit=Q=m3/s",
        "convert?to=L/s&no-data=-9999&assume-unit=Q=m3/s"})
    void ofARewrittenDocumentAndItsAccount(String target) throws IOException {
        byte[] source = SampleSeries.withoutZones(3).replace("UTF-8", "ISO-8859-1").replace("m3/s", "Q")
                .replace("T00:30:00", "").replaceFirst("1\\.5", "-9999").getBytes(ISO_8859_1);
        Path input = Files.write(folder.resolve("in.xml"), source);
        Path output = folder.resolve("out.xml");
        Run run = Run.of(arguments(target.split("\\?")[0], target.split("\\?")[1], input, "-o", output));
        JsonNode answer = CLIENT.post(target + "&format=json&name=" + Client.encoded(input.toString()), source).json();

        assertThat(CLIENT.post(target, source).bytes()).isNotEqualTo(source).isEqualTo(Files.readAllBytes(output))
                .isEqualTo(answer.get("document").binaryValue());
        assertThat(answer.get("account").asText()).isEqualTo(run.out().replace(output.toString(), "result"))
                .endsWith(answer.get("summary").asText() + "\n");
    }

    @Test
    void ofUnits() throws IOException {
        JsonNode converted = CLIENT.get("units/convert?value=2&from=mg/L&to=meq/L&molar-mass=96&charge=-2&digits=3")
                .json();

        assertThat(CLIENT.get("units/check?code=cumec&code=ft3/s&code=m").json()).isEqualTo(
                new ObjectMapper().readTree(Run.of("unit", "check", "--format=json", "cumec", "ft3/s", "m").out()));
        assertThat(converted.get("value").asText() + " " + converted.get("unit").asText() + "\n")
                .isEqualTo("0.0417 meq/L\n").isEqualTo(Run.of("unit", "convert", 2, "mg/L", "meq/L", "--molar-mass=96",
                        "--charge=-2", "--digits=3").out());
        assertThat("tsmlcheck: " + CLIENT.get("units/convert?value=1&from=cumec&to=m").problem(422) + "\n")
                .isEqualTo(Run.of("unit", "convert", 1, "cumec", "m").err());
        assertThat(CLIENT.get("units/convert?value=1&from=ft&to=kg").json().at("/warnings/0").asText())
                .contains("femtotonne");
        assertThat(CLIENT.get("units/search?q=pound").json().findValuesAsText("code")).isNotEmpty()
                .isEqualTo(Run.of("unit", "search", "pound").out().lines().map(line -> line.split(" ")[0]).toList());
        assertThat(CLIENT.get("units/translate?text=m/s2&from=ucum&to=vounits").json().get("text").asText() + "\n")
                .isEqualTo(Run.of("unit", "translate", "--from=ucum", "--to=vounits", "m/s2").out());
    }

    @Test
    void ofTheRules() {
        assertThat(CLIENT.get("rules").json().findValuesAsText("id")).isNotEmpty().isEqualTo(Run.of("rules").out()
                .lines().filter(line -> line.startsWith("  ")).map(line -> line.strip().split(" ")[0]).toList());
    }

    private static Object[] arguments(String command, String query, Object... rest) {
        List<Object> arguments = new ArrayList<>(List.of(command));
        Stream.of(query.split("&")).map(parameter -> "--" + parameter).forEach(arguments::add);
        arguments.addAll(List.of(rest));
        return arguments.toArray();
    }
}
