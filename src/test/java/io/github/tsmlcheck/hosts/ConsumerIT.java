package io.github.tsmlcheck.hosts;

import static io.github.tsmlcheck.hosts.Workspace.quote;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Separate Maven projects. The jar is installed in a temporary repository, so that the user's own is left alone. */
class ConsumerIT extends HostTestBase {
    @Test
    void validatesADocumentAndConvertsAUnit() throws Exception {
        String output = buildAndRun("consumer", Workspace.FAULTY);

        assertThat(output).isEqualTo("invalid\n" + String.join("\n", THREE_FAULTS) + "\n3.81\n");
        assertThat(workspace.resolve("consumer/class-path")).content()
                .contains("my work/repository/io/github/tsmlcheck/").doesNotContain("picocli", "jupiter", "slf4j-nop");
    }

    @Test
    void usesTheUnitsWithTheJarAlone() throws Exception {
        assertThat(buildAndRun("consumer-of-units", "")).isEqualTo("3.81 m\nmg/L{N}\nW.m-2\n");
        assertThat(workspace.resolve("consumer-of-units/class-path")).content().containsOnlyOnce(".jar");

        String declaration = Files.readString(Path.of("docs/units-java.md")).replaceAll("(?s).*```xml|```.*", "");
        assertThat(Path.of("src/it/consumer-of-units/pom.xml")).content().containsIgnoringWhitespaces(declaration);
    }

    private String buildAndRun(String project, Object arguments) throws Exception {
        Path repository = workspace.resolve("repository");
        Path jar = Path.of("target/tsmlcheck-" + Workspace.VERSION + ".jar").toAbsolutePath();
        workspace.run("mvn org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file"
                + " -Dmaven.repo.local=" + quote(Workspace.localRepository())
                + " -DlocalRepositoryPath=" + quote(repository) + " -Dfile=" + quote(jar));

        workspace.run("cp -R " + quote(Path.of("src/it", project).toAbsolutePath()) + " .\n"
                + "mvn -f " + project + " compiler:compile dependency:build-classpath -Dmdep.outputFile=class-path"
                + " -Dmaven.repo.local=" + quote(repository) + " -Dcache=" + quote(Workspace.localRepository().toUri())
                + " -Dtsmlcheck.version=" + Workspace.VERSION);
        return workspace.run(
                "java -cp \"" + project + "/target/classes:$(cat " + project + "/class-path)\" Consumer " + arguments);
    }
}
