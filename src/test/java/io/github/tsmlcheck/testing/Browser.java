package io.github.tsmlcheck.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One tab of headless Chromium, driven through the DevTools protocol on loopback. */
public final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final BlockingQueue<String> incoming = new LinkedBlockingQueue<>();
    private final List<JsonNode> received = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String session;
    private int lastId;

    private Browser(Process process) {
        this.process = process;
    }

    /** Skips the test where Chromium is not on the PATH; in CI that is a failure. */
    public static Browser start(Path profile) throws Exception {
        Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable).findFirst();
        if (System.getenv("CI") == null) {
            assumeTrue(program.isPresent(), "Chromium is not on the PATH");
        }
        assertTrue(program.isPresent(), "Chromium is not on the PATH");
        List<String> command = new ArrayList<>(List.of(program.get().toString(), "--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--remote-debugging-port=0", "--user-data-dir=" + profile, "about:blank"));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        ProcessBuilder launch =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        launch.environment().put("TMPDIR", profile.toString());
        Browser browser = new Browser(launch.start());
        try {
            browser.connect(profile.resolve("DevToolsActivePort"));
        } catch (Exception | AssertionError e) {
            browser.close();
            throw e;
        }
        return browser;
    }

    private void connect(Path portFile) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!Files.exists(portFile) || Files.readAllLines(portFile).size() < 2) {
            assertTrue(process.isAlive() && Instant.now().isBefore(deadline), "Chromium did not start");
            Thread.sleep(50);
        }
        socket = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build().newWebSocketBuilder().buildAsync(
                URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile))), new Listener()).join();
        String tab = send("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
        session = send("Target.attachToTarget", Map.of("targetId", tab, "flatten", true)).get("sessionId").asText();
        send("Page.enable", Map.of());
        send("Network.enable", Map.of());
        send("Log.enable", Map.of());
        send("Runtime.enable", Map.of());
    }

    public void open(Path page) throws Exception {
        open(page.toUri());
    }

    public void open(URI page) throws Exception {
        received.clear();
        String loader = send("Page.navigate", Map.of("url", page.toString())).get("loaderId").asText();
        send("Page.setLifecycleEventsEnabled", Map.of("enabled", true));
        await(message -> message.at("/params/name").asText().equals("load")
                && message.at("/params/loaderId").asText().equals(loader));
    }

    /** The addresses that the page has asked for, its own among them. */
    public List<String> requests() {
        return received.stream().filter(message -> message.path("method").asText().equals("Network.requestWillBeSent"))
                .map(message -> message.at("/params/request/url").asText()).toList();
    }

    /** Uncaught exceptions, and breaches of the Content-Security-Policy. */
    public List<String> complaints() {
        return received.stream().filter(message -> message.path("method").asText().equals("Runtime.exceptionThrown")
                || message.at("/params/entry/source").asText().equals("security")).map(JsonNode::toString).toList();
    }

    public JsonNode evaluate(String expression) throws Exception {
        JsonNode reply = send("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
        assertTrue(reply.path("exceptionDetails").isMissingNode(), reply::toString);
        return reply.at("/result/value");
    }

    public int visible(String selector) throws Exception {
        return evaluate("[...document.querySelectorAll('" + selector + "')].filter(e => e.checkVisibility()).length")
                .asInt();
    }

    /** With the mouse, as a user would. */
    public void click(String selector) throws Exception {
        JsonNode box = evaluate("{ const e = document.querySelector('" + selector
                + "'); e.scrollIntoView({block: 'center'}); e.getBoundingClientRect().toJSON() }");
        for (String type : List.of("mousePressed", "mouseReleased")) {
            send("Input.dispatchMouseEvent", Map.of("type", type, "button", "left", "clickCount", 1,
                    "x", box.get("x").asDouble() + 5, "y", box.get("y").asDouble() + 5));
        }
    }

    public String text(String selector) throws Exception {
        return evaluate("document.querySelector('" + selector + "')?.innerText ?? ''").asText();
    }

    /** Waits until the first element of a selector shows a text. */
    public void awaitText(String selector, String text) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!text(selector).contains(text)) {
            assertTrue(Instant.now().isBefore(deadline), selector + " lacks '" + text + "' in: " + text("body"));
            Thread.sleep(50);
        }
    }

    /** In place of what a field holds. */
    public void type(String selector, String text) throws Exception {
        evaluate("{ const e = document.querySelector('" + selector + "'); e.focus(); e.select() }");
        send("Input.insertText", Map.of("text", text));
    }

    public void pressTab() throws Exception {
        press(Map.of("key", "Tab", "windowsVirtualKeyCode", 9));
    }

    public void pressEnter() throws Exception {
        press(Map.of("key", "Enter", "windowsVirtualKeyCode", 13, "text", "\r"));
    }

    private void press(Map<String, Object> key) throws Exception {
        for (String type : List.of("keyDown", "keyUp")) {
            Map<String, Object> event = new HashMap<>(key);
            event.put("type", type);
            send("Input.dispatchKeyEvent", event);
        }
    }

    /** Drags files onto the page, as from a file manager. */
    public void drop(Path... files) throws Exception {
        Map<String, Object> data = Map.of("items", List.of(), "dragOperationsMask", 1,
                "files", Stream.of(files).map(file -> file.toAbsolutePath().toString()).toList());
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            send("Input.dispatchDragEvent", Map.of("type", type, "x", 150, "y", 150, "data", data));
        }
    }

    /** As the dialogue of a file input would. */
    public void pick(String selector, Path file) throws Exception {
        String input = send("Runtime.evaluate", Map.of("expression", "document.querySelector('" + selector + "')"))
                .at("/result/objectId").asText();
        send("DOM.setFileInputFiles", Map.of("objectId", input, "files", List.of(file.toAbsolutePath().toString())));
    }

    /** Clicks what starts a download, and gives the file once it is whole. */
    public Path download(String selector, Path folder) throws Exception {
        send("Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", folder.toString(), "eventsEnabled", true));
        received.removeIf(message -> message.path("method").asText().startsWith("Browser.download"));
        click(selector);
        await(message -> message.path("method").asText().equals("Browser.downloadProgress")
                && message.at("/params/state").asText().equals("completed"));
        return folder.resolve(await(message -> message.path("method").asText().equals("Browser.downloadWillBegin"))
                .at("/params/suggestedFilename").asText());
    }

    public void resize(int width, int height) throws Exception {
        send("Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public JsonNode send(String method, Map<String, ?> parameters) throws Exception {
        int id = ++lastId;
        socket.sendText(JSON.writeValueAsString(session == null
                ? Map.of("id", id, "method", method, "params", parameters)
                : Map.of("id", id, "method", method, "params", parameters, "sessionId", session)), true).join();
        JsonNode reply = await(message -> message.path("id").asInt() == id);
        assertTrue(reply.has("result"), reply::toString);
        return reply.get("result");
    }

    private JsonNode await(Predicate<JsonNode> wanted) throws IOException, InterruptedException {
        for (int n = 0; ; n++) {
            if (n == received.size()) {
                String text = incoming.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
                assertTrue(text != null, "Chromium did not answer");
                received.add(JSON.readTree(text));
            }
            if (wanted.test(received.get(n))) {
                return received.get(n);
            }
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
        // Once it has ended by itself, none of its processes still writes to the profile.
        process.destroy();
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket webSocket, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                incoming.add(message.toString());
                message.setLength(0);
            }
            webSocket.request(1);
            return null;
        }
    }
}
