package io.github.tsmlcheck.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.testing.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The only address here is that of the test's own server, which the document gives in a comment. */
class OfflineRulesTest {
    private final AtomicInteger requests = new AtomicInteger();
    @TempDir
    private Path folder;
    private HttpServer server;
    private String url;
    private Path document;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/term";
        document = Files.writeString(folder.resolve("a.xml"), "<!--" + url + "-->" + Samples.series(Samples.POINT));
        Files.writeString(folder.resolve("with-dtd.xml"), "<!DOCTYPE a SYSTEM '" + url + "'><a/>");
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private CheckOptions rules(String declarations, String test) throws IOException {
        return new CheckOptions().schema(false).rules(Files.writeString(folder.resolve("own.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                    queryBinding="xslt3"><ns prefix="ucum" uri="urn:tsmlcheck:ucum"/>%s
                  <pattern><rule context="/"><let name="url" value="string(comment())"/>
                    <assert test="%s">dead</assert></rule></pattern></schema>""".formatted(declarations, test)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"doc($url)/a", "document(comment())", "doc-available($url)", "unparsed-text($url)",
        "unparsed-text-available($url)", "exists(unparsed-text-lines($url))", "exists(json-doc($url))",
        "collection($url)", "doc('jar:' || $url || '!/a.xml')/a", "doc('with-dtd.xml')/a",
        "parse-xml('&lt;!DOCTYPE a SYSTEM &quot;' || $url || '&quot;>&lt;a/>')",
        "transform(map {'stylesheet-location': $url, 'source-node': .})?output"})
    void everyWayToFetchIsRefusedWithAFinding(String test) throws IOException {
        DocumentReport report = rules("", test).offline(true).build().check(document);

        assertThat(requests).hasValue(0);
        assertThat(report.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(report.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.id()).isEqualTo("input.own-rules-failed");
            assertThat(finding.message()).contains(url, "nothing is fetched offline");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"include", "xsl:include", "xsl:import"})
    void aSchemaWithARemotePartIsRefused(String element) throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(rules("<" + element + " href='" + url + "'/>", "true()").offline(true)::build)
                .withMessageContaining(url).withMessageContaining("nothing is fetched offline");
        assertThat(requests).hasValue(0);
    }

    @Test
    void localFilesAndOurFunctionsStillWork() throws IOException {
        String test = "doc('a.xml')/* and unparsed-text('own.sch') and not(doc-available('absent.xml'))"
                + " and ucum:is-valid(//@code) and count(collection('.?select=a.xml')) = 1";

        assertThat(rules("", test).offline(true).build().check(document).findings()).isEmpty();
    }

    @Test
    void rulesMayFetchUnlessTheRunIsOffline() throws IOException {
        assertThat(rules("", "doc-available($url)").build().check(document).findings())
                .map(ListedFinding::message).containsExactly("dead");
        assertThat(requests).hasPositiveValue();
    }
}
