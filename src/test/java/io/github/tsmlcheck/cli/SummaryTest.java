package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTest {
    private static final String FAULTY = SampleSeries.withoutZones(150).replaceFirst("code=\"[^\"]*", "code=\"cumec");

    @TempDir
    private Path folder;

    @Test
    void hasABlockForEachIdWithErrorsFirstAndThenByTrueCount() throws IOException {
        Files.writeString(folder.resolve("a.xml"), SampleSeries.withoutTitle());
        Files.writeString(folder.resolve("b.xml"), FAULTY);
        Files.writeString(folder.resolve("c.xml"), SampleSeries.withoutZones(2));

        Run run = Run.of("validate", "--format", "summary", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replace(folder + "/", "")).containsSubsequence(
                "error[time-zone.point]: ", "--> b.xml:10:47 (152 findings in 2 documents)\n",
                "error[unit-of-measure.not-ucum]: ", "(1 finding in 1 document)\n", "^^^^^^^^^^^^ suggestion: m3/s\n",
                "warning[xlink-title.missing]: ", "3 documents: 1 valid, 2 invalid; 153 errors, 1 warning.");
    }

    @Test
    void theCommandThatItEndsWithMendsAsManyAsItSays() throws IOException {
        Path file = Files.writeString(folder.resolve("it's.xml"), FAULTY);
        String word = "'" + folder + "/it'\\''s.xml'";
        String command = "  tsmlcheck fix " + word + " --output " + word;

        assertThat(Run.of("validate", "--format", "summary", file).out())
                .contains("mends 151 of the 151 findings in this document:\n" + command + " --assume-zone ZONE\n")
                .endsWith("this mends 1 of the 151 findings in this document:\n" + command + "\n");
        assertThat(file).hasContent(FAULTY);
        Run.of("fix", file, "--output", file);
        assertThat(Run.of("validate", file).out()).contains("; 150 errors");
    }

    @Test
    void namesInitWhereFixNeedsMoreThanAZone() throws IOException {
        Path habits = Path.of("test-documents/examples/own-habits.xml");
        Path profile = Files.writeString(folder.resolve("p.toml"), "[units]\n'ft3/s' = '[ft_i]3/s'");

        assertThat(Run.of("validate", "--format", "summary", habits).out()).contains("  tsmlcheck init " + habits);
        assertThat(Run.of("validate", "--format", "summary", "--config", profile, habits).out())
                .contains("As it stands, this mends 1 of the 4 findings").doesNotContain("tsmlcheck init");
        assertThat(Run.of("validate", "--format", "summary", Files.writeString(folder.resolve("a.xml"), FAULTY)).out())
                .contains("--assume-zone").doesNotContain("tsmlcheck init");
    }

    @Test
    void advisesNoCommandThatWouldMendNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), SampleSeries.valid(1).replace("1.5", "high"));

        assertThat(Run.of("validate", "--format", "summary", file).out()).contains("schema.value")
                .doesNotContain("tsmlcheck fix");
    }

    @Test
    void staysShortForManyDocumentsOnOneLongLine() throws IOException {
        String line = SampleSeries.withoutZones(40).replace("\n", " ");
        Path zip = Files.write(folder.resolve("d.zip"),
                Zips.of(IntStream.range(0, 200).mapToObj(n -> n % 2 == 0 ? n + ".xml" : line).toArray(String[]::new)));

        List<String> lines = Run.of("validate", "--format", "summary", zip).out().lines().toList();

        assertThat(lines).hasSize(8).allMatch(each -> each.length() < 160);
        assertThat(lines.get(1)).endsWith("(4,000 findings in 100 documents)");
        assertThat(lines.get(2).substring(lines.get(3).indexOf('^'), lines.get(3).length()))
                .matches("2024-..-..T..:..:..");
        assertThat(lines.get(6)).endsWith("once its archive is unpacked:");
    }

    @Test
    void isTheDefaultOnATerminalAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), SampleSeries.withoutTitle());
        Path report = folder.resolve("report.txt");
        Run.onTerminal(Map.of(), "validate", "--output", report, file);

        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), "validate", file).out()).startsWith("warning[xlink-title");
        assertThat(report).hasContent(Run.of("validate", file).out()).content().startsWith(file + ":");
    }

    @Test
    void aDocumentsTextStaysText() throws IOException {
        assertThat(Run.of("validate", "--format", "summary", HostileDocument.write(folder)).out()).contains("error[")
                .doesNotContainPattern("[\\x00-\\x09\\x0B-\\x1F\\x7F-\\x9F\\u202E]");
    }
}
