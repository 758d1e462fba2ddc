package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspCommandTest {
    private static final String INITIALIZE = message("'id':1,'method':'initialize','params':{'capabilities':{}}");
    private static final String SHUTDOWN = message("'id':2,'method':'shutdown'");
    private static final String EXIT = message("'method':'exit'");

    @Test
    void writesNothingButTheProtocol() {
        assertThat(Run.withInput(INITIALIZE + SHUTDOWN + EXIT + SHUTDOWN, "lsp", "--stdio")).satisfies(run -> {
            assertThat(run.out()).matches("(Content-Length: [0-9]+\r\n\r\n\\{.*}){2}")
                    .endsWith(message("'id':2,'result':null"));
            assertThat(run.err()).isEmpty();
            assertThat(run.status()).isZero();
        });
    }

    @Test
    void theStatusSaysWhetherItWasShutDown() {
        assertThat(Run.withInput(INITIALIZE + SHUTDOWN, "lsp").status()).isZero();
        assertThat(Run.withInput(INITIALIZE + EXIT, "lsp").status()).isEqualTo(1);
        assertThat(Run.withInput(INITIALIZE + SHUTDOWN.substring(0, 30), "lsp").status()).isEqualTo(1);
        assertThat(Run.of("lsp")).isEqualTo(new Run(1, "", ""));
    }

    @Test
    void aBadMessageGetsOneLineOnStandardError() {
        Run run = Run.withInput(INITIALIZE + message("'method':'textDocument/didOpen','params':{}")
                + message("'method':'$/cancelRequest','params':{'id':1}") + "Hello\r\n\r\n" + SHUTDOWN + EXIT, "lsp");

        assertThat(run.err().lines()).satisfiesExactly(
                line -> assertThat(line).startsWith("tsmlcheck: ").contains("DidOpenTextDocumentParams"),
                line -> assertThat(line).startsWith("tsmlcheck: ").contains("Content-Length"));
        assertThat(run.status()).isZero();
    }

    @Test
    void aProfileThatCannotBeUsedStopsItAtOnce(@TempDir Path folder) throws IOException {
        Path profile = Files.writeString(folder.resolve("profile.toml"), "version = 1\nrules = [\"absent.sch\"]");
        Run run = Run.withInput(INITIALIZE, "lsp", "--config", profile);

        assertThat(run.err()).hasLineCount(1).contains("absent.sch").doesNotContain("unexpected");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    private static String message(String fields) {
        String json = ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"');
        return "Content-Length: " + json.length() + "\r\n\r\n" + json;
    }
}
