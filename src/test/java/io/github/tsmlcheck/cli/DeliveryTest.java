package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.delivery.Sources;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Zips;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final String GOOD = SampleSeries.valid(2);
    private static final String BAD = SampleSeries.withoutZones(1);

    @TempDir
    private Path folder;

    @Test
    void takesFromAnArchiveWhatItWouldFromAFolder() throws IOException {
        Files.writeString(folder.resolve("a.xml"), GOOD);
        Files.write(folder.resolve("more.ZIP"), Zips.of("2024/z.wml", BAD, "2024/", "", "2024/a.xml", GOOD,
                "readme.txt", "", "__MACOSX/2024/._a.xml", "", ".git/b.xml", "", "2024/.c.xml", "", "./d.xml", GOOD));

        assertThat(verdicts(folder)).containsExactly("a.xml valid", "more.ZIP!/2024/a.xml valid",
                "more.ZIP!/2024/z.wml invalid time-zone.point", "more.ZIP!/d.xml valid");
        assertThat(Run.of("validate", folder).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"IBM437, 2024\\Zürich.xml", "UTF-8, 2024/Zu\u0308rich.xml"})
    void readsNamesAsWindowsAndMacOsWriteThem(String charset, String name) throws IOException {
        Path zip = Files.write(folder.resolve("download"), Zips.of(Charset.forName(charset), ZipEntry.DEFLATED, name,
                GOOD));

        assertThat(verdicts(zip)).containsExactly("download!/2024/Zürich.xml valid");
    }

    @Test
    void whatCannotBeOpenedIsUncheckedAndTheRestIsChecked() throws IOException {
        byte[] whole = Zips.of("a.xml", GOOD);
        Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 30));
        Files.write(folder.resolve("empty.zip"), Zips.of());
        Files.write(folder.resolve("locked.zip"), inDirectory(whole, 8, 1));
        Files.write(folder.resolve("lzma.zip"), inDirectory(whole, 10, 14));
        Files.write(folder.resolve("nested.zip"), Zips.of("a.xml", GOOD, "b.zip", "", "c.tar.gz", ""));
        Files.write(folder.resolve("office.zip"), Zips.of("[Content_Types].xml", "<a/>"));
        Files.writeString(folder.resolve("other.7z"), "");
        Files.writeString(folder.resolve("page.zip"), "<html>Not found</html>");

        assertThat(verdicts(folder)).containsExactly(Stream.of("cut.zip", "empty.zip", "locked.zip!/a.xml",
                "lzma.zip!/a.xml", "nested.zip!/a.xml valid", "nested.zip!/b.zip", "nested.zip!/c.tar.gz", "office.zip",
                "other.7z", "page.zip").map(line -> line.endsWith("valid") ? line : line + " unchecked input.archive")
                .toArray(String[]::new));
        assertThat(Run.of("validate", folder).out()).contains("encrypted", "unusual method", "office document");
    }

    /** The first leaves a valid document with another value, and the second XML that is not well-formed. */
    @ParameterizedTest
    @CsvSource({"1.5, 7.5", "<wml2:point>, <wml2:point<"})
    void damageIsNeitherPassedNorBlamedOnTheDocument(String written, String damaged) throws IOException {
        String stored = new String(Zips.of(UTF_8, ZipEntry.STORED, "a.xml", SampleSeries.valid(900)), ISO_8859_1);
        Path zip = Files.write(folder.resolve("d.zip"), stored.replaceFirst(written, damaged).getBytes(ISO_8859_1));

        assertThat(verdicts(zip)).containsExactly("d.zip!/a.xml unchecked input.archive");
    }

    @Test
    void noDamageToAnyByteGivesAnotherDocumentOrACrash() throws IOException {
        byte[] whole = Zips.of("a.xml", BAD);
        Random random = new Random(18);
        for (int n = 0; n < 300; n++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(folder.resolve(n + ".zip"), damaged);
        }

        assertThat(verdicts(folder)).hasSize(300)
                .allMatch(line -> line.matches("(?s).* (invalid time-zone.point|unchecked input.(archive|too-large))"));
    }

    @Test
    void theSizeLimitHoldsForEachEntryOnceUnpacked() throws IOException {
        Path zip =
                Files.write(folder.resolve("d.zip"), Zips.of("large.xml", SampleSeries.valid(500), "small.xml", GOOD));

        assertThat(verdicts(zip, "--max-size=10k"))
                .containsExactly("d.zip!/large.xml unchecked input.too-large", "d.zip!/small.xml valid");
    }

    @Test
    void theTotalCountsWhatGzippedEntriesUnpackTo() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("a.xml.gz"));
            GZIPOutputStream gzip = new GZIPOutputStream(zip);
            gzip.write(SampleSeries.valid(500).getBytes(UTF_8));
            gzip.finish();
        }

        assertThat(ids(bytes.toByteArray(), 1 << 20)).isEmpty();
        assertThat(ids(bytes.toByteArray(), 20_000)).containsExactly("input.too-large");
        assertThat(ids(Zips.of("a.xml", GOOD, "b.xml", GOOD), GOOD.length() + 1)).containsExactly("input.too-large");
    }

    @Test
    void tooManyEntriesAreRefused() throws IOException {
        String[] entries = IntStream.range(0, 200_002).mapToObj(n -> n % 2 == 0
                ? n + ".xml" : "").toArray(String[]::new);

        assertThat(ids(Zips.of(UTF_8, ZipEntry.STORED, entries), 1 << 20)).containsExactly("input.too-large");
    }

    @Test
    void noNameLeadsAReportOutOfItsFolder() throws IOException {
        Path zip = Files.write(folder.resolve("d.zip"), Zips.of("../../a.xml", GOOD, "/b.xml", GOOD,
                "C:\\..\\..\\..\\c.xml", GOOD, "x/../../../\0d.xml", GOOD, "e".repeat(400) + ".xml", GOOD));
        Path reports = folder.resolve("deep/down/reports");

        assertThat(Run.of("validate", "--format", "svrl", "--output", reports, zip).status()).isZero();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".svrl"))).hasSize(5)
                    .allMatch(file -> file.startsWith(reports.resolve("d.zip!")));
        }
        assertThat(Run.of("validate", "--output", zip, zip).err()).contains("would replace");
    }

    private static List<String> ids(byte[] zip, long maxTotal) {
        return Sources.inArchive("d.zip", zip, maxTotal).stream()
                .flatMap(source -> source.check(new CheckOptions().build()).counts().keySet().stream()).toList();
    }

    /** Sets a byte of the one entry's record in the central directory. */
    private static byte[] inDirectory(byte[] zip, int offset, int value) {
        byte[] changed = zip.clone();
        changed[new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + offset] = (byte) value;
        return changed;
    }

    private List<String> verdicts(Object... arguments) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("validate", "--format=json"), Stream.of(arguments)).toArray());
        assertThat(run.err()).isEmpty();
        List<String> lines = new ArrayList<>();
        for (JsonNode document : new ObjectMapper().readTree(run.out()).get("documents")) {
            lines.add((document.get("file").asText().substring(folder.toString().length() + 1) + " "
                    + document.get("verdict").asText() + " "
                            + String.join(" ", document.findValuesAsText("id"))).strip());
        }
        return lines;
    }
}
