package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.validation.Reviser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriteCommandsTest {
    private static final String VALID = SampleSeries.valid(5);
    private static final String FAULTY = SampleSeries.withoutZones(5).replace("m3/s", "cumec");

    @TempDir
    private Path folder;

    @Test
    void fixSaysWhatChangedAndWhatRemains() throws IOException {
        Path in = Files.writeString(folder.resolve("in.xml"), FAULTY);
        Path out = folder.resolve("out.xml");

        Run run = Run.of("fix", in, "--output", out);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines()).hasSize(7)
                .startsWith(in + ":6:29: fixed: \"cumec\" is now \"m3/s\". [unit-of-measure.not-ucum]")
                .endsWith(out + ": and 2 more; validate lists them. [time-zone.point]",
                        in + ":10:47: left: \"2024-03-01T00:00:00\" has no zone; if you know it, give --assume-zone"
                                + " ZONE. 4 more like it. [time-zone]",
                        "Made 1 change. The result is invalid, with 5 errors and 0 warnings.");
        assertThat(out).usingCharset(UTF_8).hasContent(SampleSeries.withoutZones(5));
        assertThat(in).usingCharset(UTF_8).hasContent(FAULTY);
    }

    @Test
    void inAPipeTheAccountGoesToStandardError() {
        Run fix = Run.withInput(FAULTY, "fix", "-", "--assume-zone", "Z", "-o", "-");
        Run convert = Run.withInput(fix.out(), "convert", "-", "--to", "L/s", "-o", "-");

        assertThat(fix.status()).isZero();
        assertThat(fix.out()).isEqualTo(VALID);
        assertThat(fix.err()).endsWith("Made 6 changes. The result is valid, with 0 errors and 0 warnings.\n");
        assertThat(convert).isEqualTo(new Run(0, VALID.replace("m3/s", "L/s").replace(">1.5<", ">1500<"), """
                -:3:91: converted: Series "series" was in "m3/s" and is now in "L/s" (5 points).
                Converted 1 of 1 series.
                """));
    }

    @Test
    void gzipStaysGzipInPlaceAndOtherwiseGoesByTheName() throws IOException {
        Path file = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(FAULTY.getBytes(UTF_8));
        }
        Path plain = folder.resolve("plain.xml");
        Path named = folder.resolve("named.xml.gz");

        assertThat(Run.of("fix", file, "-o", file, "--assume-zone", "Z").status()).isZero();
        assertThat(Run.of("fix", file, "-o", plain).status()).isZero();
        assertThat(Run.of("fix", plain, "-o", named).status()).isZero();

        assertThat(plain).usingCharset(UTF_8).hasContent(VALID);
        for (Path packed : new Path[] {file, named}) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
                assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(VALID);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        convert --to Cel              | true  | 1 | No series can be converted to "Cel", so nothing was written.
        convert --to cfs              | true  | 1 | "cfs" is not a UCUM code; write "[ft_i]3/s"
        fix --assume-zone Europe/Roma | true  | 2 | "Europe/Roma" is not a time zone
        fix --assume-time 9am         | true  | 2 | "9am" is not a time of day
        fix --assume-unit cfs         | true  | 2 | --assume-unit takes WRITTEN=CODE
        fix --assume-unit cfs=ft3/s   | true  | 2 | femtotonne
        fix --no-data -9,999          | true  | 2 | "-9,999" is not a gap marker
        fix                           | false | 1 | Nothing was written. [well-formed.cut-off]
        convert --to L/s              | false | 1 | Nothing was written. [well-formed.cut-off]
        """)
    void aFailureLeavesTheInputWholeAndNoOtherFile(String command, boolean whole, int status, String message)
            throws IOException {
        String document = whole ? VALID : VALID.substring(0, VALID.length() - 40);
        Path file = Files.writeString(folder.resolve("a.xml"), document);
        String[] words = command.split(" ");

        Run run = words.length == 1 ? Run.of(words[0], file, "-o", file)
                : Run.of(words[0], words[1], words[2], file, "-o", file);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).hasLineCount(1).contains(message);
        assertThat(file).usingCharset(UTF_8).hasContent(document);
        assertThat(folder.toFile().list()).containsExactly("a.xml");
    }

    @Test
    void whatCannotBeReadWrittenOrCheckedIsTrouble() {
        Path out = folder.resolve("out.xml");

        assertTrouble(Run.of("fix", folder.resolve("absent.xml"), "-o", out), "There is no such file.");
        assertTrouble(Run.of("fix", folder, "-o", out), "is a folder");
        assertTrouble(Run.withInput(VALID, "fix", "-"), "--output");
        assertTrouble(Run.withInput(VALID, "fix", "-", "-o", out.resolve("a.xml")), "its folder does not exist");
        assertTrouble(Run.withInput("<a/>", "fix", "-", "-o", "-"), "Nothing was written. [namespace.nothing-in");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProfileStatesWhatAFlagWouldAndAFlagWins() throws IOException {
        Path profile = Files.writeString(folder.resolve("p.toml"), """
                version = 1
                assume-zone = "Z"
                no-data = [-9999]
                [units]
                flow = "L/s"
                """);
        String document = FAULTY.replace("cumec", "flow");
        String gap = VALID.replace("m3/s", "flow").replaceFirst(">1.5<", ">-9999<");

        assertThat(Run.withInput(document, "fix", "-", "-o", "-", "--config", profile).out())
                .isEqualTo(VALID.replace("m3/s", "L/s"));
        assertThat(Run.withInput(document, "fix", "-", "-o", "-", "--config", profile, "--assume-unit", "flow=m3/s")
                .out()).isEqualTo(VALID);
        assertThat(Run.withInput(gap, "convert", "-", "-o", "-", "--to", "mL/s", "--config", profile).out())
                .isEqualTo(gap.replace("flow", "mL/s").replace(">1.5<", ">1500<"));
        assertThat(Reviser.builder().config(profile).assumeUnit("flow", "m3/s").build().fix(document.getBytes(UTF_8))
                .document()).hasBinaryContent(VALID.getBytes(UTF_8));
    }

    @Test
    void whatAProfileIgnoresDoesNotCountAmongWhatRemains() throws IOException {
        Path profile = Files.writeString(folder.resolve("p.toml"), "version = 1\nignore = [\"time-zone\"]\n");

        assertThat(Run.withInput(FAULTY, "fix", "-", "-o", "-", "--config", profile).status()).isZero();
    }

    @Test
    void aResultThatFailsItsVerificationIsNotWritten() throws IOException {
        // With the right namespace for both prefixes, the root would have one attribute twice.
        Path file = Files.writeString(folder.resolve("a.xml"), VALID.replaceFirst(" gml:id=",
                " xmlns:a='https://www.opengis.net/waterml/2.0' a:x='1' wml2:x='2' gml:id=")
                .replace("wml2:point", "a:point"));
        String before = Files.readString(file);

        assertTrouble(Run.of("fix", file, "-o", file), "fails its verification: it is not well-formed");
        assertThat(file).usingCharset(UTF_8).hasContent(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void everyNameOfStandardOutputIsStandardOutput() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
        for (Object name : List.of("/dev/stdout", "/dev/fd/1", link)) {
            assertThat(Run.withInput(VALID, "fix", "-", "-o", name).out()).isEqualTo(VALID);
            assertThat(Run.withInput(VALID, "convert", "-", "--to", "m3/s", "-o", name).out()).isEqualTo(VALID);
            assertThat(Run.withInput(VALID, "validate", "-", "--format", "json", "-o", name).out()).contains("valid");
        }
        assertThat(link).isSymbolicLink();
    }

    private static void assertTrouble(Run run, String message) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
