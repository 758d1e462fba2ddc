package io.github.tsmlcheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Damage;
import io.github.tsmlcheck.testing.Dom;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** One thing is damaged in a valid document. -Ddamages=N tries more, and -Dseed=N others. */
class DamageTest {
    private static final Path SCHEMAS = Path.of("target/classes/io/github/tsmlcheck/schemas");
    /** The wrapper of the test documents that hold several cases. */
    private static final String ARCHIVE = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://example.org/extension">
              <element name="Archive"/>
            </schema>""";
    private static final int DAMAGES = Integer.getInteger("damages", 800);
    private static final Validator VALIDATOR = Validator.builder().maxPerRule(0).build();

    @Test
    void whatXmlSchemaRejectsIsNeverValidAndOneDamageGivesAtMostTwoFindings() throws SAXException {
        Schema schema = wholeSchema();
        Map<TestDocument, Report> reports = new LinkedHashMap<>();
        TestDocument.all().forEach(document -> reports.put(document, validate(document.content())));
        List<TestDocument> sound = reports.keySet().stream().filter(document ->
                reports.get(document).verdict() == Verdict.VALID && accepts(schema, document.content())).toList();
        Random random = new Random(Long.getLong("seed", 13));
        List<String> failures = new ArrayList<>();
        int rejected = 0;
        for (int n = DAMAGES; n > 0; n--) {
            TestDocument original = sound.get(random.nextInt(sound.size()));
            Document document = Dom.parse(original.content());
            String envelope = envelope(document);
            String damage = original + ", " + Damage.to(document, random);
            if (!envelope.isEmpty() && !envelope.equals(envelope(document))) {
                // No schema of ours says what an envelope is called, or what it holds.
                continue;
            }
            byte[] damaged = Dom.write(document);
            Report report = validate(damaged);
            if (!accepts(schema, damaged)) {
                rejected++;
                if (report.verdict() == Verdict.VALID) {
                    failures.add(damage + ": still valid");
                }
            }
            List<Finding> added = added(reports.get(original), report);
            if (added.size() > 2 || added.stream().anyMatch(finding -> finding.rule().equals("input"))) {
                failures.add(damage + ": " + added);
            }
        }
        assertThat(sound).hasSizeGreaterThan(50);
        assertThat(rejected).isGreaterThan(DAMAGES / 3);
        assertThat(failures).withFailMessage(() -> String.join("\n", failures)).isEmpty();
    }

    private static String envelope(Document document) {
        Element root = document.getDocumentElement();
        return root.getTagName().equals("ex:Archive") ? root.getNamespaceURI() + Dom.children(root).size() : "";
    }

    /**
     * Each link to a lost id is reported where it stands. They count as one. A link that counts children is rightly led
     * astray by any element that moves.
     */
    private static List<Finding> added(Report before, Report after) {
        Set<String> seen = new HashSet<>();
        List<String> old = new ArrayList<>(before.findings().stream().map(Finding::id).toList());
        return after.findings().stream().filter(finding -> !old.remove(finding.id()))
                .filter(finding -> !finding.id().endsWith(".no-target") || seen.add(finding.id()))
                .filter(finding -> !(finding.rule().equals("link-target") && finding.message().contains("#element(")))
                .toList();
    }

    private static Report validate(byte[] document) {
        return VALIDATOR.validate(new ByteArrayInputStream(document), "test.xml");
    }

    private static Schema wholeSchema() throws SAXException {
        List<Source> sources = new ArrayList<>(List.of(new StreamSource(new StringReader(ARCHIVE))));
        Xml.strings(Xml.parse(SCHEMAS.resolve("catalog.xml")), "//*:uri[not(ends-with(@name, '.xsd'))]/string(@uri)")
                .forEach(file -> sources.add(new StreamSource(SCHEMAS.resolve(file).toFile())));
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        return factory.newSchema(sources.toArray(Source[]::new));
    }

    private static boolean accepts(Schema schema, byte[] document) {
        try {
            schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(document)));
            return true;
        } catch (SAXException | IOException e) {
            return false;
        }
    }
}
