package io.github.tsmlcheck.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Severity;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The whole schemas, as editors get them, and the validator's agreement with a plain run of the JDK over them. */
class BundledSchemasTest {
    private static final Path FOLDER = Path.of("target/classes/io/github/tsmlcheck/schemas");
    /** Each declaration with its ancestors and its settings; imports have no order, and ours are relative. */
    private static final String DECLARATIONS = """
            let $line := function($e) { string-join((local-name($e), sort(
                $e/@*[not(name() = ('minOccurs', 'maxOccurs') and . = '1')] ! (name() || '=' || (
                    if (name() = ('type', 'base', 'ref', 'itemType', 'substitutionGroup'))
                    then resolve-QName(., $e) ! (namespace-uri-from-QName(.) || local-name-from-QName(.))
                    else replace(., '^(http://|(\\.\\./)+)', ''))))), ' ') }
            return (sort(/*/*:import ! $line(.)), //*[not(ancestor-or-self::*:annotation | self::*:import)]
                ! string-join(ancestor-or-self::* ! $line(.), ' / '))""";
    private static Schema whole;

    @BeforeAll
    static void compileOfflineWithFullChecking() throws Exception {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        whole = factory.newSchema(Xml.strings(Xml.parse(FOLDER.resolve("catalog.xml")),
                        "//*:uri[not(ends-with(@name, '.xsd'))]/string(@uri)").stream()
                .map(file -> new StreamSource(FOLDER.resolve(file).toFile())).toArray(Source[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"collection", "monitoringFeature", "observationProcess", "timeseriesDR", "timeseriesML",
        "timeseriesMetadata", "timeseriesTVP"})
    void theDerivedSchemasDeclareTheSameAsTheOfficialOnes(String name) {
        Path official = SharedData.resolve("official-xsd/tsml-1.2/" + name + ".xsd");

        assertThat(Xml.strings(Xml.parse(FOLDER.resolve("schemas.opengis.net/tsml/1.2/" + name + ".xsd")),
                DECLARATIONS)).isNotEmpty().isEqualTo(Xml.strings(Xml.parse(official), DECLARATIONS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://www.opengis.net/waterml/2.0", "http://www.opengis.net/timeseriesml/1.2",
        "http://schemas.opengis.net/tsml/1.0/timeseriesML.xsd", "https://schemas.opengis.net/gml/3.2.1/gml.xsd"})
    void theCatalogLeadsToFilesWithTheirNotices(String name) throws IOException {
        String file = new SchemaCatalog(FOLDER.resolve("catalog.xml")).ofAddress(name).orElseThrow();

        assertThat(Files.readString(Path.of(URI.create(file)))).contains("Copyright");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-01-01T00:00:00Z", "2024-01-01T00:00:00", "2024-01-01", "2024-01", "2024", "09:00:00",
        "-1.5", "urn:era:jurassic", "", " 2024-01-01T00:00:00Z ", "2024-13-01T00:00:00Z", "2024-01-01 00:00:00", "%"})
    void theReorderedUnionAcceptsTheSameTimes(String time) throws Exception {
        Schema lean = SchemaFactory.newDefaultInstance()
                .newSchema(SchemaIndex.BUNDLED.schema(SchemaIndex.GML).orElseThrow());
        String document = "<timePosition xmlns='" + SchemaIndex.GML + "'>" + time + "</timePosition>";

        assertThat(accepts(lean, document)).isEqualTo(accepts(whole, document))
                .isEqualTo(!time.matches("%|2024-13.*|.*01 00.*"));
    }

    @Test
    void damagedDocumentsGetTheVerdictOfAPlainRun() throws Exception {
        Validator validator = Validator.create();
        Random random = new Random(4);
        List<TestDocument> documents = TestDocument.all().stream()
                .filter(document -> !document.withoutSchema()
                        && !document.file().toString().matches(".*(namespace|envelope).*"))
                .toList();
        int invalid = 0;
        for (int i = 0; i < Integer.getInteger("mutations", 400); i++) {
            TestDocument source = documents.get(random.nextInt(documents.size()));
            if (!accepts(whole, new String(source.content(), StandardCharsets.UTF_8))) {
                continue;
            }
            String damaged = damage(source.content(), random);
            Report report = Samples.validate(validator, damaged);
            List<Finding> errors = report.findings().stream()
                    .filter(finding -> finding.rule().equals("schema") && finding.severity() == Severity.ERROR)
                    .toList();
            if (accepts(whole, damaged)) {
                assertThat(errors).as(damaged).allMatch(finding -> finding.id().equals("schema.unknown-element"));
            } else if (!report.counts().containsKey("namespace.nothing-in-scope")) {
                invalid++;
                assertThat(report.verdict()).as(damaged).isEqualTo(Verdict.INVALID);
                assertThat(errors).as(damaged).noneMatch(finding -> finding.id().equals("schema.other"));
            }
        }
        assertThat(invalid).isGreaterThan(100);
    }

    private static String damage(byte[] content, Random random) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder()
                .parse(new ByteArrayInputStream(content));
        NodeList all = document.getDocumentElement().getElementsByTagName("*");
        if (all.getLength() > 0) {
            Element element = (Element) all.item(random.nextInt(all.getLength()));
            Stream.<Runnable>of(
                    () -> element.getParentNode().removeChild(element),
                    () -> element.getParentNode().insertBefore(element.cloneNode(true), element),
                    () -> element.getParentNode().appendChild(element),
                    () -> element.setTextContent(random.nextBoolean() ? "" : "1 %"),
                    () -> element.setAttribute("odd", "1"),
                    () -> document.renameNode(element, element.getNamespaceURI(), element.getTagName() + "x"))
                    .toList().get(random.nextInt(6)).run();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance().newTransformer()
                .transform(new DOMSource(document), new StreamResult(out));
        return out.toString(StandardCharsets.UTF_8);
    }

    private static boolean accepts(Schema schema, String document) throws IOException {
        try {
            schema.newValidator().validate(new StreamSource(new StringReader(document)));
            return true;
        } catch (SAXException e) {
            return false;
        }
    }
}
