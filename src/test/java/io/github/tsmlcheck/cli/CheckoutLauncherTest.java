package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./tsmlcheck} builds. A stand-in for Maven counts the builds, and leaves a launcher that echoes. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void makeCheckout() throws IOException, InterruptedException {
        Files.copy(Path.of("tsmlcheck"), Files.createDirectory(folder.resolve("my checkout")).resolve("tsmlcheck"));
        Files.writeString(Files.createDirectory(folder.resolve("tools")).resolve("mvn"), """
                #!/bin/sh
                echo build | tee -a ../builds
                [ -z "$BREAK" ] || exit 1
                sleep "${PAUSE:-0}"
                mkdir -p target/tsmlcheck-1-bin/tsmlcheck-1/bin
                echo 'echo "$1 $(cat)"; exit 7' > target/tsmlcheck-1-bin/tsmlcheck-1/bin/tsmlcheck
                : > target/tsmlcheck-1-bin.zip
                """);
        Shell.run(folder, """
                chmod +x tools/mvn; ln -s '../my checkout/tsmlcheck' tools/tsmlcheck; cd 'my checkout'
                mkdir -p dist schematron xslt src/main src/build; : > pom.xml
                find . -exec touch -t 200001010000 {} +
                """);
    }

    @Test
    void buildsOnceAndAgainAfterAChange() throws Exception {
        assertThat(sh("echo input | tsmlcheck 'a b'"))
                .matches(run -> run.status() == 7 && run.out().equals("a b input\n"))
                .matches(run -> run.err().matches("tsmlcheck: building;.*\n"));
        assertThat(sh("tsmlcheck again")).isEqualTo(new Run(7, "again \n", ""));
        sh("touch -t 200101010000 my*/target/*.zip; : > 'my checkout/xslt/new.xsl'; tsmlcheck");
        assertThat(folder.resolve("builds")).content().hasLineCount(2);
    }

    @Test
    void buildsOnceWhenSeveralStartTogether() throws Exception {
        assertThat(sh("export PAUSE=1; tsmlcheck a & tsmlcheck a & tsmlcheck a; wait").out()).isEqualTo("a \na \na \n");
        assertThat(folder.resolve("builds")).content().hasLineCount(1);
    }

    @Test
    void recoversFromAFailedBuildAndFromADeadOne() throws Exception {
        assertThat(sh("BREAK=1 tsmlcheck")).matches(run -> run.status() == 2 && run.err().contains("build failed"))
                .matches(run -> run.err().contains("\nbuild\n"), "shows what Maven said");
        assertThat(sh("ln -s $(sh -c 'echo $$') 'my checkout/target/launcher.lock'; tsmlcheck").status()).isEqualTo(7);
    }

    private Run sh(String script) throws IOException, InterruptedException {
        return Shell.run(folder, "PATH=$PWD/tools:$PATH\n" + script);
    }
}
