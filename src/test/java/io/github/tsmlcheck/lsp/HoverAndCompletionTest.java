package io.github.tsmlcheck.lsp;

import static io.github.tsmlcheck.lsp.Editor.all;
import static io.github.tsmlcheck.lsp.Editor.inUnit;
import static io.github.tsmlcheck.lsp.Editor.series;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoverAndCompletionTest {
    private static final String HOVER = "textDocument/hover";
    private static final String COMPLETION = "textDocument/completion";
    private static final String OGC = "http://www.opengis.net/";

    private static Editor editor;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        editor = Editor.started(Profile.read(Files.writeString(folder.resolve("profile.toml"),
                "version = 1\n[titles]\n\"http://example.org/stage?a&b\" = \"River stage\"")), Map.of());
    }

    @AfterAll
    static void stop() throws IOException {
        editor.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <wml2:uom code="m3|/s"/>                                 ~ m3/s    ~ cubic meter per second (m³/s)
            <!--🌊--><wml2:uom co|de="m"/>                           ~ m       ~ meter
            <wml2:value uom='C&#101;l|'                              ~ C&#101;l ~ degree Celsius (°C)
            <a xlink:href="http://example.org/stage?a&amp;b|"/> ~ http://example.org/stage?a&amp;b ~ River stage
            """)
    void hoverNamesWhatIsUnderTheCursor(String markup, String covered, String name) {
        JsonNode hover = editor.at(series(markup, ""), HOVER);

        assertThat(hover.at("/contents/value").asText()).isEqualTo(name);
        assertThat(hover.at("/contents/kind").asText()).isEqualTo("plaintext");
        assertThat(editor.covered(hover)).isEqualTo(covered);
    }

    @ParameterizedTest
    @CsvSource({
        "waterml/2.0, interpolationType, " + OGC + "def/waterml/2.0/interpolationType/TotalPrec, Preceding Total",
        "waterml/2.0, interpolationType, " + OGC + "def/waterml/2.0/interpolation-type/total-prec, Preceding Total",
        "waterml/2.0, quality, " + OGC + "def/nil/OGC/0/missing, Missing",
        "timeseriesml/1.2, quality, http://opengis.net/def/timeseries/1.2/DataQualityCode/Good, Good",
        "tsml/1.0, quality, http://opengis.net/def/timeseries/1.2/DataQualityCode/Good, ''",
        "waterml/2.0, processType, " + OGC + "def/waterml/2.0/quality/good, ''"})
    void hoverLabelsATermOfTheElementsList(String standard, String element, String uri, String label) {
        assertThat(editor.at(link(standard, element, "|" + uri), HOVER).at("/contents/value").asText())
                .isEqualTo(label);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<wml2:u|om code='m'/>", "<wml2:uom code='m'/>|", "<!-- <wml2:uom code='m|'/> -->", "<wml2:other code='m|'/>",
        "<![CDATA[<wml2:uom code='m|'/>]]>", "<wml2:quality href='|'/>", "<wml2:quality xlink:title='|'/>"})
    void elsewhereThereIsNeither(String markup) {
        assertThat(editor.at(series(markup, ""), HOVER).isNull()).isTrue();
        assertThat(completions(series(markup, ""))).isEmpty();
    }

    @Test
    void otherXmlHasNeither() {
        assertThat(editor.at("<order><weight uom='m|'/></order>", HOVER).isNull()).isTrue();
        assertThat(completions("<order><weight uom='m|'/></order>")).isEmpty();
    }

    @Test
    void aCodeThatIsNotUcumHasNoName() {
        assertThat(editor.at(inUnit("cu|mec"), HOVER).isNull()).isTrue();
    }

    @Test
    void offersValidUnitsWithTheUsualOnesFirst() {
        List<JsonNode> items = completions(inUnit("|"));

        assertThat(all("label", items)).startsWith("m3/s").contains("Cel", "mg/L", "[ft_i]", "Wb")
                .doesNotHaveDuplicates().allMatch(Ucum::isValid).noneMatch(UnitAdvisor::isFalseFriend);
        assertThat(items.get(0).get("detail").asText()).isEqualTo("cubic meter per second");
        assertThat(all("sortText", items)).isSorted();
    }

    @ParameterizedTest
    @CsvSource({"mg/, mg/L", "cumec, m3/s", "degf, [degF]", "ft, [ft_i]", "discharge, ML/d", "celsius, Cel"})
    void findsAUnitByItsStartOrItsName(String typed, String code) {
        List<JsonNode> items = completions(inUnit(typed + "|"));

        assertThat(all("label", items)).contains(code).doesNotContain("Wb", "ft");
        assertThat(all("filterText", items)).allMatch(filter -> filter.startsWith(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <wml2:uom code="m|etres"/>          ~ m3/s      ~ <wml2:uom code="m3/s"/>
            <wml2:uom code="m|                  ~ m3/s      ~ <wml2:uom code="m3/s
            <wml2:uom code="|/>                 ~ m3/s      ~ <wml2:uom code="m3/s/>
            <wml2:uom code="m| xlink:title=""/> ~ m3/s      ~ <wml2:uom code="m3/s xlink:title=""/>
            <wml2:value uom='[in|'>             ~ [in_i'Hg] ~ <wml2:value uom='[in_i&apos;Hg]'>
            """)
    void aCompletionReplacesTheValueAndNoMore(String typed, String chosen, String completed) {
        assertThat(completions(series(typed, ""))).filteredOn(item -> item.get("label").asText().equals(chosen))
                .map(item -> editor.edited(List.of(item.get("textEdit")))).containsExactly(series(completed, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "waterml/2.0, quality, 6, def/waterml/2.0/quality/estimate",
        "tsml/1.0, quality, 6, def/timeseries/DataQualityCode/Estimate",
        "timeseriesml/1.2, nilReason, 5, def/nil/OGC/0/inapplicable"})
    void offersTheListOfTheElementInItsStandard(String standard, String element, int count, String first) {
        assertThat(all("label", completions(link(standard, element, "|")))).hasSize(count).startsWith(OGC + first);
    }

    @Test
    void theTypeOfAnObservationFollowsItsResult() {
        String observation = "<Collection xmlns='" + OGC + "waterml/2.0'><om:OM_Observation xmlns:om='" + OGC
                + "om/2.0'><om:type xmlns:x='http://www.w3.org/1999/xlink' x:href='|'/>";

        assertThat(all("label", completions(observation))).hasSize(2).allMatch(uri -> uri.contains("/waterml/2.0/"));
        assertThat(all("label", completions(observation + "<om:result><TimeseriesTVP xmlns='" + OGC + "tsml/1.0'>")))
                .hasSize(4).allMatch(uri -> uri.contains("/timeseriesML/1.0/"));
    }

    /** The rules read the code lists too, and must agree. */
    @Test
    void theRulesAcceptEachTermOfferedAndGiveItTheSameLabel() {
        String quality = "<wml2:quality xlink:href='%s'/><wml2:uom code='m'/>";
        assertThat(completions(series(quality.formatted("|"), ""))).isNotEmpty().allSatisfy(item -> {
            List<JsonNode> found =
                    editor.open(series(quality.formatted(item.get("label").asText()), "2024-03-01T00:00:00Z"));

            assertThat(all("code", found)).containsExactly("xlink-title.missing");
            assertThat(found.get(0).get("message").asText()).contains('"' + item.get("detail").asText() + '"');
        });
    }

    @Test
    void noDamageToADocumentTroublesThem() {
        Random random = new Random(19);
        for (int n = 0; n < 300; n++) {
            TestDocument document = TestDocument.all().get(random.nextInt(TestDocument.all().size()));
            StringBuilder text = new StringBuilder(
                    new String(document.content(), StandardCharsets.US_ASCII).replace("|", ""));
            int slot = text.indexOf(random.nextBoolean() ? "code=" : "href=", random.nextInt(text.length()));
            int place = Math.max(slot, 0) + random.nextInt(10);
            text.replace(place, place + random.nextInt(12), "<>\"'&=/ \n".charAt(random.nextInt(9)) + "|");

            assertThat(editor.at(text.toString(), COMPLETION).has("items")).isTrue();
            JsonNode hover = editor.at(text.toString(), HOVER);
            assertThat(hover.isNull() || hover.has("contents")).isTrue();
        }
        assertThat(editor.received).noneMatch(message -> message.path("method").asText().endsWith("showMessage"));
    }

    private static String link(String standard, String element, String uri) {
        return "<a xmlns:x='http://www.w3.org/1999/xlink'><b/></b></b><" + element + " xmlns='" + OGC + standard
                + "' x:href='" + uri + "'/>";
    }

    private static List<JsonNode> completions(String marked) {
        return Editor.list(editor.at(marked, COMPLETION).required("items"));
    }
}
