package io.github.tsmlcheck.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The parameters max-per-rule and ignore of tsmlcheck.xsl. */
class ListingTest {
    private static final byte[] FAULTY = SampleSeries.withoutZones(5).replace(" xlink:title=\"Continuous\"", "")
            .getBytes(StandardCharsets.UTF_8);
    private static final String IDS = "//svrl:failed-assert/@id";
    private static final String TOTALS = "//*:total ! string-join((@id, @role, @count), ' ')";

    private static XsltExecutable validator;

    @BeforeAll
    static void compile() throws SaxonApiException {
        validator = Xml.SAXON.newXsltCompiler()
                .compile(new File("target/classes/io/github/tsmlcheck/rules/tsmlcheck.xsl"));
    }

    private static XdmNode run(byte[] document, String cap, String ignore) throws SaxonApiException {
        Xslt30Transformer transformer = validator.load30();
        transformer.setErrorReporter(error -> { });
        transformer.setStylesheetParameters(Map.of(
                new QName("max-per-rule"), new XdmAtomicValue(cap), new QName("ignore"), new XdmAtomicValue(ignore)));
        XdmDestination svrl = new XdmDestination();
        transformer.transform(Xml.parse(document).asSource(), svrl);
        return svrl.getXdmNode();
    }

    @Test
    void aCapListsTheFirstOfEachIdAndKeepsTheTotals() throws SaxonApiException {
        XdmNode svrl = run(FAULTY, "2", "extension-functions");

        assertThat(Xml.strings(svrl, IDS))
                .containsExactly("time-zone.point", "time-zone.point", "xlink-title.missing");
        assertThat(Xml.string(svrl, "(//svrl:failed-assert)[2]/@location")).contains("point[2]");
        assertThat(Xml.strings(svrl, TOTALS))
                .containsExactly("time-zone.point error 5", "xlink-title.missing warning 1");
    }

    @Test
    void ignoresRulesAndIdsAndSaysSo() throws SaxonApiException {
        XdmNode svrl = run(FAULTY, "0", "xlink-title, extension-functions.absent time-zone.instant");

        assertThat(Xml.strings(svrl, IDS)).hasSize(5).containsOnly("time-zone.point");
        assertThat(Xml.strings(svrl, TOTALS)).containsExactly("time-zone.point error 5");
        assertThat(Xml.string(svrl, "//*:summary/(@ignored || ' ' || @complete)"))
                .isEqualTo("extension-functions.absent time-zone.instant xlink-title true");
    }

    @Test
    void ignoringTheNamespaceDoesNotMakeADocumentChecked() throws SaxonApiException {
        XdmNode svrl = run("<other/>".getBytes(StandardCharsets.UTF_8), "0", "namespace");

        assertThat(Xml.strings(svrl, IDS)).isEmpty();
        assertThat(Xml.string(svrl, "//*:summary/@complete")).isEqualTo("false");
    }

    @Test
    void aCapThatIsNotReachedChangesNoFinding() throws SaxonApiException {
        for (TestDocument test : TestDocument.all()) {
            String findings = "//svrl:failed-assert ! string-join((@*, *), '|')";
            assertThat(Xml.strings(run(test.content(), "1000", ""), findings)).as(test.toString())
                    .isEqualTo(Xml.strings(run(test.content(), "0", ""), findings));
        }
    }

    @Test
    void aWrongValueIsRefused() {
        assertThatThrownBy(() -> run(FAULTY, "-1", "")).hasMessageContaining("max-per-rule takes a whole number");
        assertThatThrownBy(() -> run(FAULTY, "many", "")).hasMessageContaining("not \"many\"");
        assertThatThrownBy(() -> run(FAULTY, "0", "xlink-titel")).hasMessageContaining("\"xlink-titel\", which is no");
    }
}
