package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Xml;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

/** SARIF and JUnit XML, against the schemas of OASIS and of Maven Surefire. */
class MachineReportsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonSchema SARIF = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(MachineReportsTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    private static final String CONTROLS = "(?s).*[\\x00-\\x09\\x0B-\\x1F\\x7F-\\x9F\\u202E].*";

    @TempDir
    static Path folder;
    private static Path hostile;
    private static Path capped;

    @BeforeAll
    static void writeDocuments() throws IOException {
        hostile = HostileDocument.write(folder);
        capped = Files.writeString(folder.resolve("capped.xml"), SampleSeries.withoutZones(150));
        Files.writeString(folder.resolve("clean.xml"), SampleSeries.valid(2));
        Files.writeString(folder.resolve("cut.xml"), "<a>");
        Files.writeString(folder.resolve("schema.xml"), SampleSeries.valid(1).replace("1.5", "high"));
        Files.writeString(folder.resolve("warned.xml"), SampleSeries.withoutTitle());
    }

    @Test
    void sarifIsValidAndListsWhatTheJsonReportDoes() throws IOException {
        Run run = Run.of("validate", "--format", "sarif", folder, "missing.xml", "test-documents/result");
        JsonNode json = JSON.readTree(
                Run.of("validate", "--format", "json", folder, "missing.xml", "test-documents/result").out());

        JsonNode log = sarif(run).at("/runs/0");
        assertThat(run.status()).isEqualTo(2);
        assertThat(log.get("results").findValuesAsText("ruleId")).isEqualTo(json.findValuesAsText("id"));
        assertThat(log.get("artifacts").findValues("counts")).isEqualTo(json.findValues("counts"));
        assertThat(log.get("results")).allSatisfy(result -> assertThat(result.get("ruleId"))
                .isEqualTo(log.at("/tool/driver/rules/" + result.get("ruleIndex") + "/id")));
        assertThat(log.at("/invocations/0/executionSuccessful").asBoolean()).isFalse();
        assertThat(log.get("invocations").findValuesAsText("text")).containsExactly(
                "100 of the 150 results of time-zone.point are listed.", "The document could not be checked.");
        assertThat(SARIF.validate(JSON.readTree(run.out().replace("\"error\"", "\"grave\"")))).isNotEmpty();
    }

    @Test
    void sarifGivesThePlaceTheRuleAndTheSuggestion() throws IOException {
        String file = "test-documents/examples/discharge-with-faults.xml";

        JsonNode log = sarif(Run.of("validate", "--format", "sarif", "./" + file)).at("/runs/0");

        assertThat(log.at("/results/0/locations/0/physicalLocation")).isEqualTo(JSON.readTree(
                "{\"artifactLocation\": {\"uri\": \"" + file + "\"},"
                + " \"region\": {\"startLine\": 11, \"startColumn\": 17, \"endLine\": 11, \"endColumn\": 29}}"));
        assertThat(log.at("/results/0/properties/suggestion").asText()).isEqualTo("m3/s");
        assertThat(log.at("/tool/driver/rules/2/helpUri").asText())
                .isEqualTo("http://www.opengis.net/spec/timeseriesml/1.2/req/xsd-xml-rules/unit-of-measure");
    }

    @Test
    void sarifDescribesOwnRulesAndPlacesAFindingOnTheDocument(@TempDir Path own) throws IOException {
        Path rules = Files.writeString(own.resolve("own.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><pattern><rule context="/">
                <assert id="signed" test="false()" see="https://example.org/p">Sign it.</assert></rule>
                </pattern></schema>
                """);

        JsonNode log = sarif(Run.of("validate", "--format", "sarif", "--rules", rules, folder.resolve("clean.xml")));

        JsonNode rule = log.at("/runs/0/tool/driver/rules/0");
        assertThat(rule.at("/shortDescription/text").asText()).contains("signed");
        assertThat(rule.at("/help/text").asText()).endsWith("Sign it. See https://example.org/p");
        assertThat(log.findValue("region").toString()).contains("\"startLine\":1", "\"endLine\":1");
    }

    @Test
    void sarifStaysWithinGitHubsLimitAndKeepsErrorsFirst(@TempDir Path many) throws IOException {
        Files.writeString(many.resolve("a.xml"), SampleSeries.withoutTitle());
        Files.writeString(many.resolve("b.xml"), SampleSeries.withoutZones(25_001));

        JsonNode log = JSON.readTree(Run.of("validate", "--format", "sarif", "--max-per-rule", 0, many).out());

        assertThat(log.at("/runs/0/results").findValuesAsText("level")).hasSize(25_000).containsOnly("error");
        assertThat(log.at("/runs/0/invocations").findValuesAsText("text")).singleElement().asString()
                .startsWith("The run is cut to 25,000 of its 25,002 results");
    }

    @Test
    void jsonEscapesWhatCouldCommandATerminalAndStillHoldsIt() throws IOException {
        String unit = "m\u009B\u202E\u007F°";
        Run run = Run.withInput(SampleSeries.valid(1).replaceFirst("code=\"[^\"]*", "code=\"" + unit),
                "validate", "--format", "json", "-");

        assertThat(run.out().matches(CONTROLS)).isFalse();
        assertThat(JSON.readTree(run.out()).findValue("message").asText()).contains(unit);
    }

    @Test
    void jenkinsSplitsAClassNameIntoOurNameAndTheDocuments() {
        XdmNode report = Xml.parse(Run.of("validate", "--format", "junit", "test-documents/examples/river-level.xml")
                .out().getBytes(UTF_8));

        assertThat(Xml.strings(report, "//testcase/@classname"))
                .containsOnly("tsmlcheck.test-documents/examples/river-level_xml");
    }

    @Test
    void sarifOfACleanDocumentHasNoResults() throws IOException {
        JsonNode log = sarif(Run.withInput(SampleSeries.valid(1), "validate", "--format", "sarif", "-"));

        assertThat(log.at("/runs/0/results").toString()).isEqualTo("[]");
        assertThat(log.at("/runs/0/invocations/0/executionSuccessful").asBoolean()).isTrue();
    }

    @Test
    void sarifKeepsHostileTextFromBecomingALinkOrAPlaceholder() throws IOException {
        JsonNode results = sarif(Run.of("validate", "--format", "sarif", hostile)).at("/runs/0/results");

        assertThat(results.findValuesAsText("text")).anyMatch(text -> text.contains("{{0}} \\[a\\](javascript:"))
                .noneMatch(text -> text.matches(CONTROLS));
        assertThat(Path.of(URI.create(results.findValue("uri").asText())).getFileName().toString())
                .isEqualTo(hostile.getFileName().toString().replace('\033', '\uFFFD'));
    }

    @Test
    void junitIsValidAndItsSumsAreTrue() throws IOException, SAXException {
        Run run = Run.of("validate", "--format", "junit", folder, "missing.xml");

        XdmNode report = Xml.parse(run.out().getBytes(UTF_8));
        Validator surefire = SchemaFactory.newDefaultInstance()
                .newSchema(new File("target/unpacked/surefire/resources/xsd/surefire-test-report.xsd")).newValidator();
        assertThat(Xml.select(report, "/testsuites/testsuite")).hasSize(7);
        for (XdmItem suite : Xml.select(report, "/testsuites/*")) {
            surefire.validate(new StreamSource(new StringReader(suite.toString())));
            assertThat(Xml.string(suite, "@skipped")).isEqualTo(Xml.string(suite, "count(*/skipped)"));
        }
        assertThatThrownBy(() -> surefire.validate(new StreamSource(new StringReader("<testsuite/>"))))
                .isInstanceOf(SAXException.class);
        assertThat(Xml.select(report, "(/*, /*/*)[@tests != count(.//testcase) or @failures != count(.//failure)"
                + " or @errors != count(.//error)]")).isEmpty();
        assertThat(run.out().matches(CONTROLS)).isFalse();
        assertThat(Xml.strings(report, "/*/*[position() gt 1]/*[failure | error]/(@name || ' ' || */@type)"))
                .containsExactly("xsd-xml-rules/time-zone time-zone.point", "document well-formed.cut-off",
                        "xsd-timeseries-tvp/valid schema.value", "schema schema.value", "document input.missing");
        assertThat(Xml.string(report, "//failure[@type = 'time-zone.point']"))
                .startsWith(capped + ":10:47: error: ").endsWith(capped + ": and 50 more [time-zone.point]");
    }

    @Test
    void junitFailsOnAWarningOnlyWhenAsked() {
        String result = "//testcase[@name = 'xsd-xml-rules/xlink-title']/*/name()";

        assertThat(Xml.strings(junit("--fail-on=error"), result)).containsExactly("system-out");
        assertThat(Xml.strings(junit("--fail-on=warning"), result)).containsExactly("failure");
        assertThat(Xml.strings(junit("--ignore=xlink-title"), result)).containsExactly("skipped");
    }

    private static XdmNode junit(String option) {
        return Xml.parse(Run.withInput(SampleSeries.withoutTitle(), "validate", "--format", "junit", option, "-")
                .out().getBytes(UTF_8));
    }

    private static JsonNode sarif(Run run) throws IOException {
        assertThat(run.err()).isEmpty();
        JsonNode log = JSON.readTree(run.out());
        assertThat(SARIF.validate(log)).isEmpty();
        return log;
    }
}
