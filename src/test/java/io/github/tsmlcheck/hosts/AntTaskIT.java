package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AntTaskIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("ant.md");
    private static final String IMPORT = "<import file='tsmlcheck-rules/ant/tsmlcheck.xml'/>";
    private static final String OWN_RULES = """
            <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><pattern>
              <rule context="*:uom"><assert id="feet" test="@code = '[ft_i]'">Use feet.</assert></rule>
            </pattern></schema>""";

    @BeforeEach
    void install() throws Exception {
        workspace.installAnt();
        workspace.write("data/gauge.xml", SampleSeries.withoutZones(25).replace(" xlink:title=\"Continuous\"", ""));
        workspace.write("data/2024/high.xml", SampleSeries.valid(1).replace(">1.5<", ">high<"));
        workspace.write("warned.xml", SampleSeries.withoutTitle());
    }

    /** Each target is given as its name, a space and the rest of the task's start tag, or of the whole task. */
    private String build(String head, String arguments, String... targets) throws Exception {
        StringBuilder project = new StringBuilder("<project xmlns:t='antlib:io.github.tsmlcheck.ant'>" + head);
        StringBuilder command = new StringBuilder(arguments + " -keep-going");
        for (String target : targets) {
            String[] parts = target.split(" ", 2);
            project.append("<target name='%s'><t:validate %s%s</target>"
                    .formatted(parts[0], parts[1], parts[1].endsWith(">") ? "</t:validate>" : "/>"));
            command.append(' ').append(parts[0]);
        }
        workspace.write("build.xml", project + "</project>");
        return workspace.attempt(command.toString()).output();
    }

    @Test
    void runsAsTheManualShows() throws Exception {
        workspace.write("build.xml", MANUAL.blocks("xml").get(0));

        Workspace.Result result = workspace.attempt(MANUAL.blocks("sh").get(0));

        assertThat(result.status()).isOne();
        assertThat(result.output()).doesNotContain("xlink-title").contains(MANUAL.blocks("").get(0),
                "[schema.value]", "and 5 more", "2 of 2 documents did not pass");
        assertThat(workspace.resolve("reports/data.html")).content().contains("<html", "time-zone.point");
        assertThat(workspace.resolve("reports/TEST-data.xml")).content().contains("<testsuite", "schema.value");
    }

    @Test
    void writesEachFormatAsTheCommandLineDoes() throws Exception {
        workspace.installCommandLine();
        List<String> formats = List.of("text", "svrl", "json", "html", "sarif", "junit");
        build(IMPORT, "ant -lib saxon", formats.stream().map(format ->
                "%1$s format='%1$s' output='ant/data.%1$s' file='data'".formatted(format)).toArray(String[]::new));

        for (String format : formats) {
            workspace.attempt("tsmlcheck validate --format %1$s -o data.%1$s data".formatted(format));
            String report = "data." + format + (format.equals("svrl") ? "/2024/high.xml.svrl" : "");
            assertThat(workspace.resolve("ant/" + report)).content().contains("schema.value")
                    .isEqualTo(Files.readString(workspace.resolve(report)));
        }
    }

    @Test
    void failsForWhatItIsToldToAndNamesEachMisuse() throws Exception {
        workspace.write("other.xml", "<other/>");
        workspace.write("profile.toml", "version = 1\nphase = 'strict'\n");
        workspace.write("gaps.xml", SampleSeries.valid(5).replaceFirst(">1.5<", ">-9999<"));
        workspace.write("own.sch", OWN_RULES);
        workspace.write("escapes.xml", SampleSeries.valid(1).replace("\"1.0", "\"1.1").replace("m3/s", "&#x1b;[2J"));

        String log = build(IMPORT, "ant -lib saxon",
                "lenient file='warned.xml' format='summary'",
                "never failon='never' format='svrl' output='svrl'><fileset dir='data'/><file file='escapes.xml'/>",
                "bare file='data/2024/high.xml' no-schema='yes'",
                "strict file='warned.xml' fail-on='warning'",
                "unchecked file='other.xml'",
                "empty ><fileset dir='data' includes='b'/>",
                "typo file='data' ignore='zone'",
                "unknown file='data' destdir='x'",
                "flag file='data' offline='maybe'",
                "replace file='warned.xml' output='warned.xml'",
                "profile file='gaps.xml' config='profile.toml'",
                "library file='data' rules='own.sch'");

        assertThat(log).doesNotContain("'lenient' failed", "'never' failed", "'bare' failed", "Exception", "\033")
                .doesNotContain("'profile' failed").contains("\\u001B[2J", "[plausibility.gap-marker]")
                .containsSubsequence("'strict' failed", "1 of 1 documents did not pass",
                        "'unchecked' failed", "'empty' failed", "no documents", "'typo' failed", "no rule or id",
                        "'unknown' failed", "no attribute \"destdir\"", "'flag' failed", "offline takes true",
                        "'replace' failed", "would replace", "'library' failed", "need a library");
        assertThat(idsIn("svrl/2024/high.xml.svrl")).containsExactly("schema.value");
        assertThat(build(IMPORT, "ant", "alone file='data'")).contains("tsmlcheck needs Saxon");
    }

    @Test
    void takesAProfileOwnRulesAndAZipWithTheCommandLinesLibraries() throws Exception {
        workspace.unzip("bin");
        workspace.run("jar cfM delivery.zip data");
        workspace.write("conf/profile.toml", "version = 1\nignore = ['time-zone']\nfail-on = 'warning'\n");
        workspace.write("own.sch", OWN_RULES);

        String log = build("", MANUAL.blocks("sh").get(1).strip().replace("VERSION", Workspace.VERSION),
                "outranked file='data/gauge.xml' config='conf/profile.toml' fail-on='error'",
                "profile file='data/gauge.xml' config='conf/profile.toml'",
                "own file='warned.xml' offline='true'><rules file='own.sch'/>",
                "zip file='delivery.zip' ignore='time-zone'");

        assertThat(log).doesNotContain("'outranked' failed", "time-zone.point").containsSubsequence("'profile' failed",
                "error: Use feet. [feet]", "'own' failed", "delivery.zip!/data/2024/high.xml:", "1 of 2 documents");
    }
}
