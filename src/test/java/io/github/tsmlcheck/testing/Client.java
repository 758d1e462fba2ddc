package io.github.tsmlcheck.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Asks a server that a test has started on loopback. */
public record Client(URI address) {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(HttpClient.Builder.NO_PROXY).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            try {
                return JSON.readTree(bytes());
            } catch (IOException e) {
                throw new UncheckedIOException(text(), e);
            }
        }

        /** The detail of a problem document, which must have this status. */
        public String problem(int status) {
            assertThat(status()).as(text()).isEqualTo(status);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().get("status").asInt()).isEqualTo(status);
            return json().get("detail").asText();
        }
    }

    public static String encoded(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    public Reply get(String target, String... headers) {
        return send(request(target, headers)).join();
    }

    public Reply post(String target, String body, String... headers) {
        return post(target, body.getBytes(UTF_8), headers);
    }

    public Reply post(String target, byte[] body, String... headers) {
        return postLater(target, body, headers).join();
    }

    public CompletableFuture<Reply> postLater(String target, byte[] body, String... headers) {
        return send(request(target, headers).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Names and texts of files in turn. */
    public Reply postForm(String target, String... files) {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < files.length; i += 2) {
            form.append("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"").append(files[i])
                    .append("\"\r\n\r\n").append(files[i + 1]).append("\r\n");
        }
        return post(target, form + "--cut--\r\n", "Content-Type", "multipart/form-data; boundary=cut");
    }

    public HttpRequest.Builder request(String target, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(target)).timeout(PATIENCE);
        return headers.length == 0 ? request : request.headers(headers);
    }

    public CompletableFuture<Reply> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).thenApply(Reply::new);
    }

    /** Sends the start of a request as it is written, with line feeds for HTTP's line ends. */
    public Socket begin(String text) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(text.replace("\n", "\r\n").getBytes(ISO_8859_1));
        return socket;
    }

    /** All that the server sends until it closes the connection. */
    public static String rest(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
