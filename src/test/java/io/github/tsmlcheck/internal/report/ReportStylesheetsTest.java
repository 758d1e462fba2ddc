package io.github.tsmlcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.helger.io.resource.FileSystemResource;
import com.helger.schematron.sch.SchematronResourceSCH;
import io.github.tsmlcheck.testing.Page;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Validator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report stylesheets as they lie in the rule bundle, on a bare Saxon. */
class ReportStylesheetsTest {
    private static final Path FLOOD = Path.of("src/test/resources/io/github/tsmlcheck/cli/flood.xml");
    private static final String ZONELESS = "<wml2:time>2024-03-02T00:00:00</wml2:time>";
    private static final Map<String, XsltExecutable> COMPILED = new HashMap<>();

    @TempDir
    static Path bundle;

    @TempDir
    Path folder;

    @BeforeAll
    static void layOutBundle() throws IOException {
        Files.createDirectories(bundle.resolve("xslt/functions"));
        Files.copy(Path.of("xslt/functions/casts.xsl"), bundle.resolve("xslt/functions/casts.xsl"));
        try (Stream<Path> files = Files.walk(Path.of("xslt/reports"))) {
            for (Path file : files.toList()) {
                Files.copy(file, bundle.resolve(file));
            }
        }
        for (String name : new String[] {"catalogue.xml", "tsmlcheck.xsl"}) {
            Files.copy(Path.of("target/classes/io/github/tsmlcheck/rules", name), bundle.resolve(name));
        }
    }

    @Test
    void validatesAndReportsInOneStep() throws Exception {
        Page page = new Page(run("validate-to-html", new StreamSource(FLOOD.toFile()), Map.of()));

        assertThat(page.verdict()).isEqualTo("Invalid");
        assertThat(page.marks()).contains(ZONELESS, "<wml2:uom code=\"cumec\"/>");
        assertThat(page.statuses()).containsEntry("xsd-xml-rules/time-zone", "failed")
                .containsEntry("xsd-timeseries-tvp/time-increasing", "passed")
                .containsEntry("xsd-timeseries-tvp/valid", "not-checked");
        assertThat(page.html()).contains(">flood.xml<", "Discharge at Mill Weir", "1 flagged");
    }

    @Test
    void readsTheReportOfTheIsoSkeletonAndPassesNothing() throws Exception {
        Path schema = Files.writeString(folder.resolve("rules.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
                  <ns prefix="w" uri="http://www.opengis.net/waterml/2.0"/>
                  <pattern><rule context="w:time">
                    <assert id="time-zone.point" role="error" test="ends-with(., 'Z')">
                      No
                      zone.
                    </assert>
                  </rule></pattern>
                </schema>""");
        Source svrl = new DOMSource(SchematronResourceSCH.fromFile(schema.toFile())
                .applySchematronValidation(new FileSystemResource(FLOOD.toFile())));

        Page page = new Page(run("html", svrl, Map.of("document", FLOOD.toUri().toString())));

        assertThat(page.marks()).containsExactly(ZONELESS);
        assertThat(page.statuses()).containsEntry("xsd-xml-rules/time-zone", "failed");
        assertThat(page.statuses().values()).containsOnly("failed", "not-checked");
        assertThat(page.html()).contains(">No zone.<", "1 flagged");
        assertThat(run("sarif", svrl, Map.of("file", "C:\\my data\\a.xml")))
                .contains("\"uri\":\"file:///C:/my%20data/a.xml\"", "\"ruleId\":\"time-zone.point\"")
                .doesNotContain("region");
    }

    @Test
    void readsAFolderOfReports() throws Exception {
        Path sub = Files.createDirectories(folder.resolve("my reports/2024"));
        Files.writeString(sub.resolve("gauge 1.xml.svrl"), run("../../tsmlcheck",
                new StreamSource(new StringReader(SampleSeries.valid(1))), Map.of()));
        try (OutputStream out = Files.newOutputStream(sub.resolveSibling("flood.xml.svrl"))) {
            Validator.builder().schema(false).build().validate(FLOOD).writeSvrl(out);
        }
        Map<String, String> parameters = Map.of("reports", sub.getParent().toUri().toString(), "max-documents", "1");

        Page page = new Page(run("html", null, parameters));

        assertThat(page.all("class=\"name\">(.*?)<"))
                .containsExactly("2 documents", FLOOD.toString(), "2024/gauge 1.xml");
        assertThat(page.html()).contains("<code>extension-functions.absent</code>: 1 note");
        assertThat(run("junit", null, parameters)).containsPattern("<testsuites .* failures=\"2\" errors=\"0\"");
    }

    @Test
    void aReportInWhichNoRuleFiredIsUnchecked() throws Exception {
        Source empty = new StreamSource(new StringReader("<schematron-output xmlns='" + Xml.SVRL + "'/>"));

        assertThat(new Page(run("html", empty, Map.of())).verdict()).isEqualTo("Unchecked");
    }

    @Test
    void saysWhatIsWrongWithItsInput() {
        assertThatThrownBy(() -> run("html", new StreamSource(FLOOD.toFile()), Map.of()))
                .hasMessageContaining("flood.xml is not SVRL");
        assertThatThrownBy(() -> run("sarif", null, Map.of("reports", folder.toUri().toString())))
                .hasMessageContaining("There is no file named *.svrl");
    }

    private static String run(String name, Source source, Map<String, String> parameters) throws SaxonApiException {
        Xslt30Transformer transformer = COMPILED.computeIfAbsent(name, ReportStylesheetsTest::compile).load30();
        transformer.setErrorReporter(error -> { });
        Map<QName, XdmValue> values = new HashMap<>();
        parameters.forEach((key, value) -> values.put(new QName(key), new XdmAtomicValue(value)));
        transformer.setStylesheetParameters(values);
        StringWriter out = new StringWriter();
        if (source == null) {
            transformer.callTemplate(null, transformer.newSerializer(out));
        } else {
            transformer.transform(source, transformer.newSerializer(out));
        }
        return out.toString();
    }

    /** In Turkish, where Saxon misreads some keywords. */
    private static XsltExecutable compile(String name) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            return Xml.SAXON.newXsltCompiler()
                    .compile(new StreamSource(bundle.resolve("xslt/reports/" + name + ".xsl").normalize().toFile()));
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        } finally {
            Locale.setDefault(usual);
        }
    }
}
