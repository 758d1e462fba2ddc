package io.github.tsmlcheck.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** We do not share the mistakes of OGC's own Schematron files. */
class OfficialDefectsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "official-defects.txt", delimiter = '|', quoteCharacter = '`')
    void theLineThatShowsADefectGetsTheRightFinding(String defect, String name, String standard, String text,
            String finding) {
        TestDocument document = TestDocument.all().stream()
                .filter(each -> each.file().endsWith(name + ".xml") && each.standard().startsWith(standard))
                .findFirst().orElseThrow();
        List<String> lines = new String(document.content(), StandardCharsets.UTF_8).lines().toList();
        int line = 1 + lines.indexOf(lines.stream().filter(each -> each.contains(text)).findFirst().orElseThrow());
        Report report = Validator.builder().schema(!document.withoutSchema()).build().validate(document.open(), name);

        // Where the text is that of an expectation or a near miss, its element is on the next line.
        int element = lines.get(line - 1).strip().endsWith("?>") ? line + 1 : line;
        assertThat(report.findings()).filteredOn(each -> each.line() == element)
                .map(each -> each.severity() + " " + each.id())
                .isEqualTo(finding.equals("none") ? List.of() : List.of(finding));
    }

    @Test
    void aLinkToATermIsNotFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String document = Files.readString(Path.of("test-documents/quality/not-listed.xml"))
                    .replace("example.org", "localhost:" + server.getAddress().getPort());
            Report report = Validator.create()
                    .validate(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)), "test.xml");

            assertThat(report.counts()).containsOnlyKeys("quality.not-listed");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }
}
