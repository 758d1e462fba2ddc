package io.github.tsmlcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.internal.profile.Profile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/** A client of a server in this process. It writes the JSON itself, and shares no code with the server. */
final class Editor implements AutoCloseable {
    static final String URI = "file:///data/series.xml";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, Object> DOCUMENT = Map.of("uri", URI);

    /** What the server has sent, as far as anyone has waited for it. */
    final List<JsonNode> received = new ArrayList<>();
    private final BlockingQueue<JsonNode> incoming = new LinkedBlockingQueue<>();
    private final OutputStream toServer;
    private final CompletableFuture<Boolean> served;
    private int lastId;
    private int version;
    private String text = "";

    Editor(Profile profile) throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        Server server = new Server(new BufferedInputStream(Channels.newInputStream(up.source())),
                Channels.newOutputStream(down.sink()), profile, "1.2.3");
        served = CompletableFuture.supplyAsync(server::serve, Editor::inBackground);
        inBackground(() -> read(new BufferedInputStream(Channels.newInputStream(down.source()))));
    }

    static Editor started() throws IOException {
        return started(Profile.NONE, Map.of());
    }

    static Editor started(Profile profile, Map<String, ?> capabilities) throws IOException {
        Editor editor = new Editor(profile);
        editor.ask("initialize", Map.of("capabilities", capabilities));
        editor.tell("initialized", Map.of());
        return editor;
    }

    /** A series with this in its default metadata, and one point at this time. */
    static String series(String metadata, String time) {
        return """
                <wml2:MeasurementTimeseries gml:id="s" xmlns:wml2="http://www.opengis.net/waterml/2.0"
                    xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink">
                  <wml2:defaultPointMetadata><wml2:DefaultTVPMeasurementMetadata>
                    %s
                    <wml2:interpolationType xlink:title="Continuous"
                        xlink:href="http://www.opengis.net/def/waterml/2.0/interpolationType/Continuous"/>
                  </wml2:DefaultTVPMeasurementMetadata></wml2:defaultPointMetadata>
                  <wml2:point><wml2:MeasurementTVP>
                    <wml2:time>%s</wml2:time><wml2:value>1.5</wml2:value>
                  </wml2:MeasurementTVP></wml2:point>
                </wml2:MeasurementTimeseries>
                """.formatted(metadata, time);
    }

    static String inUnit(String code) {
        return series("<wml2:uom code=\"" + code + "\"/>", "2024-03-01T00:00:00Z");
    }

    static List<JsonNode> list(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    static List<String> all(String field, List<JsonNode> nodes) {
        return nodes.stream().map(node -> node.path(field).asText()).toList();
    }

    /** Opens the text as the one document, and gives its diagnostics. */
    List<JsonNode> open(String opened) {
        text = opened;
        tell("textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", URI, "languageId", "xml", "version", ++version, "text", text)));
        return diagnostics();
    }

    /** Replaces the first of some text, without waiting. */
    void type(String old, String typed) {
        int start = text.indexOf(old);
        assertThat(start).as(old).isNotNegative();
        change(Map.of("range", range(start, start + old.length()), "text", typed));
        text = text.substring(0, start) + typed + text.substring(start + old.length());
    }

    void change(Object... changes) {
        tell("textDocument/didChange",
                Map.of("textDocument", Map.of("uri", URI, "version", ++version), "contentChanges", changes));
    }

    /** Those of the latest version. */
    List<JsonNode> diagnostics() {
        return list(await(message -> message.at("/params/version").asInt() == version).at("/params/diagnostics"));
    }

    List<JsonNode> actions(Object range, String... kinds) {
        return list(ask("textDocument/codeAction", actionRequest(range, kinds)).required("result"));
    }

    List<JsonNode> actions(String... kinds) {
        return actions(range(0, text.length()), kinds);
    }

    static Map<String, Object> actionRequest(Object range, String... kinds) {
        return Map.of("textDocument", DOCUMENT, "range", range, "context",
                kinds.length == 0 ? Map.of("diagnostics", List.of()) : Map.of("diagnostics", List.of(), "only", kinds));
    }

    /** Opens a text, and makes a request at the place that | marks in it. */
    JsonNode at(String marked, String method) {
        open(marked.replace("|", ""));
        return ask(method, Map.of("textDocument", DOCUMENT, "position", position(marked.indexOf('|'))))
                .required("result");
    }

    /** The text as an action would leave it. */
    String applied(JsonNode action) {
        return edited(list(action.required("edit").required("changes").required(URI)));
    }

    String edited(List<JsonNode> edits) {
        StringBuilder edited = new StringBuilder(text);
        edits.stream().sorted(Comparator.comparing(edit -> -offset(edit.at("/range/start")))).forEach(edit ->
                edited.replace(offset(edit.at("/range/start")), offset(edit.at("/range/end")),
                        edit.required("newText").asText()));
        return edited.toString();
    }

    /** The text in the range of a diagnostic or a hover. */
    String covered(JsonNode node) {
        return text.substring(offset(node.at("/range/start")), offset(node.at("/range/end")));
    }

    Map<String, Object> range(int start, int end) {
        return Map.of("start", position(start), "end", position(end));
    }

    JsonNode ask(String method, Object parameters) {
        return answer(send(method, parameters));
    }

    int send(String method, Object parameters) {
        write(JSON.createObjectNode().put("jsonrpc", "2.0").put("id", ++lastId).put("method", method)
                .set("params", JSON.valueToTree(parameters)).toString());
        return lastId;
    }

    JsonNode answer(int id) {
        return await(message -> message.path("id").asInt() == id);
    }

    void tell(String method, Object parameters) {
        write(JSON.createObjectNode().put("jsonrpc", "2.0").put("method", method)
                .set("params", JSON.valueToTree(parameters)).toString());
    }

    void write(String message) {
        try {
            int length = message.getBytes(UTF_8).length;
            toServer.write(("Content-Length: " + length + "\r\n\r\n" + message).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode await(Predicate<JsonNode> wanted) {
        try {
            JsonNode message = received.stream().filter(wanted).findFirst().orElse(null);
            while (message == null || !wanted.test(message)) {
                message = incoming.poll(2, TimeUnit.MINUTES);
                assertThat(message).as("a message from the server").isNotNull();
                received.add(message);
            }
            return message;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits for the server to stop, and tells whether it had been shut down. */
    boolean stoppedInOrder() {
        return served.orTimeout(2, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        stoppedInOrder();
    }

    private List<Integer> lineStarts() {
        return Pattern.compile("\\A|\r\n|\r|\n").matcher(" " + text).results().map(MatchResult::end)
                .map(end -> Math.max(end - 1, 0)).toList();
    }

    private Map<String, Integer> position(int offset) {
        List<Integer> before = lineStarts().stream().filter(start -> start <= offset).toList();
        return Map.of("line", before.size() - 1, "character", offset - before.get(before.size() - 1));
    }

    private int offset(JsonNode position) {
        return lineStarts().get(position.required("line").asInt()) + position.required("character").asInt();
    }

    private void read(InputStream in) {
        try {
            StringBuilder header = new StringBuilder();
            for (int c = in.read(); c >= 0; c = in.read()) {
                if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(header.toString().replace("Content-Length:", "").strip());
                    incoming.add(JSON.readTree(in.readNBytes(length)));
                    header.setLength(0);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }
}
