package io.github.tsmlcheck.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Series;
import io.github.tsmlcheck.testing.Svrl;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiled rules on a bare Saxon. */
class WithoutFunctionsTest {
    private static XsltExecutable rules;

    @BeforeAll
    static void compile() throws SaxonApiException {
        // Saxon upper-cases some keywords in the default locale, and Turkish has two capitals for "i".
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            rules = Xml.SAXON.newXsltCompiler()
                    .compile(new StreamSource(new File("target/classes/io/github/tsmlcheck/rules/tsmlcheck.xsl")));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.tsmlcheck.testing.TestDocument#all")
    void givesAllButTheFindingsThatNeedTheJarAndSaysSo(TestDocument document) throws SaxonApiException {
        XdmNode source = Xml.parse(document.content());
        List<String> expected = new ArrayList<>(document.expectations().stream()
                .filter(e -> !e.id().matches("unit-consistency\\..*|unit-of-measure.(false-friend|link-disagrees)"))
                .map(e -> e.id() + " " + e.path()).toList());
        XdmNode report = run(source, document.phase());
        if (!Xml.string(report, "//*:summary/@standards").isEmpty()) {
            expected.add("extension-functions.absent " + Xml.string(source, "path(/*)"));
        }

        assertThat(Svrl.idsAndPlaces(report, source))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void locatesAFindingFarDownALongSeries() throws SaxonApiException {
        XdmNode source = Xml.parse(Series.waterml(300, n -> Series.point(n == 250 ? "never" : Series.time(n))));

        assertThat(Svrl.idsAndPlaces(run(source, "all"), source))
                .contains("iso8601-time.malformed " + Xml.string(source, "path(//*:time[. = 'never'])"));
    }

    private static XdmNode run(XdmNode source, String phase) throws SaxonApiException {
        Xslt30Transformer transformer = rules.load30();
        transformer.setErrorReporter(error -> {
            throw new AssertionError(error.getMessage());
        });
        transformer.setGlobalContextItem(source);
        transformer.setStylesheetParameters(Map.of(new QName("phase"), new XdmAtomicValue(phase)));
        XdmDestination svrl = new XdmDestination();
        transformer.applyTemplates(source, svrl);
        return svrl.getXdmNode();
    }
}
