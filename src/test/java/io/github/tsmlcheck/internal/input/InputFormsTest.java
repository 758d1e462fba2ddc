package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.testing.SampleSeries.DECLARATION;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a document was saved, it gives the same findings. */
public class InputFormsTest {
    private static final Validator VALIDATOR = Validator.create();
    private static final String CLEAN = SampleSeries.withoutZones(2).replace("2024-03-01T00:15:00", "début");

    static Stream<Arguments> formsThatKeepPlaces() throws IOException {
        return Stream.of(
                arguments("byte-order mark", saved("\uFEFF" + CLEAN, "UTF-8", "utf-8")),
                arguments("UTF-16LE", saved("\uFEFF" + CLEAN, "UTF-16LE", "UTF-16")),
                arguments("UTF-16BE", saved("\uFEFF" + CLEAN, "UTF-16BE", "UTF-16")),
                arguments("UTF-16LE, no mark", saved(CLEAN, "UTF-16LE", "UTF-16LE")),
                arguments("UTF-32", saved("\uFEFF" + CLEAN, "UTF-32LE", "UTF-32")),
                arguments("ISO-8859-1", saved(CLEAN, "ISO-8859-1", "ISO-8859-1")),
                arguments("windows-1252", saved(CLEAN, "windows-1252", "windows-1252")),
                arguments("CRLF", utf8(CLEAN.replace("\n", "\r\n"))),
                arguments("CR", utf8(CLEAN.replace("\n", "\r"))),
                arguments("no declaration", utf8(CLEAN.replace(DECLARATION, "\n"))),
                arguments("other prefixes", utf8(CLEAN.replace("wml2", "gml3"))),
                arguments("bare DOCTYPE", withDoctype("")),
                arguments("external DTD", withDoctype("SYSTEM 'absent.dtd'")),
                arguments("unused entities", withDoctype("[<!ENTITY a SYSTEM 'absent'><!-- note --><?pi?>]")),
                arguments("external parameters", withDoctype("[<!ENTITY % a SYSTEM 'absent'>%a;]")),
                arguments("gzip", gzip(utf8(CLEAN))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formsThatKeepPlaces")
    void givesTheSameFindingsAtTheSamePlaces(String form, byte[] bytes, @TempDir Path folder) throws IOException {
        List<String> expected = lines(validate(utf8(CLEAN)));
        assertThat(expected).hasSize(2).anyMatch(line -> line.contains("\"début\""));
        assertThat(lines(validate(bytes))).isEqualTo(expected);
        assertThat(lines(VALIDATOR.validate(Files.write(folder.resolve("a b.dat"), bytes)))).isEqualTo(expected);
    }

    static Stream<String> formsThatMovePlaces() {
        return Stream.of(
                CLEAN.replace("\n", " "),
                CLEAN.replace("wml2:", "").replace("xmlns:wml2", "xmlns"),
                CLEAN.replace("début", "<![CDATA[dé]]><!-- c -->b&#117;t"),
                CLEAN.replace("début", "&d;").replace("m3/s", "&u;")
                        .replace(DECLARATION, "<!DOCTYPE a SYSTEM 'absent' [<!ENTITY d 'début'><!ENTITY u 'm3/s'>]>"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("formsThatMovePlaces")
    void givesTheSameFindings(String document) {
        assertThat(validate(utf8(document)).findings()).usingRecursiveFieldByFieldElementComparatorOnFields(
                "listed.id", "listed.wording.message", "listed.place.path")
                .isEqualTo(validate(utf8(CLEAN)).findings());
    }

    @Test
    void readsEveryPartOfAGzipStreamAndLeavesItOpen() throws IOException {
        InputStream parts = new SequenceInputStream(new ByteArrayInputStream(gzip(utf8(CLEAN.substring(0, 300)))),
                new ByteArrayInputStream(gzip(utf8(CLEAN.substring(300))))) {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        assertThat(lines(VALIDATOR.validate(parts, "a"))).isEqualTo(lines(validate(utf8(CLEAN))));
    }

    @Test
    void placesAnElementFromAnEntityAtItsReference() throws IOException {
        XdmNode root = read("<!DOCTYPE a [<!ENTITY e '<b/>'>]>\n<a>\n\n&e;</a>", false).getOutermostElement();
        assertThat(root.children("b").iterator().next().getLineNumber()).isEqualTo(4);
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void countsEveryLineEndOnce(String end) throws IOException {
        // The long text puts a line end astride each buffer's edge.
        String document = "<?xml\nversion\n=\n'1.0'?><a>\n\n  <b/>" + "x\n".repeat(30_000) + " <c/></a>";
        XdmNode root = read(document.replace("\n", end), false).getOutermostElement();
        assertThat(root.select(Steps.descendantOrSelf("*")).map(node -> node.getLineNumber() + ":"
                + node.getColumnNumber())).containsExactly("4:11", "6:7", "30006:6");
    }

    @Test
    void leavesOutOnlyTheWhiteSpaceBetweenElements() throws IOException {
        String document = "<a>\n <b> </b>\n <!--c--> <?p i?> <c> <!--c--> </c> <d>x <i>y</i> <i>z</i></d>\n</a>";
        assertThat(serialized(read(document, false)))
                .isEqualTo("<a><b> </b><!--c--><?p i?><c> <!--c--> </c><d>x <i>y</i> <i>z</i></d></a>");
        assertThat(serialized(read(document, true))).isEqualTo(document);
    }

    @Test
    void keepsALongValueWhole() throws IOException {
        String value = " ".repeat(50_000) + "a\uD83D\uDCA7é€".repeat(50_000);
        XdmNode root = read("<a>" + value + "</a>", false).getOutermostElement();
        assertThat(root.children()).singleElement().matches(text -> text.getStringValue().equals(value));
    }

    @Test
    void takesNoAttributeDefaultsFromOutside(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a outer CDATA 'x'>");
        String doctype = "<!DOCTYPE a SYSTEM '" + dtd.toUri() + "' [<!ATTLIST a inner CDATA 'y'>]>";
        assertThat(serialized(read(doctype + "<a></a>", false))).isEqualTo("<a inner=\"y\"/>");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] saved(String document, String charset, String declared) {
        return document.replace("UTF-8", declared).getBytes(Charset.forName(charset));
    }

    public static byte[] utf8(String document) {
        return document.getBytes(UTF_8);
    }

    static Report validate(byte[] bytes) {
        return VALIDATOR.validate(new ByteArrayInputStream(bytes), "a.xml");
    }

    static XdmNode read(String document, boolean keepsLayout) throws IOException {
        return new DocumentReader(Long.MAX_VALUE, keepsLayout).read(new ByteArrayInputStream(utf8(document)));
    }

    private static String serialized(XdmNode document) {
        try {
            return Saxon.PROCESSOR.newXPathCompiler().evaluateSingle("serialize(.)", document).getStringValue();
        } catch (SaxonApiException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] withDoctype(String rest) {
        return utf8(CLEAN.replace("?>", "?><!DOCTYPE wml2:MeasurementTimeseries " + rest + ">"));
    }

    private static List<String> lines(Report report) {
        return report.findings().stream().map(Finding::toString).toList();
    }
}
