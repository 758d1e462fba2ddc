package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaxonIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("saxon.md");

    @ParameterizedTest(name = "Saxon {0}, with the jar: {1}")
    @CsvSource({"12.3,true", "12.3,false", "12.10,true", "12.10,false", "13.1,true", "13.1,false"})
    void agreesWithTheCommandLine(String version, boolean withJar) throws Exception {
        Comparison comparison = new Comparison(workspace);
        workspace.install("saxon-" + version, "saxon");

        assertThat(workspace.run(MANUAL.blocks("sh").get(withJar ? 0 : 1))).as("warnings").isEmpty();
        comparison.assertSame("svrl/%s", withJar);
    }

    @Test
    void runsAPhaseTheReportsAndTheRepairs() throws Exception {
        workspace.install("saxon-12.10", "saxon");
        workspace.write("gauge.xml",
                Files.readString(workspace.resolve(Workspace.FAULTY)).replace(" xlink:title=\"Continuous\"", ""));

        workspace.run(MANUAL.blocks("sh").get(2));
        assertThat(idsIn("gauge.xml.svrl")).containsExactlyInAnyOrderElementsOf(THREE_FAULTS);

        workspace.run(MANUAL.blocks("sh").get(3));
        assertThat(idsIn("short.svrl")).containsExactlyInAnyOrderElementsOf(THREE_FAULTS);
        assertThat(workspace.resolve("short.svrl")).content().contains("<total ");

        workspace.run(MANUAL.blocks("sh").get(4));
        assertThat(workspace.resolve("gauge.html")).content().contains("<html", "xlink-title.missing", "cubic meter");
        assertThat(workspace.resolve("report.html")).content().contains("<html").contains(THREE_FAULTS);
        assertThat(workspace.resolve("report.sarif")).content().contains("\"ruleId\"").contains(THREE_FAULTS);
        assertThat(workspace.resolve("junit.xml")).content().contains("<testsuite").contains(THREE_FAULTS);
        assertThat(workspace.resolve("fixed.xml")).content().contains("code=\"m3/s\"", "T09:30:00+10:00<");
        assertThat(workspace.resolve("converted.xml")).content().contains("code=\"L/s\"", ">12400<");
    }
}
