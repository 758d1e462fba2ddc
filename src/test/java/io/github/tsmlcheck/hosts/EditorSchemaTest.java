package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.saxon.FunctionInitializer;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Skeleton;
import io.github.tsmlcheck.testing.Svrl;
import io.github.tsmlcheck.testing.Xml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** tsmlcheck-editor.sch on the ISO skeleton. PhSchematronIT compares it with the command line in the default phase. */
class EditorSchemaTest {
    private static final Path RULES = Path.of("target/classes/io/github/tsmlcheck/rules");
    private static final Path SCHEMA = RULES.resolve("tsmlcheck-editor.sch");
    private static final Processor SAXON = new Processor(false);
    private static final String FINDINGS = "/*/svrl:failed-assert";

    private static Skeleton skeleton;
    private static XsltExecutable byDefault;
    private static XsltExecutable validator;

    @TempDir
    private Path folder;

    @BeforeAll
    static void compile() throws SaxonApiException {
        new FunctionInitializer().initialize(SAXON.getUnderlyingConfiguration());
        skeleton = new Skeleton(SAXON);
        byDefault = skeleton.compile(SCHEMA, Map.of());
        validator = SAXON.newXsltCompiler().compile(RULES.resolve("tsmlcheck.xsl").toFile());
    }

    private XdmNode run(XsltExecutable rules, String document) throws IOException, SaxonApiException {
        return copy(skeleton.run(rules, Files.writeString(folder.resolve("a.xml"), document)));
    }

    private static XdmNode copy(XdmNode svrl) throws SaxonApiException {
        return Xml.parse(SAXON.newSerializer().serializeNodeToString(svrl).getBytes(StandardCharsets.UTF_8));
    }

    private static XdmNode parse(String document) {
        return Xml.parse(document.getBytes(StandardCharsets.UTF_8));
    }

    /** The phase strict has every pattern, so it also shows that tsmlcheck.sch runs them all. */
    @ParameterizedTest
    @CsvSource({"tsmlcheck-editor.sch,xml-rules", "tsmlcheck-editor.sch,requirements", "tsmlcheck-editor.sch,strict",
        "tsmlcheck.sch,strict"})
    void aPhaseFindsWhatTheValidatorFinds(String schema, String phase) throws IOException, SaxonApiException {
        XsltExecutable rules = skeleton.compile(RULES.resolve(schema), Map.of("phase", phase));
        String words = FINDINGS + " ! (@id || ' ' || normalize-space(svrl:text))";
        List<String> all = new ArrayList<>();
        for (Map.Entry<String, byte[]> document : Corpus.documents().entrySet()) {
            Path file = Files.write(folder.resolve("a.xml"), document.getValue());
            Xslt30Transformer transformer = validator.load30();
            transformer.setStylesheetParameters(Map.of(new QName("phase"), new XdmAtomicValue(phase)));
            XdmDestination svrl = new XdmDestination();
            transformer.transform(new StreamSource(file.toFile()), svrl);
            List<String> expected = Xml.strings(copy(svrl.getXdmNode()), words);

            assertThat(Xml.strings(copy(skeleton.run(rules, file)), words)).as(document.getKey())
                    .containsExactlyInAnyOrderElementsOf(expected);
            all.addAll(expected);
        }
        assertThat(all).hasSizeGreaterThan(100);
        assertThat(all.stream().anyMatch(found -> found.startsWith("plausibility."))).isEqualTo(phase.equals("strict"));
    }

    @Test
    void listsTheFirstHundredOfEachIdAndCountsTheRestInOneWalk() throws IOException, SaxonApiException {
        XdmNode svrl = run(byDefault, SampleSeries.withoutZones(1200).replace("03-12T00:00:00", "03-12 00:00:00"));

        assertThat(Xml.strings(svrl, FINDINGS + "[@id = 'time-zone.point']/svrl:text")).hasSize(100)
                .satisfies(messages -> assertThat(messages.get(98)).endsWith("such as \"+10:00\"."))
                .last().asString().startsWith("\"2024-03-02T00:45:00\"")
                .endsWith(". And 1,099 more of this kind, not listed.");
        assertThat(Xml.strings(svrl, FINDINGS + "/@id[. != 'time-zone.point']"))
                .containsExactly("iso8601-time.space-separator");
        assertThat(Xml.select(svrl, "//svrl:active-pattern")).hasSize(1);
        assertThat(Xml.select(svrl, "//svrl:fired-rule")).hasSize(101);
    }

    @Test
    void saysNothingOfMoreWhenAllAreListed() throws IOException, SaxonApiException {
        assertThat(Xml.strings(run(byDefault, SampleSeries.withoutZones(100)), FINDINGS + "/svrl:text")).hasSize(100)
                .noneMatch(message -> message.contains("more"));
    }

    @Test
    void locatesAnAttributeOrElseItsElement() throws IOException, SaxonApiException {
        String document = SampleSeries.withoutTitle();
        XsltExecutable withForeign = skeleton.compile(SCHEMA, Map.of("allow-foreign", "true"));

        assertThat(Svrl.idsAndPlaces(run(byDefault, document), parse(document)))
                .singleElement().asString().startsWith("xlink-title.missing").endsWith("}interpolationType[1]");
        assertThat(Svrl.idsAndPlaces(run(withForeign, document), parse(document)))
                .singleElement().asString().endsWith("}interpolationType[1]/@Q{http://www.w3.org/1999/xlink}href");
    }

    @Test
    void ourQuickerPathsInALongListAreTheSkeletons() throws IOException, SaxonApiException {
        String document = SampleSeries.withoutZones(150);
        Path full = RULES.resolve("tsmlcheck.sch");

        assertThat(Xml.strings(run(skeleton.compile(full, Map.of("allow-foreign", "true")), document), "//@location"))
                .hasSize(150).isEqualTo(Xml.strings(run(skeleton.compile(full, Map.of()), document), "//@location"));
    }
}
