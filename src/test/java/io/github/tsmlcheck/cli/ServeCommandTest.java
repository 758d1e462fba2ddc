package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Client;
import io.github.tsmlcheck.testing.Client.Reply;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.ServerProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeCommandTest {
    private static final String VALID = SampleSeries.valid(100);
    private static final String VERDICT = "Tsmlcheck-Verdict";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --port=65536                     | --port takes a whole number from 0 to 65535
        --port=http                      | --port takes
        --host=                          | --host is empty
        --host=[x]                       | --host takes an address
        --max-size=big                   | --max-size takes a size
        --jobs=0                         | --jobs takes
        --public-host=example.org:443    | without a scheme or port
        """)
    void wrongUsageIsOneLine(String option, String complaint) {
        Run run = Run.of("serve", option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aPortInUseAndBrokenRulesAreToldAtTheStart() throws IOException {
        Path profile = Files.writeString(folder.resolve("p.toml"), "rules = ['missing.sch']");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(Run.of("serve", "--port", taken.getLocalPort()).err())
                    .contains("Cannot listen on port " + taken.getLocalPort(), "--port").hasLineCount(1);
        }
        assertThat(Run.of("serve", "--port", 0, "--config", profile).err()).contains("missing.sch").hasLineCount(1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void itTakesAProfileWritesNothingAndFinishesARequestAfterSigterm() throws Exception {
        Path profile = Files.writeString(folder.resolve("p.toml"), "max-size = '50K'\npublic-host = ['example.org']");
        Path empty = Files.createDirectory(folder.resolve("empty"));
        ProcessBuilder command = ServerProcess.command("256m", "--config", profile.toString());
        command.command().add(1, "-Djava.io.tmpdir=" + empty);
        try (ServerProcess server = ServerProcess.start(command)) {
            Client client = server.client();
            assertThat(client.address().toString()).matches("http://127\\.0\\.0\\.1:[0-9]+/");
            assertThat(client.get("health", "Origin", "https://example.org").json().get("maxSize").asInt())
                    .isEqualTo(51_200);
            assertThat(client.postForm("validate?format=html", "a.xml", VALID).header(VERDICT)).isEqualTo("valid");
            byte[] document = VALID.getBytes(UTF_8);
            Socket upload = client.begin("POST /validate HTTP/1.1\nHost: localhost\nExpect: 100-continue\n"
                    + "Content-Length: " + document.length + "\n\n");
            assertThat(new String(upload.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 100");

            server.process().toHandle().destroy();
            Thread.sleep(1500);
            upload.getOutputStream().write(document);

            assertThat(Client.rest(upload)).contains("HTTP/1.1 200 ", "\"verdict\": \"valid\"");
            assertThat(server.process().onExit()).succeedsWithin(Duration.ofMinutes(1));
            assertThat(server.process().inputReader(UTF_8).lines()).isEmpty();
            assertThat(server.process().errorReader(UTF_8).lines()).isEmpty();
            assertThat(empty).isEmptyDirectory();
        }
    }

    @Test
    void documentsThatAreTooMuchForTheHeapHarmNoOther() throws IOException {
        try (ServerProcess server = ServerProcess.start(ServerProcess.command("160m"))) {
            Client client = server.client();
            int limit = client.get("health").json().get("maxSize").asInt();
            byte[] tags = VALID.replace("Débit", "<a/>b".repeat((limit - VALID.length()) / 5 - 10)).getBytes(UTF_8);
            List<CompletableFuture<Reply>> heavy = List.of(client.postLater("fix", tags));
            do {
                assertThat(client.post("validate", VALID).header(VERDICT)).isEqualTo("valid");
                assertThat(client.get("health").status()).isEqualTo(200);
            } while (!heavy.stream().allMatch(CompletableFuture::isDone));

            assertThat(heavy.get(0).join().problem(413)).contains("memory");
            assertThat(client.post("fix?assume-zone=Z", SampleSeries.withoutZones(100)).text()).isEqualTo(VALID);
        }
    }

    @Test
    void newNamesAreRefusedBeforeTheyFillTheHeapAndHealthWarnsFirst() throws IOException {
        try (ServerProcess server = ServerProcess.start(ServerProcess.command("160m"))) {
            Client client = server.client();
            assertThat(client.post("validate", VALID).header(VERDICT)).isEqualTo("valid");
            int sent = 0;
            while (!client.post("validate", withNewNames(sent++, 1000)).text().contains("input.too-many-names")) {
                assertThat(sent).isLessThan(10);
            }
            while (client.get("health").status() == 200) {
                assertThat(client.post("validate", withNewNames(sent++, 12)).text()).doesNotContain("too-many-names");
                assertThat(sent).isLessThan(500);
            }

            assertThat(client.get("health").problem(503)).contains("restart it");
            assertThat(client.post("validate", VALID).header(VERDICT)).isEqualTo("valid");
        }
    }

    private static String withNewNames(int document, int count) {
        return IntStream.range(0, count).mapToObj(n -> "<" + "n".repeat(900) + document + "." + n + "/>")
                .collect(Collectors.joining("", "<a>", "</a>"));
    }
}
