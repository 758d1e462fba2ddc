package io.github.tsmlcheck.internal.rules;

import static io.github.tsmlcheck.testing.Samples.TIME;
import static io.github.tsmlcheck.testing.Samples.point;
import static io.github.tsmlcheck.testing.Samples.series;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Skeleton;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OwnRulesAsOnSkeletonTest {
    private static final Processor SAXON = new Processor(false);
    private static final String NAMESPACES =
            "xmlns='http://purl.oclc.org/dsdl/schematron' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'";

    @TempDir
    private static Path folder;
    private static Skeleton skeleton;
    private static Path document;

    @BeforeAll
    static void writeFiles() throws IOException, SaxonApiException {
        skeleton = new Skeleton(SAXON);
        document = write("my data/series.xml", series(point(TIME + "<wml2:value>2.0</wml2:value>")
                + point(TIME.replace("2024", "2025") + "<wml2:value xml:base='sub/'>200</wml2:value>")));
        write("my data/beside.xml", "<a>data</a>");
        write("my rules/beside.xml", "<a>rules</a>");
        write("my rules/parts/pattern.sch", "<pattern " + NAMESPACES + "><xsl:variable name='a' select='1'/>"
                + "<include href='rule.sch'/></pattern>");
        write("my rules/parts/rule.sch", "<rule " + NAMESPACES + " context='w:uom'><let name='b'><c xmlns=''>2</c>"
                + "</let><report test='true()'><xsl:value-of select='$a + $b/c'/></report></rule>");
    }

    private static Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Path schema(String binding, String content) throws IOException {
        return write("my rules/own.sch", """
                <schema %s xmlns:my="urn:my" queryBinding="%s"%s>
                  <ns prefix="w" uri="http://www.opengis.net/waterml/2.0"/><ns prefix="my" uri="urn:my"/>%s
                </schema>""".formatted(NAMESPACES, binding, content.contains("<phase") ? " defaultPhase='p'" : "",
                content));
    }

    static Stream<Arguments> cases() throws IOException {
        try (InputStream in = OwnRulesAsOnSkeletonTest.class.getResourceAsStream("own-rules-cases.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== ")).skip(1)
                    .map(text -> Arguments.of((Object[]) text.split(": |\n", 3)));
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void findsWhatTheSkeletonFinds(String binding, String name, String content) throws IOException, SaxonApiException {
        Path schema = schema(binding, content);
        String stylesheet = skeleton.stylesheet(schema, Map.of("allow-foreign", "true")).toString();
        if (binding.equals("xslt")) {
            // The binding is XSLT 1.0, but this copy of the skeleton writes 2.0 for it.
            stylesheet = stylesheet.replaceFirst("version=\"2.0\"", "version=\"1.0\"");
        }
        XdmNode svrl = skeleton.run(SAXON.newXsltCompiler()
                .compile(new StreamSource(new StringReader(stylesheet), schema.toUri().toString())), document);
        List<String> expected = SAXON.newXPathCompiler().evaluate(
                "/*/(*:failed-assert, *:successful-report) ! normalize-space(string-join(*, ' '))", svrl)
                .stream().map(XdmItem::getStringValue).toList();

        Report report = Validator.builder().schema(false).rules(schema).build().validate(document);

        assertThat(expected).isNotEmpty();
        assertThat(report.findings()).map(Finding::message).containsExactlyInAnyOrderElementsOf(expected);
    }
}
