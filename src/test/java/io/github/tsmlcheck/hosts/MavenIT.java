package io.github.tsmlcheck.hosts;

import static io.github.tsmlcheck.hosts.Workspace.quote;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual's Maven build. It has a local repository of its own, which is filled from that of this build. */
class MavenIT extends HostTestBase {
    private static final Manual MANUAL = new Manual("ant.md");

    @Test
    void passesOnGoodDocumentsAndFailsOnABadOne() throws Exception {
        Path repository = workspace.resolve("repository");
        workspace.run("mvn org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file"
                + " -Dmaven.repo.local=" + quote(Workspace.localRepository()) + " -DlocalRepositoryPath="
                + quote(repository) + " -Dfile="
                + quote(Path.of("target/tsmlcheck-" + Workspace.VERSION + ".jar").toAbsolutePath()));
        workspace.write("pom.xml", MANUAL.blocks("xml").get(1).replace("<build>", """
                <pluginRepositories><pluginRepository><id>cache</id><url>%s</url>
                  <releases><checksumPolicy>ignore</checksumPolicy></releases>
                </pluginRepository></pluginRepositories><build>""".formatted(Workspace.localRepository().toUri())));
        String verify = MANUAL.blocks("sh").get(2).strip() + " -Dmaven.repo.local=" + quote(repository);

        workspace.write("src/main/data/good.xml", SampleSeries.valid(3));
        workspace.run(verify);
        assertThat(workspace.resolve("target/tsmlcheck.html")).content().contains("good.xml");

        workspace.write("src/main/data/bad.xml", SampleSeries.withoutZones(1));
        Workspace.Result result = workspace.attempt(verify);
        assertThat(result.status()).isOne();
        assertThat(result.output()).contains("1 of 2 documents did not pass");
        assertThat(workspace.resolve("target/tsmlcheck.html")).content().contains("time-zone.point");
    }
}
