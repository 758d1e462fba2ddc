package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AntIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("ant.md");

    @BeforeEach
    void install() throws Exception {
        workspace.install("ant", "ant");
        workspace.install("saxon-12.10", "saxon");
        workspace.command("ant", "exec java -cp ant/lib/ant-launcher-*.jar -Dant.home=ant"
                + " org.apache.tools.ant.launch.Launcher -nouserlib");
        workspace.write("build.xml", MANUAL.blocks("xml").get(0));
    }

    @Test
    void agreesWithTheCommandLine() throws Exception {
        Comparison comparison = new Comparison(workspace);

        Workspace.Result result = workspace.attempt(MANUAL.blocks("sh").get(0));

        long failed = comparison.verdicts().stream().filter(verdict -> !verdict.endsWith(": valid")).count();
        assertThat(result.status()).isOne();
        assertThat(result.output()).contains(failed + " of " + comparison.verdicts().size() + " documents did not pass")
                .contains(comparison.verdicts())
                .contains(MANUAL.blocks("").get(0).lines().map(line -> line.split("gauge.xml")[1]).toList());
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
