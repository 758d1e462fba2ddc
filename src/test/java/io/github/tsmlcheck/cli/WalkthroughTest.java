package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A publisher's job from end to end: as the manual tells it, and on real documents. */
class WalkthroughTest {
    private static final Path SAMPLE = Path.of("test-documents/examples/own-habits.xml");

    @TempDir
    private Path folder;

    @Test
    void theManualsStepsEndInAPassingBuild() throws IOException {
        String page = Files.readString(Path.of("docs/walkthrough.md"));
        Path delivery = folder.resolve("delivery.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(delivery))) {
            zip.putNextEntry(new ZipEntry("own-habits.xml"));
            Files.copy(SAMPLE, zip);
        }
        Path profile = Files.writeString(folder.resolve("publisher.toml"), block(page, "toml"));
        Path series = Files.createDirectory(folder.resolve("series"));
        Path file = Files.copy(SAMPLE, series.resolve("own-habits.xml"));

        assertThat(counts(Run.of("validate", "--phase", "strict", "--format", "json", delivery))).containsOnlyKeys(
                "time-zone.point", "quality.not-listed", "plausibility.gap-marker", "unit-of-measure.false-friend");
        assertThat(Run.of("init", delivery).out())
                .contains("# assume-zone = ", "# no-data = [-9999]", "# \"ft3/s\" = ", "# \"130\" = ");
        assertThat(Run.of("fix", file, "--output", file).out()).contains("Made 0 changes");
        assertThat(Run.of("validate", "--config", profile, series).status()).isEqualTo(1);

        assertThat(Run.of("fix", file, "--output", file, "--config", profile).out().replace(folder + "/", ""))
                .isEqualTo(block(page, "text"));

        assertThat(Run.of("validate", "--config", profile, "--format", "junit", series).status()).isZero();
    }

    /** What remains is not in the documents, or is a matter for their authors. */
    static Stream<Arguments> publishers() {
        return Stream.of(
                Arguments.of("usgs-nwis/dv-two-gages-collection.xml", """
                        assume-zone = "America/Denver"
                        assume-time = "00:00:00"
                        [units]
                        "ft3/s" = "[ft_i]3/s"
                        "uS/cm @25C" = "uS/cm{25C}"
                        """, 1, Map.of("interpolation-type.not-listed", 3, "category-enum-defined.missing", 215)),
                Arguments.of("bom-australia/terria-daily-soap.xml", """
                        no-data = ["nil"]
                        [terms]
                        "http://sos.example.com/parameters/Storage Level" = \
                        "http://sos.example.com/parameters/Storage%20Level"
                        """, 0, Map.of("schema.not-checked", 1)),
                Arguments.of("gns-smart/mixed-series.xml", """
                        [units]
                        B0C = "Cel"
                        """, 0, Map.of("xlink-title.missing", 5)),
                Arguments.of("usbr-rwis/adams-tunnel-daily.xml", """
                        assume-zone = "America/Denver"
                        """, 1, Map.of("schema.attribute-value", 2, "schema.unexpected-element", 2,
                        "schema.missing-element", 1, "category-enum-defined.missing", 1, "xlink-title.missing", 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("publishers")
    void aTruthfulProfileTakesARealDocumentAsFarAsItsContentAllows(String name, String truths, int status,
            Map<String, Integer> remaining) throws IOException {
        Path source = SharedData.resolve("real/" + name);
        Path profile = Files.writeString(folder.resolve("publisher.toml"), truths);
        Path fixed = folder.resolve("fixed.xml");
        Run.of("fix", source, "--output", fixed);
        assertThat(Run.of("validate", fixed).status()).as("without the profile").isEqualTo(1);

        assertThat(Run.of("fix", source, "--output", fixed, "--config", profile).status()).isEqualTo(status);

        assertThat(counts(Run.of("validate", "--format", "json", fixed))).isEqualTo(remaining);
    }

    private static String block(String page, String language) {
        return page.split("```" + language + "\n")[1].split("```")[0];
    }

    private static Map<String, Integer> counts(Run run) throws IOException {
        ObjectMapper json = new ObjectMapper();
        return json.readerForMapOf(Integer.class).readValue(json.readTree(run.out()).findValue("counts"));
    }
}
