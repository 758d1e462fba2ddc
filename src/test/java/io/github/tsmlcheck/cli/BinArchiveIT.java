package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.benchmark.SeriesDocuments;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.ServerProcess;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The bin archive, unzipped in a path with spaces and run through two symbolic links. */
@DisabledOnOs(OS.WINDOWS)
class BinArchiveIT {
    private static final String VERSION = System.getProperty("tsmlcheck.version");
    private static final Run PASSED =
            new Run(0, "1 document: valid; 0 errors, 0 warnings. Checked 1 series, 2 points and 1 link.\n", "");

    @TempDir
    private static Path folder;

    @BeforeAll
    static void install() throws Exception {
        Path zip = Path.of("target/tsmlcheck-" + VERSION + "-bin.zip");
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(archive.getPath("tsmlcheck-" + VERSION))) {
            for (Path entry : entries.toList()) {
                Path copy = folder.resolve("my " + entry);
                Files.copy(entry, copy, StandardCopyOption.COPY_ATTRIBUTES);
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
            }
        }
        Files.writeString(folder.resolve("valid.xml"), SampleSeries.valid(2));
        Files.writeString(folder.resolve("faulty.xml"), SampleSeries.withoutZones(2_000));
        assertThat(sh("mkdir path; ln -s \"$PWD\"/my*/bin/tsmlcheck link; ln -s ../link path/tsmlcheck\n"
                + "tsmlcheck validate valid.xml & tsmlcheck validate valid.xml; wait"))
                .isEqualTo(new Run(0, PASSED.out().repeat(2), ""));
    }

    @Test
    void printsItsVersionAndHasALauncherForWindows() throws Exception {
        assertThat(sh("tsmlcheck --version")).isEqualTo(new Run(0, "tsmlcheck " + VERSION + "\n", ""));
        assertThat(folder.resolve("my tsmlcheck-" + VERSION + "/bin/tsmlcheck.cmd")).content()
                .contains(Main.class.getName()).doesNotContainPattern("[^\r]\n");
    }

    @Test
    void fixesAndConvertsWithTheStylesheetsInItsJar() throws Exception {
        Run run = sh("tsmlcheck fix faulty.xml --assume-zone Z -o fixed.xml &&"
                + " tsmlcheck convert fixed.xml --to L/s -o litres.xml");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(folder.resolve("fixed.xml"))).isEqualTo(SampleSeries.valid(2_000));
        assertThat(Files.readString(folder.resolve("litres.xml"))).contains("\"L/s\"", ">1500<");
    }

    @Test
    void hasWhatTheLanguageServerNeeds() throws Exception {
        Run run = sh("""
                say() { printf 'Content-Length: %s\\r\\n\\r\\n%s' ${#1} "$1"; }
                { say '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
                  say '{"jsonrpc":"2.0","id":2,"method":"shutdown"}'; } | tsmlcheck lsp
                """);
        assertThat(run.out()).startsWith("Content-Length: ").contains("\"version\":\"" + VERSION + "\"");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void servesThePageAndTheApiWithNoSetUp() throws Exception {
        Path complaints = folder.resolve("serve.err");
        ProcessBuilder command = new ProcessBuilder(folder.resolve("path/tsmlcheck").toString(), "serve", "--port", "0",
                "--max-size", "1M").redirectError(complaints.toFile());
        command.environment().put("TSMLCHECK_CACHE", "");
        try (ServerProcess server = ServerProcess.start(command)) {
            assertThat(server.client().get("").text()).contains("Drop files here");
            assertThat(server.client().get("health").json().get("version").asText()).isEqualTo(VERSION);
            assertThat(server.client().post("validate?format=text", SampleSeries.valid(2)).text())
                    .isEqualTo(PASSED.out());
        }
        assertThat(complaints).isEmptyFile();
    }

    @Test
    void readsNamesWithAccentsInTheCLocale() throws Exception {
        Run run = sh("mkdir année; cp faulty.xml 'année/Genève 水.xml'\n"
                + "LC_ALL=C tsmlcheck validate --max-per-rule 1 année année/*; rm -r année");
        assertThat(run.out()).startsWith("année/Genève 水.xml:10:").contains("2 documents: 2 invalid");
    }

    @Test
    void givesTheSameReportInAnyLocaleAndZone() throws Exception {
        String command = " tsmlcheck validate --phase XML-RULES --max-per-rule 1 faulty.xml -";
        Run expected = sh("echo '<a><!-- -- --></a>' |" + command);
        assertThat(expected.out()).contains("is not permitted within comments", "1,999 more");
        for (String options : new String[] {"-Duser.language=tr -Duser.timezone=Pacific/Kiritimati",
            "-Duser.language=de -Dfile.encoding=ISO-8859-1 -XX:+UseG1GC"}) {
            assertThat(sh("echo '<a><!-- -- --></a>' | JAVA_OPTS='" + options + "'" + command)).isEqualTo(expected);
        }
    }

    @Test
    void startsFromItsClassArchiveAndSilentlyWithoutOne() throws Exception {
        assertThat(sh("ls .cache/tsmlcheck").out()).matches("(classes-\\d+\\.jsa)\n\\1\\.size\n");
        sh("JAVA_OPTS=-Xlog:class+load:file=loaded tsmlcheck validate valid.xml");
        // Java 17 archives no jar whose path has a space. The parser is in our archive and not in Java's own.
        assertThat(Files.readAllLines(folder.resolve("loaded"))).filteredOn(line -> line.contains(".SAXParserImpl "))
                .singleElement().asString().contains("source: shared");
        assertThat(sh("TSMLCHECK_CACHE=valid.xml/no tsmlcheck validate valid.xml")).isEqualTo(PASSED);
        assertThat(sh("""
                mkdir spoilt; cp .cache/tsmlcheck/*.size spoilt; name=$(basename spoilt/* .size)
                head -c 99999 .cache/tsmlcheck/$name > spoilt/$name; mkdir spoilt/$name.lock
                TSMLCHECK_CACHE=spoilt tsmlcheck validate valid.xml
                """)).isEqualTo(PASSED);
    }

    @Test
    void asksForJava17() throws Exception {
        assertThat(sh("JAVA_HOME=nowhere tsmlcheck"))
                .matches(run -> run.status() == 2 && run.err().contains("needs Java 17"));
        Run old = sh("mkdir -p old/bin; printf '#!/bin/sh\\necho java version \\\\\"1.8.0\\\\\" >&2' > old/bin/java\n"
                + "chmod +x old/bin/java; JAVA_HOME= PATH=$PWD/old/bin:$PATH tsmlcheck");
        assertThat(old.status()).isEqualTo(2);
        assertThat(old.err()).hasLineCount(1).contains("is Java 1.8.0", "needs Java 17");
    }

    @Test
    void doesNotCallADocumentInvalidWhenJavaCannotStart() throws Exception {
        for (String script : List.of("JAVA_OPTS=-Xmx4gb tsmlcheck", "JAVA_TOOL_OPTIONS=-XX:+NoSuchOption tsmlcheck",
                "ulimit -v 200000; tsmlcheck")) {
            Run run = sh(script + " validate valid.xml");
            assertThat(run.status()).as(script).isEqualTo(2);
            assertThat(run.out()).as(script).isEmpty();
            assertThat(run.err()).as(script).contains("tsmlcheck: Java cannot start");
        }
        assertThat(sh("cp -R my*/ a:b; a:b/bin/tsmlcheck validate valid.xml"))
                .matches(run -> run.status() == 2 && run.err().contains("without a colon"));
    }

    @Test
    void letsTheUsersMemoryOptionsWin() throws Exception {
        String command = " -XX:+PrintCommandLineFlags' tsmlcheck --version 2>&1";
        assertThat(sh("JAVA_OPTS='" + command).out()).contains("MaxRAMPercentage=50.0");
        for (String variable : List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")) {
            assertThat(sh(variable + "='-XX:MaxRAMPercentage=90" + command).out()).contains("MaxRAMPercentage=90.0");
        }
        assertThat(sh("JAVA_TOOL_OPTIONS='-Xmx64m" + command).out()).contains("MaxHeapSize=" + (64 << 20));
    }

    @Test
    void refusesUnderASmallHeapAndGoesOn() throws Exception {
        Run run = sh("""
                (echo '<a>'; yes '<b c="d">e</b>' | head -n 3000000; echo '</a>') | gzip -1 > heavy.gz
                (echo '<a>'; yes text | head -n 9000000) | gzip -1 > long.gz
                (echo '<a>'; yes '<b/>' | head -n 12000000) | gzip -1 > large.gz
                yes '<a>' | head -n 100000 > deep.xml
                JAVA_OPTS=-Xmx96m tsmlcheck validate --max-size 50M heavy.gz long.gz large.gz deep.xml valid.xml
                """);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).containsSubsequence("JAVA_OPTS=-Xmx", "[input.out-of-memory]", "[input.value-too-long]",
                "[input.too-large]", "[input.too-deep]", "1 valid, 4 unchecked");
    }

    @Test
    void checksAMillionPointsInASmallHeap() throws Exception {
        SeriesDocuments.write(folder.resolve("lists.xml"), SeriesDocuments.Shape.SHUFFLED_LIST, 1_000_000);
        SeriesDocuments.write(folder.resolve("points.xml"), SeriesDocuments.Shape.ZONELESS_POINTS, 1_000_000);

        assertThat(sh("JAVA_OPTS=-Xmx96m tsmlcheck validate lists.xml - < points.xml; rm lists.xml points.xml").out())
                .contains("2 documents: 2 invalid", "999,900 more", "2,000,000 points");
    }

    @Test
    void usesTheOptimisingCompilerOnlyWhereItRepaysItsCost() throws Exception {
        Run run = sh("""
                mkdir -p sizes/few sizes/many echo/bin; printf '#!/bin/sh\\necho "$@"' > echo/bin/java
                chmod +x echo/bin/java; echo 'JAVA_VERSION="17"' > echo/release; cd sizes
                export JAVA_HOME=../echo TSMLCHECK_CACHE=
                sparse() { dd if=/dev/null of="$1" bs=1000000 seek="$2" 2>/dev/null; }
                sparse 'few/a b.xml' 15; sparse long.xml 25; sparse packed.xml.gz 2; sparse all.ZIP 2; mkfifo pipe
                for n in 1 2 3 4 5 6 7; do sparse many/$n.xml 15; done
                for input in ../valid.xml few many long.xml packed.xml.gz all.ZIP pipe -; do
                    tsmlcheck validate --no-schema $input
                done
                tsmlcheck init few; tsmlcheck init many; tsmlcheck serve; tsmlcheck lsp
                """);
        assertThat(run.out().lines()).map(options -> options.contains("Tier4") ? "optimising"
                        : !options.contains("TieredStopAtLevel=1") ? "Java's own"
                        : options.contains("C1MaxInlineSize") ? "early" : "quick")
                .containsExactly("early", "quick", "optimising", "optimising", "optimising", "optimising",
                        "optimising", "optimising", "quick", "optimising", "Java's own", "Java's own");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void endsQuietlyOnAClosedPipe() throws Exception {
        Run run = sh("tsmlcheck validate --max-per-rule 0 faulty.xml | head -n 1");
        assertThat(run.out()).hasLineCount(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void failsOnAFullDisk() throws Exception {
        assertThat(sh("tsmlcheck validate valid.xml > /dev/full"))
                .isEqualTo(new Run(2, "", "tsmlcheck: Cannot write standard output: No space left on device.\n"));
    }

    @Test
    void leavesNoReportWhenStopped() throws Exception {
        assertThat(sh("""
                mkdir reports; mkfifo endless
                tsmlcheck validate --format json --output reports/all.json valid.xml endless &
                until [ -s reports/.*.part ]; do sleep 1; done
                kill $!; wait $!; echo $?; ls -A reports
                """).out()).isEqualTo("143\n");
    }

    private static Run sh(String script) throws IOException, InterruptedException {
        return Shell.run(folder, "PATH=$PWD/path:$PATH\n" + script);
    }
}
