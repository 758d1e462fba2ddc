package io.github.tsmlcheck.lsp;

import static io.github.tsmlcheck.lsp.Editor.inUnit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.testing.Series;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServerTest {
    @Test
    void keepsTheOrderOfTheProtocol() throws IOException {
        try (Editor editor = new Editor(Profile.NONE)) {
            editor.tell("textDocument/didOpen", Map.of("textDocument",
                    Map.of("uri", Editor.URI, "languageId", "xml", "version", 1, "text", inUnit("cumec"))));
            assertThat(error(editor.ask("shutdown", null))).isEqualTo(-32002);

            JsonNode server = editor.ask("initialize", Map.of("capabilities", Map.of())).get("result");
            assertThat(server.get("serverInfo")).hasToString("{\"name\":\"tsmlcheck\",\"version\":\"1.2.3\"}");
            assertThat(server.get("capabilities").fieldNames()).toIterable().containsExactlyInAnyOrder(
                    "textDocumentSync", "hoverProvider", "completionProvider", "codeActionProvider");
            assertThat(error(editor.ask("initialize", Map.of("capabilities", Map.of())))).isEqualTo(-32600);
            assertThat(editor.actions()).as("what was opened too early").isEmpty();

            assertThat(editor.ask("shutdown", null).required("result").isNull()).isTrue();
            assertThat(error(editor.ask("textDocument/codeAction", Editor.actionRequest(editor.range(0, 0)))))
                    .isEqualTo(-32600);
            editor.tell("exit", null);
            assertThat(editor.stoppedInOrder()).isTrue();
        }
    }

    @Test
    void exitEndsItEvenWithoutShutdown() throws IOException {
        try (Editor editor = Editor.started()) {
            editor.tell("exit", null);

            assertThat(editor.stoppedInOrder()).isFalse();
        }
    }

    @Test
    void answersWhatWasAskedBeforeShutdown() throws IOException {
        try (Editor editor = Editor.started()) {
            editor.open(inUnit("cumec"));
            int asked = editor.send("textDocument/codeAction", Editor.actionRequest(editor.range(0, 0)));
            editor.ask("shutdown", null);

            assertThat(editor.answer(asked).required("result")).hasSize(1);
        }
    }

    @Test
    void refusesAnActionOnATextThatChangedMeanwhile() throws IOException {
        try (Editor editor = Editor.started()) {
            editor.open(inUnit("cumec"));
            Object request = Editor.actionRequest(editor.range(0, 0));
            // The check of another, long document keeps the request waiting.
            editor.tell("textDocument/didOpen", Map.of("textDocument", Map.of("uri", "untitled:1", "languageId", "xml",
                    "version", 99, "text", new String(Series.waterml(20_000, n -> Series.point("no time")), UTF_8))));
            int asked = editor.send("textDocument/codeAction", request);
            editor.type("cumec", "m");

            assertThat(error(editor.answer(asked))).isEqualTo(-32801);
        }
    }

    @Test
    void goesOnAfterWhatItCannotServe() throws IOException {
        try (Editor editor = Editor.started()) {
            assertThat(error(editor.ask("textDocument/formatting", null))).isEqualTo(-32601);
            assertThat(error(editor.ask("no/such", Map.of()))).isEqualTo(-32601);
            assertThat(error(editor.ask("textDocument/hover", null))).isEqualTo(-32602);
            assertThat(error(editor.ask("textDocument/hover", Map.of("textDocument", Map.of("uri", "a")))))
                    .isEqualTo(-32602);
            editor.tell("workspace/didChangeConfiguration", Map.of("settings", Map.of()));
            editor.tell("$/cancelRequest", Map.of("id", 1));
            editor.tell("textDocument/didChange", Map.of("textDocument", Map.of("uri", "never:opened", "version", 1),
                    "contentChanges", List.of(Map.of("text", inUnit("m")))));
            editor.write("{\"jsonrpc\": ]" + " ".repeat(50_000) + "}");

            assertThat(editor.open(inUnit("cumec"))).hasSize(1);
        }
    }

    private static int error(JsonNode answer) {
        return answer.required("error").required("code").asInt();
    }
}
