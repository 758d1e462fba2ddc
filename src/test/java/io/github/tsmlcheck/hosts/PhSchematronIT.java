package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhSchematronIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("ph-schematron.md");
    private static final String SCHXSLT2 = "com.helger.schematron.schxslt2.xslt.SchematronResourceSchXslt2";

    private Comparison comparison;
    private String program;

    @BeforeEach
    void install() throws Exception {
        comparison = new Comparison(workspace);
        program = MANUAL.blocks("java").get(0);
        Path folder = Files.createDirectory(workspace.resolve("ph"));
        for (String jar : Files.readString(Path.of("target/test-class-path.txt")).split(File.pathSeparator)) {
            Files.copy(Path.of(jar), folder.resolve(Path.of(jar).getFileName()));
        }
    }

    @Test
    void theSkeletonAgreesWithTheCommandLine() throws Exception {
        run(true);
        comparison.assertSame("data/%s.svrl", true);
    }

    @Test
    void theSkeletonAgreesWithDefaultOptionsAndNoJar() throws Exception {
        program = program.replaceAll("rules\\.set.*", "");
        run(false);
        comparison.assertSameWithoutJarButForPlacesOfAttributes("data/%s.svrl");
    }

    @ParameterizedTest(name = "with the jar: {0}")
    @ValueSource(booleans = {true, false})
    void schXslt2AgreesWithTheCommandLine(boolean withJar) throws Exception {
        assertThat(MANUAL.text()).contains(SCHXSLT2);
        program = program.replace("new SchematronResourceSCH", "new " + SCHXSLT2);
        run(withJar);
        comparison.assertSame("data/%s.svrl", withJar);
    }

    @Test
    void theEditorsSchemaAgreesOnTheSkeleton() throws Exception {
        program = program.replace("tsmlcheck.sch", "tsmlcheck-editor.sch");
        run(true);
        comparison.assertSame("data/%s.svrl", true);
    }

    @Test
    void theEditorsSchemaAgreesWithDefaultOptionsAndNoJar() throws Exception {
        program = program.replace("tsmlcheck.sch", "tsmlcheck-editor.sch").replaceAll("rules\\.set.*", "");
        run(false);
        comparison.assertSameWithoutJarButWithAttributesAtTheirElements("data/%s.svrl");
    }

    @Test
    void theEditorsSchemaAgreesOnSchXslt2() throws Exception {
        program = program.replace("tsmlcheck.sch", "tsmlcheck-editor.sch")
                .replace("new SchematronResourceSCH", "new " + SCHXSLT2);
        run(true);
        comparison.assertSame("data/%s.svrl", true);
    }

    private void run(boolean withJar) throws Exception {
        if (!withJar) {
            Files.delete(workspace.resolve(Workspace.JAR));
            program = program.replaceAll("import io.github.*|SchematronTransformerFactory\\.set[^;]*;", "");
        }
        workspace.write("Check.java", program);
        assertThat(workspace.run(MANUAL.blocks("sh").get(0))).contains(".xml: error: \"cumec\" is not a UCUM code");
    }
}
