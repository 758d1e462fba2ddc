package io.github.tsmlcheck.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tsmlcheck.testing.Client;
import io.github.tsmlcheck.testing.Client.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits, with routes whose work the test controls. */
class ListenerTest {
    private static final int MEGABYTE = 1 << 20;
    private static final int MAX_BODY = 8 * MEGABYTE;
    private static final Duration PATIENT = Duration.ofMinutes(3);
    private static final Duration IMPATIENT = Duration.ofSeconds(1);
    private static final byte[] ONE = {1};

    private final CompletableFuture<Void> goOn = new CompletableFuture<>();
    private final AtomicInteger working = new AtomicInteger();
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private Listener listener;
    private Client client;

    private void start(Duration patience) throws IOException {
        listener = new Listener(new Capacity(MAX_BODY, 3L * MAX_BODY, 100L * MEGABYTE, 2, 1, patience));
        listener.open(new InetSocketAddress("127.0.0.1", 0), new Gate("127.0.0.1", true, List.of()), List.of(
                Route.get("/ping", List.of(), query -> Answer.json("pong")),
                Route.post("/length", List.of(), query -> call -> Answer.json(call.takeBody().length)),
                Route.post("/wait", List.of("megabytes"), query -> call -> {
                    call.reserve((long) MEGABYTE * query.wholeNumber("megabytes", 0, 1000).orElse(0));
                    working.incrementAndGet();
                    goOn.join();
                    return Answer.json("done");
                }),
                Route.post("/write", List.of("megabytes"), query -> call -> {
                    Buffer out = call.newBuffer();
                    out.write(new byte[MEGABYTE * query.wholeNumber("megabytes", 0, 1000).orElseThrow()]);
                    return Answer.of("text/plain", out);
                }),
                Route.post("/fail", List.of(), query -> call -> {
                    throw new StackOverflowError("/secret/path");
                })), faults::add);
        client = new Client(URI.create("http://127.0.0.1:" + listener.port() + "/"));
    }

    @AfterEach
    void everythingIsGivenBack() throws InterruptedException {
        goOn.complete(null);
        await(() -> listener.load().equals(new Listener.Load(0, 0, 0)));
        listener.close();
        assertThat(faults).isEmpty();
    }

    @Test
    void aBodyMayReachTheLimitAndNotPassIt() throws IOException {
        start(PATIENT);

        assertThat(client.post("length", new byte[MAX_BODY]).json().asInt()).isEqualTo(MAX_BODY);
        assertThat(client.post("length", new byte[MAX_BODY + 1]).problem(413)).contains("8,388,608 bytes");
        assertThat(client.send(client.request("length").POST(HttpRequest.BodyPublishers.ofInputStream(
                () -> new ByteArrayInputStream(new byte[3 * MAX_BODY])))).join().problem(413)).contains("--max-size");
    }

    @Test
    void aClientThatSendsAllBeforeItReadsStillGetsItsRefusal() throws IOException {
        start(PATIENT);
        Socket socket = client.begin(head("length", 4 * MAX_BODY, ""));
        socket.getOutputStream().write(new byte[4 * MAX_BODY]);

        assertThat(Client.rest(socket)).startsWith("HTTP/1.1 413 ");
    }

    @ParameterizedTest
    @CsvSource({"length, 413, ''", "length, 413, Expect: 100-continue", "length?x=1, 400, Expect: 100-continue"})
    void aRefusalDoesNotWaitForTheBody(String target, int status, String header) throws IOException {
        start(PATIENT);

        assertThat(Client.rest(client.begin(head(target, 1L << 40, header)))).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aFullQueueSaysWhenToRetryAndLookUpsGoOn() throws Exception {
        start(PATIENT);
        List<CompletableFuture<Reply>> taken = new ArrayList<>();
        for (int n = 1; n <= 3; n++) {
            int count = n;
            taken.add(client.postLater("wait", ONE));
            await(() -> working.get() + listener.load().waiting() == count);
        }
        Reply refused = client.post("wait", ONE);

        assertThat(refused.problem(503)).contains("queue is full");
        assertThat(refused.header("Retry-After")).matches("[0-9]+");
        assertThat(client.get("ping").status()).isEqualTo(200);
        goOn.complete(null);
        assertThat(taken).allSatisfy(reply -> assertThat(reply.join().status()).isEqualTo(200));
    }

    @ParameterizedTest
    @CsvSource({"40, 40, 2", "60, 60, 1", "1000, 1, 1", "1, 1000, 1"})
    void workRunsTogetherOnlyIfItFitsTogether(int first, int second, int together) throws Exception {
        start(PATIENT);
        CompletableFuture<Reply> one = client.postLater("wait?megabytes=" + first, ONE);
        await(() -> working.get() == 1);
        CompletableFuture<Reply> other = client.postLater("wait?megabytes=" + second, ONE);
        await(() -> listener.load().running() == 2 && working.get() >= together);
        Thread.sleep(200);

        assertThat(working).hasValue(together);
        goOn.complete(null);
        assertThat(List.of(one.join().status(), other.join().status())).containsOnly(200);
    }

    @Test
    void bodiesAndAnswersShareABoundedMemory() throws Exception {
        start(PATIENT);
        assertThat(client.post("write?megabytes=25", ONE).problem(413)).contains("answer is too large");
        client.postLater("wait", new byte[MAX_BODY]);
        await(() -> working.get() == 1);

        assertThat(client.post("write?megabytes=20", ONE).problem(503)).contains("try again");
        assertThat(client.post("write?megabytes=10", ONE).bytes()).hasSize(10 * MEGABYTE);
    }

    @Test
    void stalledUploadsHoldUpNobody() throws IOException {
        start(PATIENT);
        List<Socket> stalled = new ArrayList<>();
        for (int n = 0; n < 100; n++) {
            stalled.add(client.begin(head("length", MAX_BODY, "") + "abc"));
        }

        assertThat(client.post("length", ONE).status()).isEqualTo(200);
        for (Socket socket : stalled) {
            socket.close();
        }
    }

    @Test
    void aStalledClientTimesOut() throws IOException {
        start(IMPATIENT);
        Socket inHead = client.begin("POST /length HTTP/1.1\nHost: loc");
        Socket inBody = client.begin(head("length", 100, "") + "abc");

        assertThat(Client.rest(inBody)).startsWith("HTTP/1.1 408 ").contains("application/problem+json");
        assertThat(Client.rest(inHead)).doesNotContain(" 200 ");
    }

    @Test
    void aClientThatDripsTimesOut() throws Exception {
        start(IMPATIENT);
        try (Socket socket = client.begin(head("length", 1000, ""))) {
            for (int sent = 0; sent < 100 && socket.getInputStream().available() == 0; sent++) {
                socket.getOutputStream().write('a');
                Thread.sleep(100);
            }

            assertThat(socket.getInputStream().available()).as("an answer while it still sends").isPositive();
            assertThat(new String(socket.getInputStream().readNBytes(12))).isEqualTo("HTTP/1.1 408");
        }
    }

    @Test
    void aClientThatDoesNotReadLosesItsAnswer() throws Exception {
        start(IMPATIENT);
        Socket socket = client.begin(head("write?megabytes=20", 1, "") + "a");
        await(() -> listener.load().heldBytes() > 20 * MEGABYTE);
        await(() -> listener.load().heldBytes() == 0);

        assertThat(Client.rest(socket).length()).isLessThan(20 * MEGABYTE);
    }

    @Test
    void aClientThatWaitsForItsAnswerDoesNotTimeOut() throws Exception {
        start(IMPATIENT);
        CompletableFuture<Reply> reply = client.postLater("wait", ONE);
        Thread.sleep(5 * IMPATIENT.toMillis() / 2);
        goOn.complete(null);

        assertThat(reply.join().json().asText()).isEqualTo("done");
    }

    @Test
    void closingLetsWorkAndAPausedUploadFinish() throws Exception {
        start(PATIENT);
        CompletableFuture<Reply> work = client.postLater("wait", ONE);
        await(() -> working.get() == 1);
        long held = listener.load().heldBytes();
        Socket upload = client.begin(head("length", 6, "") + "abc");
        await(() -> listener.load().heldBytes() > held);
        CompletableFuture<Void> closed = CompletableFuture.runAsync(listener::close);
        await(() -> listener.port() < 0);
        Thread.sleep(1500);

        assertThatThrownBy(() -> client.begin("")).isInstanceOf(IOException.class);
        assertThat(closed).isNotDone();
        upload.getOutputStream().write(new byte[3]);
        goOn.complete(null);
        assertThat(work.join().status()).isEqualTo(200);
        assertThat(Client.rest(upload)).startsWith("HTTP/1.1 200 ").endsWith("6\n");
        assertThat(closed).succeedsWithin(PATIENT);
    }

    @Test
    void anUnexpectedFaultGoesToTheLogAlone() throws IOException {
        start(PATIENT);

        assertThat(client.post("fail", ONE).problem(500)).doesNotContain("secret");
        assertThat(faults.remove(0)).hasMessage("/secret/path");
    }

    @Test
    void everyRefusalIsAProblemDocument() throws IOException {
        start(PATIENT);

        assertThat(client.get("nothing").problem(404)).contains("\"/nothing\"");
        assertThat(client.get("length").problem(405)).isEqualTo("/length takes POST.");
        assertThat(client.post("ping", ONE).header("Allow")).isEqualTo("GET, HEAD");
        assertThat(client.post("length", ONE, "Content-Encoding", "br").problem(415)).contains("\"br\"");
        assertThat(client.post("length", ONE, "Origin", "https://example.org").problem(403)).contains("example.org");
        assertThat(client.get("ping?" + "a".repeat(10_000)).problem(414)).isNotEmpty();
        for (String start : List.of("nonsense", "GET /%2e%2e/pom.xml HTTP/1.1", "GET /ping?%zz HTTP/1.1")) {
            assertThat(Client.rest(client.begin(start + "\nHost: localhost\nConnection: close\n\n")))
                    .startsWith("HTTP/1.1 400 ").contains("application/problem+json").doesNotContain("Jetty");
        }
        assertThat(Client.rest(client.begin("GET /ping HTTP/1.1\nHost: example.org\nConnection: close\n\n")))
                .startsWith("HTTP/1.1 403 ");
    }

    private static String head(String target, long length, String header) {
        return "POST /" + target + " HTTP/1.1\nHost: localhost\nConnection: close\nContent-Length: " + length + "\n"
                + (header.isEmpty() ? "" : header + "\n") + "\n";
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(deadline);
            Thread.sleep(10);
        }
    }
}
