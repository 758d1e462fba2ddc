package io.github.tsmlcheck.lsp;

import static io.github.tsmlcheck.lsp.Editor.all;
import static io.github.tsmlcheck.lsp.Editor.inUnit;
import static io.github.tsmlcheck.lsp.Editor.series;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.validation.Revision;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CodeActionsTest {
    private static final String TIME = "2024-03-01T00:00:00Z";
    private static final String SPACED = "2024-03-01 00:00:00Z";
    private static final String METRES = "<wml2:uom code=\"m\"/>";
    private static final String GOOD = "http://www.opengis.net/def/waterml/2.0/quality/good";

    private static @TempDir Path folder;
    private static Profile strict;
    private static Editor editor;

    @BeforeAll
    static void start() throws IOException {
        strict = profile("phase = \"strict\"");
        editor = Editor.started(strict, Map.of());
    }

    @AfterAll
    static void stop() throws IOException {
        editor.close();
    }

    static Stream<TestDocument> documentsWithSuggestions() {
        return TestDocument.all().stream().filter(document -> check(new String(document.content(), UTF_8)).stream()
                .anyMatch(finding -> finding.suggestion().isPresent()));
    }

    /** A rule that begins to suggest something fails here until Suggestions knows what that means. */
    @ParameterizedTest
    @MethodSource("documentsWithSuggestions")
    void everySuggestionHasAnActionThatRemovesItsFinding(TestDocument document) {
        String text = new String(document.content(), UTF_8);
        List<ListedFinding> before = check(text);
        List<ListedFinding> suggesting = before.stream().filter(found -> found.suggestion().isPresent()).toList();
        editor.open(text);
        List<JsonNode> actions = editor.actions("quickfix");

        assertThat(actions).map(action -> action.at("/diagnostics/0/code").asText())
                .isEqualTo(suggesting.stream().map(ListedFinding::id).toList());
        for (int n = 0; n < actions.size(); n++) {
            ListedFinding finding = suggesting.get(n);
            String repaired = editor.applied(actions.get(n));
            List<ListedFinding> after = check(repaired);

            assertThat(actions.get(n).get("title").asText()).endsWith('"' + finding.suggestion().orElseThrow() + '"');
            assertThat(after).as("after %s", finding).noneMatch(left -> left.rule().equals("well-formed")
                    || (left.id().equals(finding.id()) && left.line() == finding.line()
                            && left.path().equals(finding.path())));
            // Under the right namespace there is more to check. No other repair may trouble XML Schema.
            if (!finding.rule().equals("namespace")) {
                assertThat(schemaFaults(after)).as("after %s", finding).isSubsetOf(schemaFaults(before));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <wml2:uom code = 'cumec' />                      | <wml2:uom code = 'm3/s' />
            <wml2:uom code='inHg'/>                          | <wml2:uom code='[in_i&apos;Hg]'/>
            <wml2:uom code="inHg"/>                          | <wml2:uom code="[in_i'Hg]"/>
            <wml2:uom code="m&#179;/s"/>                     | <wml2:uom code="m3/s"/>
            <wml2:uom xlink:title='code="x">' code="cumec"/> | <wml2:uom xlink:title='code="x">' code="m3/s"/>
            <wml2:uom uom='m'/>                              | <wml2:uom code='m'/>
            <wml2:uom> m </wml2:uom>                         | <wml2:uom code="m"></wml2:uom>
            <wml2:uom xlink:title="m"/>                      | <wml2:uom xlink:title="m" code="m"/>
            """)
    void writesAUnitAndNothingElse(String written, String repaired) {
        editor.open(series(written, TIME));

        assertThat(editor.actions("quickfix")).map(editor::applied).containsExactly(series(repaired, TIME));
    }

    @ParameterizedTest
    @CsvSource({"'\n  %s\t'", "<![CDATA[ %s ]]>", "<!-- > --> %s <?p ?><!-- </ -->"})
    void keepsWhatStandsAroundATime(String form) {
        editor.open(series(METRES, form.formatted(SPACED)));

        assertThat(editor.actions("quickfix")).map(editor::applied)
                .containsExactly(series(METRES, form.formatted(TIME)));
    }

    @Test
    void aTitleTakesTheDocumentsOwnPrefix() {
        String untitled = "<wml2:quality xmlns:xlink='urn:other' xmlns:x='http://www.w3.org/1999/xlink' x:href='"
                + GOOD + "'%s/>" + METRES;
        editor.open(series(untitled.formatted(""), TIME));

        assertThat(editor.actions("quickfix")).map(editor::applied)
                .containsExactly(series(untitled.formatted(" x:title='Good'"), TIME));
    }

    @Test
    void aNamespaceIsMendedWhereverItsPrefixIsDeclared() {
        String sound = inUnit("m")
                .replace("<wml2:point>", "<wml2:point xmlns:wml2='http://www.opengis.net/waterml/2.0'>");
        editor.open(sound.replace("net/waterml/2.0", "net/waterml/2"));

        assertThat(editor.actions("quickfix")).map(editor::applied).containsExactly(sound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <!ENTITY u "<wml2:uom code='cumec'/>">  | &u;                     | 2024-03-01T00:00:00Z
            <!ENTITY u "<wml2:uom code='cumec'/>">  | <wml2:uom code='m'/>&u; | 2024-03-01T00:00:00Z
            <!ENTITY t "01 00:00:00Z">              | <wml2:uom code='m'/>    | 2024-03-&t;
            <!ENTITY x "">                          | <wml2:uom code='m'/>    | 2024-03-01<!-- --> 00:00:00Z
            <!ENTITY x "">                          | <wml2:uom code='m'/>    | 2024-03-01<![CDATA[ 00:00:00Z]]>
            <!ATTLIST wml2:value uom CDATA "cumec"> | <wml2:uom code='m3/s'/> | 2024-03-01T00:00:00Z
            """)
    void offersNoneWhereTheEditIsNotCertain(String declaration, String metadata, String time) {
        String text = "<!DOCTYPE x [" + declaration + "]>" + series(metadata, time);
        editor.open(text);

        assertThat(check(text)).anyMatch(finding -> finding.suggestion().isPresent());
        assertThat(editor.actions("quickfix")).isEmpty();
    }

    @Test
    void offersNoneForTheSuggestionOfOwnRules() throws IOException {
        Files.writeString(folder.resolve("own.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
                  <pattern><rule context="*:uom">
                    <assert id="units.not-listed" test="false()" properties="advice">Not one of ours.</assert>
                  </rule></pattern>
                  <properties><property id="advice" role="suggestion">Ask the data manager</property></properties>
                </schema>""");
        try (Editor own = Editor.started(profile("rules = [\"own.sch\"]"), Map.of())) {
            assertThat(all("code", own.open(inUnit("m")))).singleElement().asString().endsWith("not-listed");
            assertThat(own.actions()).isEmpty();
            assertThat(own.open("<other><uom/></other>")).isEmpty();
        }
    }

    @Test
    void offersWhatIsAtTheCursorOrAmongTheDiagnosticsSent() {
        String text = series("<wml2:uom code=\"cumec\"/>", SPACED);
        List<JsonNode> found = editor.open(text);
        int unit = text.indexOf("cumec");

        assertThat(all("title", editor.actions(editor.range(unit, unit))))
                .containsExactly("Write the unit \"m3/s\"", "Apply all safe fixes");
        assertThat(all("kind", editor.actions(editor.range(0, 0)))).containsExactly("source.fixAll");
        assertThat(all("kind", editor.actions("source"))).containsExactly("source.fixAll");
        assertThat(editor.actions("refactor")).isEmpty();
        assertThat(all("title", Editor.list(editor.ask("textDocument/codeAction", Map.of(
                "textDocument", Map.of("uri", Editor.URI), "range", editor.range(0, 0),
                "context", Map.of("diagnostics", List.of(found.get(1)), "triggerKind", 2))).get("result"))))
                .containsExactly("Write \"" + TIME + '"');
    }

    @Test
    void isForTheLatestTextEvenBeforeItsDiagnostics() {
        editor.open(inUnit("cumec"));
        editor.type("<wml2:uom code=\"cumec", "\n\n<wml2:uom code=\"degC");

        assertThat(editor.actions("quickfix")).map(editor::applied)
                .containsExactly(series("\n\n<wml2:uom code=\"Cel\"/>", TIME));
    }

    @Test
    void namesTheVersionToAnEditorThatCanCheckIt() throws IOException {
        try (Editor careful = Editor.started(Profile.NONE,
                Map.of("workspace", Map.of("workspaceEdit", Map.of("documentChanges", true))))) {
            careful.open(inUnit("m"));
            careful.type("\"m\"", "\"cumec\"");
            JsonNode change = careful.actions("quickfix").get(0).at("/edit/documentChanges/0");

            assertThat(change.at("/textDocument/version").asInt()).isEqualTo(2);
            assertThat(careful.edited(Editor.list(change.get("edits")))).isEqualTo(inUnit("m3/s"));
        }
    }

    @ParameterizedTest
    @MethodSource("documentsWithSuggestions")
    void allSafeFixesAreThoseOfFix(TestDocument document) throws IOException {
        String text = new String(document.content(), UTF_8);
        String fixed = new String(Revision.fix(document.content(), null).document().readAllBytes(), UTF_8);
        editor.open(text);

        assertThat(editor.actions("source.fixAll")).map(editor::applied)
                .isEqualTo(fixed.equals(text) ? List.of() : List.of(fixed));
    }

    @Test
    void aProfileSaysWhatToWriteAndTheEncodingHow() throws IOException {
        Profile profile = profile("""
                assume-zone = "+10:00"
                [units]
                "wibbles" = "mm"
                [titles]
                "%s" = "Très <bon> & 良"
                """.formatted(GOOD));
        String form = "<?xml version='1.0' encoding='ISO-8859-1'?>"
                + series("<wml2:quality xlink:href='" + GOOD + "'%s/><wml2:uom code='%s'/>", "2024-03-01T00:00:00%s");
        String title = " xlink:title='Très &lt;bon> &amp; &#33391;'";
        try (Editor profiled = Editor.started(profile, Map.of())) {
            profiled.open(form.formatted("", "wibbles", ""));

            assertThat(profiled.actions()).map(profiled::applied).containsExactly(form.formatted(title, "wibbles", ""),
                    form.formatted("", "mm", ""), form.formatted("", "wibbles", "+10:00"),
                    form.formatted(title, "mm", "+10:00"));
        }
    }

    /** No profile can state this zone, so it stands for a result that fails its verification. */
    @Test
    void saysOnceWhyFixRefuses() {
        List<Object> told = new ArrayList<>();
        LanguageClient client = (LanguageClient) Proxy.newProxyInstance(getClass().getClassLoader(),
                new Class<?>[] {LanguageClient.class}, (proxy, method, arguments) -> told.add(arguments[0]));
        CodeActions actions = new CodeActions(new CheckOptions().build(),
                Assumed.stated("Europe/Atlantis", null, List.of(), List.of()), client, false);
        Draft draft = new Draft(Editor.URI, 1, new Buffer(inUnit("cumec")));
        CodeActionParams request = new CodeActionParams(new TextDocumentIdentifier(Editor.URI),
                new Range(new Position(0, 0), new Position(99, 0)), new CodeActionContext(List.of()));

        assertThat(actions.of(draft, request)).map(CodeAction::getKind).containsExactly("quickfix");
        assertThat(actions.of(draft, request)).map(CodeAction::getKind).containsExactly("quickfix");
        assertThat(told).singleElement().asString().contains("cannot apply the safe fixes.", "Europe/Atlantis");
    }

    private static Profile profile(String lines) throws IOException {
        return Profile.read(Files.writeString(folder.resolve("profile.toml"), "version = 1\n" + lines));
    }

    private static List<ListedFinding> check(String text) {
        Checker checker = new CheckOptions().profile(strict).build();
        return checker.check(new ByteArrayInputStream(text.getBytes(UTF_8)), "").findings();
    }

    private static List<String> schemaFaults(List<ListedFinding> findings) {
        return findings.stream().filter(finding -> finding.rule().equals("schema"))
                .map(finding -> finding.id() + " " + finding.path()).toList();
    }
}
