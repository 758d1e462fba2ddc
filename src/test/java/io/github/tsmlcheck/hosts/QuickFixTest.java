package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.saxon.FunctionInitializer;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies each Quick Fix to each finding that offers it, and validates the result. */
@ParameterizedClass
@ValueSource(strings = {"tsmlcheck.sch", "tsmlcheck-editor.sch"})
class QuickFixTest {
    private static final Path RULES = Path.of("target/classes/io/github/tsmlcheck/rules");
    private static final Processor SAXON = new Processor(false);
    private static final Validator VALIDATOR = Validator.builder().schema(false).build();

    private static XsltExecutable runner;

    @Parameter
    private String schema;

    /** A fix's title and the document after it. */
    private record Fixed(String title, String document) {
    }

    @BeforeParameterizedClassInvocation
    static void compile(String schema) throws SaxonApiException {
        new FunctionInitializer().initialize(SAXON.getUnderlyingConfiguration());
        XdmDestination stylesheet = new XdmDestination();
        SAXON.newXsltCompiler()
                .compile(new StreamSource(QuickFixTest.class.getResource("quick-fix-runner.xsl").toString()))
                .load30().transform(new StreamSource(RULES.resolve(schema).toFile()), stylesheet);
        runner = SAXON.newXsltCompiler().compile(stylesheet.getXdmNode().asSource());
    }

    @Test
    void eachFixRemovesItsFinding() throws SaxonApiException {
        Set<String> fixedIds = new HashSet<>();
        SoftAssertions softly = new SoftAssertions();
        for (TestDocument document : TestDocument.all()) {
            for (TestDocument.Expectation finding : document.expectations()) {
                Fixed fixed = fix(document.content(), finding.id(), finding.path());
                if (fixed == null) {
                    continue;
                }
                fixedIds.add(finding.id());
                String context = document + ", " + finding + ": " + fixed.title();
                long before = document.expectations().stream().filter(e -> e.id().equals(finding.id())).count();
                softly.assertThat(validate(fixed).counts().getOrDefault(finding.id(), 0L)).as(context)
                        .isLessThan(before);
                if (finding.suggestion() != null) {
                    softly.assertThat(fixed.document()).as(context)
                            .containsAnyOf('"' + finding.suggestion() + '"', '>' + finding.suggestion() + '<');
                }
            }
        }
        softly.assertAll();
        assertThat(fixedIds).containsExactlyInAnyOrderElementsOf(
                Xml.strings(Xml.parse(RULES.resolve(schema)), "//sch:assert[@*:fix]/@id"));
    }

    @Test
    void keepsTheDocumentsPrefixesAndComments() throws SaxonApiException {
        String series = SampleSeries.withoutZones(1).replace("wml2", "w").replace("<w:time>", "<w:time> <!--local-->");

        Fixed fixed = fix(series.getBytes(StandardCharsets.UTF_8), "time-zone.point", "//*:time");

        assertThat(fixed.title()).isEqualTo("Add a time zone");
        assertThat(fixed.document()).contains("<w:time>2024-03-01T00:00:00Z<!--local--></w:time>");
        assertThat(validate(fixed).findings()).isEmpty();
    }

    @Test
    void offersNoUnitWhereNoneIsKnown() throws SaxonApiException {
        List<byte[]> series = List.of("cumec", "xyzzy").stream()
                .map(unit -> SampleSeries.valid(1).replace("m3/s", unit).getBytes(StandardCharsets.UTF_8)).toList();

        assertThat(fix(series.get(0), "unit-of-measure.not-ucum", "//*:uom").document()).contains("code=\"m3/s\"");
        assertThat(fix(series.get(1), "unit-of-measure.not-ucum", "//*:uom")).isNull();
    }

    private static Fixed fix(byte[] content, String id, String path) throws SaxonApiException {
        XdmNode document = SAXON.newDocumentBuilder().build(new StreamSource(new ByteArrayInputStream(content)));
        Xslt30Transformer transformer = runner.load30();
        transformer.setGlobalContextItem(document);
        XdmValue result = transformer.callFunction(new QName("urn:tsmlcheck:test", "fix"),
                new XdmValue[] {new XdmAtomicValue(id), SAXON.newXPathCompiler().evaluate(path, document)});
        return result.size() == 0 ? null : new Fixed(result.itemAt(0).getStringValue(),
                SAXON.newSerializer().serializeNodeToString((XdmNode) result.itemAt(1)));
    }

    private static Report validate(Fixed fixed) {
        return VALIDATOR.validate(new ByteArrayInputStream(fixed.document().getBytes(StandardCharsets.UTF_8)), "fixed");
    }
}
