package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The macro. */
class AntIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("ant.md");

    @BeforeEach
    void install() throws Exception {
        workspace.installAnt();
        workspace.write("build.xml", MANUAL.blocks("xml").get(2));
    }

    @Test
    void agreesWithTheCommandLine() throws Exception {
        Comparison comparison = new Comparison(workspace);

        Workspace.Result result = workspace.attempt(MANUAL.blocks("sh").get(0));

        long failed = comparison.verdicts().stream().filter(verdict -> !verdict.endsWith(": valid")).count();
        assertThat(result.status()).isOne();
        assertThat(result.output()).contains(failed + " of " + comparison.verdicts().size() + " documents did not pass")
                .contains(comparison.verdicts())
                .contains(MANUAL.blocks("").get(1).lines().map(line -> line.split("gauge.xml")[1]).toList());
        comparison.assertSame("svrl/%s.svrl", true);
    }

    @Test
    void agreesWithoutTheJarAndFindsSaxonInTheBundle() throws Exception {
        Comparison comparison = new Comparison(workspace);
        Files.delete(workspace.resolve(Workspace.JAR));

        assertThat(workspace.attempt("ant").output()).contains("tsmlcheck needs Saxon");
        assertThat(workspace.attempt("cp saxon/* tsmlcheck-rules/lib/; ant").output()).contains("did not pass");
        comparison.assertSame("svrl/%s.svrl", false);
    }

    @Test
    void capsIgnoresAndRunsThePhaseStrict() throws Exception {
        workspace.write("long/a.xml", SampleSeries.withoutZones(5).replace(" xlink:title=\"Continuous\"", ""));
        workspace.write("gaps/a.xml", SampleSeries.valid(5).replaceFirst(">1.5<", ">-9999<"));
        workspace.write("other/a.xml", "<other/>");
        workspace.write("build.xml", """
                <project>
                  <import file="tsmlcheck-rules/ant/tsmlcheck.xml"/>
                  <target name="capped">
                    <tsmlcheck destdir="capped" max-per-rule="2" ignore="xlink-title"><fileset dir="long"/></tsmlcheck>
                  </target>
                  <target name="lenient">
                    <tsmlcheck destdir="x" ignore="xlink-title, time-zone.point"><fileset dir="long"/></tsmlcheck>
                    <tsmlcheck destdir="strict" phase="strict"><fileset dir="gaps"/></tsmlcheck>
                  </target>
                  <target name="other">
                    <tsmlcheck destdir="x" ignore="namespace"><fileset dir="other"/></tsmlcheck>
                  </target>
                  <target name="typo"><tsmlcheck destdir="x" ignore="zone"><fileset dir="long"/></tsmlcheck></target>
                </project>
                """);

        String log = workspace.attempt("ant -lib saxon -keep-going capped lenient other typo").output();

        assertThat(log).doesNotContain("'lenient' failed", "Exception").containsSubsequence(
                "a.xml: and 3 more. [time-zone.point]", "'capped' failed", "a.xml: unchecked", "'other' failed",
                "'typo' failed", "ignore names \"zone\", which is no rule or id.");
        assertThat(idsIn("capped/a.xml.svrl")).containsExactly("time-zone.point", "time-zone.point");
        assertThat(idsIn("strict/a.xml.svrl")).containsExactly("plausibility.gap-marker");
    }

    @Test
    void readsAsAParserShouldAndKeepsControlCharactersText() throws Exception {
        String valid = SampleSeries.valid(1);
        workspace.write("data/in/dtd.xml",
                valid.replace("?>", "?><!DOCTYPE x SYSTEM 'x.dtd'>").replace(">1.5<", ">&level;<"));
        workspace.write("data/in/x.dtd", "<!ENTITY level '1.5'>");
        Files.writeString(workspace.resolve("data/wide.xml"), valid.replace("UTF-8", "UTF-16BE"),
                StandardCharsets.UTF_16BE);
        Files.writeString(workspace.resolve("data/little.xml"), valid.replace("UTF-8", "UTF-16LE"),
                StandardCharsets.UTF_16LE);
        workspace.write("data/lost.xml", valid.replace("?>", "?><!DOCTYPE x SYSTEM 'x.dtd'>"));
        workspace.write("data/escapes.xml",
                valid.replace("version=\"1.0", "version=\"1.1").replace("m3/s", "&#x1b;[2J&#7;&#x9b;&#x202e;"));

        String log = workspace.attempt("ant -lib saxon").output();

        assertThat(log).contains("in/dtd.xml: valid", "wide.xml: valid", "little.xml: valid", "lost.xml: invalid")
                .contains("\\u001B[2J\\u0007\\u009B\\u202E")
                .doesNotContainPattern("[\\x07\\x1b\\x9b\\x{202e}]");
        assertThat(idsIn("svrl/escapes.xml.svrl")).containsExactly("unit-of-measure.not-ucum");
        assertThat(workspace.resolve("svrl/escapes.xml.svrl")).content().contains("\\u001B[2J\\u0007");
    }

    @Test
    void failsForWhatItIsToldToAndForWhatItCouldNotCheck() throws Exception {
        workspace.write("../warned/in 2024/a #1.xml", SampleSeries.withoutTitle());
        workspace.write("long/a.xml", SampleSeries.withoutZones(103));
        workspace.write("broken/a.xml", "<a>");
        Files.writeString(workspace.resolve("broken/b.xml"), SampleSeries.valid(1).replace("UTF-8", "ISO-8859-1"),
                StandardCharsets.ISO_8859_1);
        workspace.write("build.xml", """
                <project>
                  <import file="tsmlcheck-rules/ant/tsmlcheck.xml"/>
                  <target name="lenient">
                    <tsmlcheck destdir="lenient"><fileset dir="../warned"/></tsmlcheck>
                    <tsmlcheck destdir="lenient" failon="never"><fileset dir="long"/></tsmlcheck>
                    <tsmlcheck destdir="phase" failon="warning" phase="requirements">
                      <fileset dir="../warned"/>
                    </tsmlcheck>
                  </target>
                  <target name="strict">
                    <tsmlcheck destdir="strict" failon="warning"><fileset dir="../warned"/></tsmlcheck>
                  </target>
                  <target name="malformed">
                    <tsmlcheck destdir="malformed"><fileset dir="broken"/></tsmlcheck>
                  </target>
                  <target name="clash">
                    <tsmlcheck destdir="clash" failon="never"><fileset dir="long"/><fileset dir="short"/></tsmlcheck>
                  </target>
                  <target name="empty"><tsmlcheck destdir="x"><fileset dir="long" includes="b"/></tsmlcheck></target>
                  <target name="typo"><tsmlcheck destdir="x" failon="warn"><fileset dir="long"/></tsmlcheck></target>
                </project>
                """);
        workspace.write("short/a.xml", SampleSeries.valid(1));

        String log = workspace.attempt("ant -lib saxon -keep-going lenient strict malformed clash empty typo").output();

        assertThat(log).doesNotContain("'lenient' failed")
                .contains("in 2024/a #1.xml: valid", "a.xml: and 3 more. [time-zone.point]")
                .containsSubsequence("'strict' failed", "1 of 1 documents did not pass",
                        "'malformed' failed", "1 of 2 documents did not pass", "'clash' failed", "share a report",
                        "'empty' failed", "no documents", "'typo' failed", "use error, warning or never");
        assertThat(idsIn("strict/in 2024/a #1.xml.svrl")).containsExactly("xlink-title.missing");
        assertThat(idsIn("phase/in 2024/a #1.xml.svrl")).isEmpty();
        assertThat(idsIn("lenient/a.xml.svrl")).hasSize(103);
        assertThat(idsIn("malformed/a.xml.svrl")).containsExactly("well-formed.syntax");
        assertThat(idsIn("malformed/b.xml.svrl")).isEmpty();
        assertThat(workspace.resolve("malformed").toFile().list()).hasSize(2);
    }
}
