package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class XProcIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("xproc.md");

    @BeforeEach
    void install() throws Exception {
        workspace.install("calabash", "calabash");
        workspace.command("xmlcalabash", "exec java -cp 'calabash/*:tsmlcheck-rules/lib/*' "
                + Workspace.quote(Path.of("src/it/hosts/Calabash.java").toAbsolutePath()));
    }

    @Test
    void agreesWithTheCommandLine() throws Exception {
        Comparison comparison = new Comparison(workspace);
        workspace.run(example());
        comparison.assertSame("../data/%s.svrl", true);
    }

    @Test
    void agreesWithoutTheJar() throws Exception {
        Comparison comparison = new Comparison(workspace);
        Files.delete(workspace.resolve(Workspace.JAR));
        workspace.run(example().replaceFirst("--init:\\S+", ""));
        comparison.assertSame("../data/%s.svrl", false);
    }

    /** The documents move out of the workspace, whose name has a space. */
    private String example() throws Exception {
        Path data = Files.move(workspace.resolve("data"), workspace.resolve("../data").normalize());
        return MANUAL.blocks("sh").get(1).replace("/srv/gauges", Workspace.quote(data));
    }

    @Test
    void letsADocumentWithAWarningThrough() throws Exception {
        workspace.write("ingest.xpl", MANUAL.blocks("xml").get(0));
        workspace.write("gauge.xml", SampleSeries.withoutTitle());

        assertThat(workspace.run(MANUAL.blocks("sh").get(0))).contains("<wml2:value>1.5</wml2:value>");
    }

    @Test
    void raisesAnErrorThatListsTheFindings() throws Exception {
        workspace.write("warned.xml", SampleSeries.withoutTitle());
        workspace.write("other.xml", "<other/>");
        String attempt = """
                <p:try>
                  <tsmlcheck:validate fail-on="%s"><p:with-input href="%s"/></tsmlcheck:validate>
                  <p:catch code="tsmlcheck:failed"><p:identity/></p:catch>
                </p:try>
                <p:store href="%s"/>
                """;
        workspace.write("errors.xpl", """
                <p:declare-step version="3.0" xmlns:p="http://www.w3.org/ns/xproc"
                    xmlns:tsmlcheck="urn:tsmlcheck:xproc">
                  <p:import href="tsmlcheck-rules/xproc/tsmlcheck.xpl"/>
                """ + attempt.formatted("error", Workspace.FAULTY, "error.xml")
                + attempt.formatted("warning", "warned.xml", "warning.xml")
                + attempt.formatted("error", "other.xml", "unchecked.xml") + "</p:declare-step>");

        workspace.run("xmlcalabash errors.xpl");

        assertThat(workspace.resolve("error.xml")).content().contains("faults.xml: invalid", "[time-zone.point]");
        assertThat(workspace.resolve("warning.xml")).content().contains("[xlink-title.missing]");
        assertThat(workspace.resolve("unchecked.xml")).content().contains("other.xml: unchecked");
    }

    @Test
    void validatesWithXmlSchemaCapsIgnoresAndRunsThePhaseStrict() throws Exception {
        String series = SampleSeries.valid(5).replace(SampleSeries.DECLARATION, "");
        workspace.write("good.xml", "<envelope><part>" + series + "</part></envelope>");
        workspace.write("bad.xml", series.replace(">1.5<", ">high<"));
        workspace.write("escapes.xml", "<?xml version='1.1'?>" + series.replace("m3/s", "&#x1b;"));
        workspace.write("long.xml", SampleSeries.withoutZones(5).replace(" xlink:title=\"Continuous\"", ""));
        workspace.write("gaps.xml", series.replaceFirst(">1.5<", ">-9999<"));
        String step = """
                <tsmlcheck:validate fail-on="never" %s><p:with-input>%s</p:with-input></tsmlcheck:validate>
                <p:for-each>
                  <p:with-input pipe="report"/><p:store href="%s-{p:iteration-position()}.svrl"/>
                </p:for-each>
                """;
        String three = "<p:document href='good.xml'/><p:document href='bad.xml'/><p:document href='escapes.xml'/>";
        String one = "<p:document href='long.xml'/>";
        workspace.write("options.xpl", """
                <p:declare-step version="3.0" xmlns:p="http://www.w3.org/ns/xproc"
                    xmlns:tsmlcheck="urn:tsmlcheck:xproc">
                  <p:import href="tsmlcheck-rules/xproc/tsmlcheck.xpl"/>
                """ + step.formatted("xml-schema='true' max-per-rule='2' ignore='xlink-title,time-zone'", three + one,
                        "schema")
                + step.formatted("max-per-rule='1' ignore='xlink-title'", one + three, "capped")
                + step.formatted("phase='strict'", "<p:document href='gaps.xml'/>", "strict") + "</p:declare-step>");

        assertThat(workspace.attempt("xmlcalabash options.xpl").output()).contains("xml-schema needs tsmlcheck.jar");
        workspace.run(MANUAL.blocks("sh").get(2).replaceFirst("ingest.xpl.*", "options.xpl"));

        assertThat(idsIn("schema-1.svrl")).isEmpty();
        assertThat(idsIn("schema-2.svrl")).containsExactly("schema.value", "schema.value");
        assertThat(workspace.resolve("schema-2.svrl")).content().contains("point[2]", "count=\"5\"", "schema=\"true\"")
                .doesNotContain("\"line\"");
        assertThat(idsIn("schema-3.svrl")).containsExactly("unit-of-measure.not-ucum");
        assertThat(idsIn("schema-4.svrl")).isEmpty();
        assertThat(idsIn("capped-3.svrl")).isEmpty();
        assertThat(idsIn("capped-4.svrl")).containsExactly("unit-of-measure.not-ucum");
        assertThat(idsIn("capped-1.svrl")).containsExactly("time-zone.point");
        assertThat(workspace.resolve("capped-1.svrl")).content().contains("count=\"5\"");
        assertThat(idsIn("strict-1.svrl")).containsExactly("plausibility.gap-marker");
    }

    @Test
    void runsTheSchematronInTheStandardStep() throws Exception {
        workspace.write("ingest.xpl", MANUAL.blocks("xml").get(1));
        Files.copy(workspace.resolve(Workspace.FAULTY), workspace.resolve("gauge.xml"));

        workspace.run(MANUAL.blocks("sh").get(0).strip() + " > gauge.svrl");

        assertThat(idsIn("gauge.svrl")).containsExactlyInAnyOrderElementsOf(THREE_FAULTS);
    }
}
