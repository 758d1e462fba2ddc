package io.github.tsmlcheck.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Xml;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding ids stay, and a report that a user stored with a release still opens whole. */
class ReleasedReportTest {
    private static final Path CATALOGUE = Path.of("target/classes/io/github/tsmlcheck/rules/catalogue.xml");

    @Test
    void findingIds() throws IOException {
        Released.assertKept("finding-ids.txt", Xml.strings(Xml.parse(CATALOGUE), "//finding/@id"));
    }

    /** One report is the command line's, and one is that of tsmlcheck.xsl, as a pipeline stores it. */
    @ParameterizedTest
    @CsvSource({"command-line, html", "command-line, sarif", "command-line, junit",
        "stylesheet, html", "stylesheet, sarif", "stylesheet, junit"})
    void storedSvrlIsRendered(String origin, String format) throws SaxonApiException {
        Path stored = Released.FOLDER.resolve("format-1-" + origin + ".svrl");
        Xslt30Transformer transformer = new Processor(false).newXsltCompiler()
                .compile(new StreamSource(Path.of("xslt/reports", format + ".xsl").toFile())).load30();
        transformer.setStylesheetParameters(Map.of(new QName("catalogue"), new XdmAtomicValue(CATALOGUE.toUri())));
        StringWriter rendered = new StringWriter();
        transformer.transform(new StreamSource(stored.toFile()), transformer.newSerializer(rendered));

        List<String> ids = Xml.strings(Xml.parse(stored), "//*:failed-assert/@id");
        assertThat(ids).hasSize(3);
        assertThat(rendered.toString()).contains(ids)
                .contains("is not a UCUM code", "has a space where the T belongs", "has no time zone");
    }
}
