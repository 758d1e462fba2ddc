package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.InputFormsTest.gzip;
import static io.github.tsmlcheck.internal.input.InputFormsTest.saved;
import static io.github.tsmlcheck.internal.input.InputFormsTest.utf8;
import static io.github.tsmlcheck.internal.input.InputFormsTest.validate;
import static io.github.tsmlcheck.testing.SampleSeries.DECLARATION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.testing.SampleSeries;
import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Severity;
import io.github.tsmlcheck.validation.Validator;
import io.github.tsmlcheck.validation.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be read gives one finding, with its cause and place. */
class BadInputTest {
    private static final String VALID = SampleSeries.valid(2);

    static Stream<Arguments> malformed() {
        return Stream.of(
                arguments("empty", "1:1", "is empty", ""),
                arguments("empty", "2:1", "is empty", "\uFEFF \n"),
                arguments("cut-off", "2:6", "before <b> is closed", "<a>\n<b>12"),
                arguments("cut-off", "1:8", "before <a> is closed", "<a><b/>"),
                arguments("cut-off", "2:1", "before its root", DECLARATION),
                arguments("not-xml", "1:1", "begins with \"time,value\"", "time,value\n2024,1\n"),
                arguments("not-xml", "1:1", "undo the escaping", "&lt;a/&gt;"),
                arguments("not-xml", "1:1", "binary", "CDF\1\0\0"),
                arguments("json", "1:1", "JSON", "\n{\"error\": \"<?xml \"}"),
                arguments("json", "1:1", "JSON", "[{\"a\": 1}]"),
                arguments("html", "1:1", "titled \"502 Bad Gateway\"",
                        "<html>\n<head><title>502 Bad Gateway</title></head><body><hr></body></html>"),
                arguments("html", "1:1", "HTML page, not data", "<!doctype html><p>No"),
                arguments("text-before-declaration", "1:1", "a blank line", "\n" + VALID),
                arguments("text-before-declaration", "1:1", "white space", " " + VALID),
                arguments("text-before-declaration", "1:1", "\"HTTP/1.1 200 OK\"", "HTTP/1.1 200 OK\n\n" + VALID),
                arguments("text-before-declaration", "1:1", "byte-order mark", "\uFEFF\uFEFF" + VALID),
                arguments("declaration", "13:6", "its own file", VALID + VALID),
                arguments("after-root", "2:1", "after the end", "<a/>\nmore"),
                arguments("after-root", "2:2", "after the end", "<a/>\n<b/>"),
                arguments("end-tag", "2:6", "write </b> here", "<a>\n<b></c></a>"),
                arguments("end-tag", "2:7", "write </b> here", "<a>\n<b></bc></a>"),
                arguments("prefix", "1:9", "xmlns:gml=", "<gml:a/>"),
                arguments("prefix", "1:19", "xmlns:xlink=", "<a xlink:href=''/>"),
                arguments("ampersand", "1:13", "\"&amp;\"", "<a b='?x=1&y=2'/>"),
                arguments("ampersand", "1:7", "\"&amp;\"", "<a>x & y</a>"),
                arguments("entity", "1:9", "\"&deg;\"", "<a>&deg;C</a>"),
                arguments("character", "1:4", "0x1b", "<a>\033</a>"),
                arguments("character", "1:8", "\"&#0;\"", "<a>&#0;</a>"),
                arguments("attribute", "1:15", "b twice", "<a b='' b=''/>"),
                arguments("attribute", "1:6", "not in quotes", "<a b=1/>"),
                arguments("attribute", "1:9", "closing quote", "<a b='1></a>"),
                arguments("syntax", "1:8", "space between", "<a b=''c=''/>"),
                arguments("syntax", "1:5", "\"&lt;\"", "<a><0.5</a>"),
                arguments("syntax", "2:1", "before the root", DECLARATION + "x<a/>"),
                arguments("syntax", "1:4", "within an element", "<a><!DOCTYPE b></a>"),
                arguments("syntax", "1:11", "\"--\"", "<a><!-- -- --></a>"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("malformed")
    void namesWhatXmlForbids(String kind, String place, String words, String document) {
        Finding finding = refusal(validate(utf8(document)), "well-formed." + kind, words);
        assertThat(finding.line() + ":" + finding.column()).isEqualTo(place);
    }

    static Stream<Arguments> wrongBytes() throws IOException {
        byte[] packed = gzip(utf8(VALID));
        byte[] damaged = packed.clone();
        damaged[packed.length - 6] ^= 1;
        return Stream.of(
                arguments("well-formed.encoding", "0xE9 is not UTF-8, which the file declares",
                        VALID.getBytes(ISO_8859_1)),
                arguments("well-formed.encoding", "if it declares no encoding", "<a>é</a>".getBytes(ISO_8859_1)),
                arguments("well-formed.encoding", "0xC3 is not US-ASCII", saved(VALID, "UTF-8", "US-ASCII")),
                arguments("well-formed.encoding", "0x81 is not windows-1252",
                        saved(VALID.replace("é", "Á"), "UTF-8", "windows-1252")),
                arguments("well-formed.encoding", "write encoding=\"UTF-8\"", saved(VALID, "UTF-8", "utf-16")),
                arguments("well-formed.encoding", "write encoding=\"UTF-16\"", saved(VALID, "UTF-16", "UTF-8")),
                arguments("well-formed.encoding", "write encoding=\"UTF-8\"",
                        saved("\uFEFF" + VALID, "UTF-8", "ISO-8859-1")),
                arguments("well-formed.encoding", "not the name", saved(VALID, "UTF-8", "UTF 8")),
                arguments("input.unknown-encoding", "\"ANSI\"", saved(VALID, "UTF-8", "ANSI")),
                arguments("input.gzip", "cut off", Arrays.copyOf(packed, packed.length - 20)),
                arguments("input.gzip", "cut off", Arrays.copyOf(packed, 4)),
                arguments("input.gzip", "damaged", damaged),
                arguments("input.archive", "gzip twice", gzip(packed)),
                arguments("input.archive", "ZIP", utf8("PK\3\4")),
                arguments("input.html", "titled \"Down\"", utf8("<html><head><title>Down</title></head></html>")));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("wrongBytes")
    void namesWhatIsWrongWithTheBytes(String id, String words, byte[] bytes, @TempDir Path folder) throws IOException {
        refusal(validate(bytes), id, words);
        refusal(Validator.create().validate(Files.write(folder.resolve("a.xml"), bytes)), id, words);
    }

    @Test
    void anOpeningInstructionMovesNoColumn() {
        for (String rest : List.of("<a/>", "<a></b>", "\n<a/>")) {
            assertThat(validate(utf8("<?xml-model?>" + rest)).findings().get(0).column())
                    .isEqualTo(validate(utf8("<?any-model?>" + rest)).findings().get(0).column());
        }
    }

    @Test
    void placesABadByteFarIntoTheFile() {
        String document = "<a>\n" + "<b>1</b>\n".repeat(9_000) + "<b c='é'/></a>";
        Finding finding = refusal(validate(document.getBytes(ISO_8859_1)), "well-formed.encoding", "0xE9");
        assertThat(finding.line() + ":" + finding.column()).isEqualTo("9002:7");
    }

    @Test
    void callsEveryCutOffFileThat() {
        byte[] whole = utf8(VALID.strip().replace("?>", "?><!DOCTYPE a [<!ENTITY e 'x'>]><!-- c --><?p i?>")
                .replace("1.5", "<![CDATA[1]]>&#46;&e;"));
        for (int length = 1; length < whole.length; length++) {
            assertThat(validate(Arrays.copyOf(whole, length)).counts()).as("%d bytes", length)
                    .containsOnlyKeys("well-formed.cut-off");
        }
    }

    @Test
    void namesAMissingFileAndAFolder(@TempDir Path folder) throws IOException {
        refusal(Validator.create().validate(folder.resolve("absent.xml")), "input.missing", "no such file");
        refusal(Validator.create().validate(folder), "input.folder", "folder");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        refusal(Validator.create().validate(loop), "input.unreadable", "cannot be read");
    }

    @Test
    void fetchesNothingAndPassesNothingThatDependsOnIt() throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            exchange.close();
        });
        server.start();
        String url = "'http://127.0.0.1:" + server.getAddress().getPort() + "/x'";
        try {
            for (String doctype : List.of("SYSTEM " + url, "SYSTEM " + url + " [<!ENTITY o 'x'>]",
                    "[<!ENTITY % p SYSTEM " + url + ">%p;]")) {
                String document = VALID.replace("?>", "?><!DOCTYPE a " + doctype + ">");
                assertThat(validate(utf8(document)).verdict()).isEqualTo(Verdict.VALID);
                for (String host : List.of("Débit", "m3/s", "\"series")) {
                    refusal(validate(utf8(document.replace(host, host + "&e;"))), "input.external-entity", "&e;");
                }
            }
            String declared = VALID.replace("?>", "?><!DOCTYPE a [<!ENTITY e SYSTEM " + url + ">]>");
            assertThat(refusal(validate(utf8(declared.replace("Débit", "&e;"))), "input.external-entity", "&e;")
                    .line()).isEqualTo(4);
            validate(utf8(VALID.replace("Débit", "<include xmlns='http://www.w3.org/2001/XInclude' href=" + url + "/>")
                    .replace("gml:id", "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                            + " xsi:noNamespaceSchemaLocation=" + url + " gml:id")));
        } finally {
            server.stop(0);
        }
        assertThat(requests).isEmpty();
    }

    static Finding refusal(Report report, String id, String words) {
        assertThat(report.findings()).as("%s", report.findings()).extracting(Finding::id).containsExactly(id);
        Finding finding = report.findings().get(0);
        boolean malformed = id.startsWith("well-formed.");
        assertThat(report.verdict()).isEqualTo(malformed ? Verdict.INVALID : Verdict.UNCHECKED);
        assertThat(finding.severity()).isEqualTo(malformed ? Severity.ERROR : Severity.INFO);
        assertThat(finding.message()).contains(words);
        return finding;
    }
}
