package io.github.tsmlcheck.internal.links;

import static io.github.tsmlcheck.testing.Samples.validate;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.internal.links.LinkResolver.Answer;
import io.github.tsmlcheck.internal.links.LinkResolver.Limits;
import io.github.tsmlcheck.internal.links.LinkResolver.Status;
import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every URL here names the test's own server. Other addresses are only ever classified. */
class LinkResolverTest {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private InetAddress loopback;
    private String base;

    @BeforeEach
    void startServer() throws IOException {
        loopback = InetAddress.getByName("127.0.0.1");
        server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        base = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            if (path.equals("/silent")) {
                return;
            }
            String target = path.startsWith("/to/") ? path.substring(3) : path.matches("/loop|/cookie") ? path
                    : path.equals("/a/up") ? "../../../200"
                    : path.equals("/utf-8") ? "/200" + new String("é".getBytes(UTF_8), ISO_8859_1)
                    : path.equals("/inside") ? base.replace("127.0.0.1", "localhost") + "/200" : null;
            if (target != null) {
                exchange.getResponseHeaders().add("Location", target);
            }
            if (path.equals("/cookie")) {
                exchange.getResponseHeaders().add("Set-Cookie", "a=1");
            }
            exchange.sendResponseHeaders(target == null ? Integer.parseInt(path.substring(1, 4)) : 303, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private LinkResolver resolver(Limits limits) {
        return resolver(limits, host -> List.of(loopback));
    }

    private LinkResolver resolver(Limits limits, LinkResolver.Names names) {
        return new LinkResolver(limits, names, loopback::equals, host -> false, new Proxies(Map.of()));
    }

    /** A site, whose monitoring types are the only links in the document. */
    private String site(String... paths) {
        return "<wml2:MonitoringPoint" + Samples.NAMESPACES + ">" + Stream.of(paths)
                .map(path -> "<wml2:monitoringType xlink:title='t' xlink:href='" + base + path + "'/>")
                .collect(Collectors.joining()) + "</wml2:MonitoringPoint>";
    }

    @ParameterizedTest
    @CsvSource({"/200, RESOLVES", "/200 é#term, RESOLVES", "/to/to/200, RESOLVES", "/404, UNRESOLVABLE",
        "/to/410, UNRESOLVABLE", "/loop, UNRESOLVABLE", "/%zz, UNRESOLVABLE", "/403, NOT_CHECKED", "/503, NOT_CHECKED",
        "/cookie, NOT_CHECKED", "/a/up, RESOLVES", "/404/../200, RESOLVES",
        "/to/to/to/to/to/200, RESOLVES", "/to/to/to/to/to/to/200, NOT_CHECKED"})
    void judgesTheLastAnswer(String path, Status status) {
        assertThat(resolver(Limits.USUAL).resolve(base + path).join().status()).isEqualTo(status);
    }

    @Test
    void aLocationInUtf8IsEscapedOnce() {
        resolver(Limits.USUAL).resolve(base + "/utf-8").join();

        assertThat(requests).containsExactly("/utf-8", "/200é");
    }

    /** The examples of RFC 3986, section 5.4. Nothing is sent. */
    @ParameterizedTest
    @CsvSource({"g:h, g:h", "g, http://a/b/c/g", "./g, http://a/b/c/g", "g/, http://a/b/c/g/", "/g, http://a/g",
        "//g, http://g/", "?y, http://a/b/c/d;p?y", "g?y#s, http://a/b/c/g?y", "'#s', http://a/b/c/d;p?q",
        "'', http://a/b/c/d;p?q", "., http://a/b/c/", ".., http://a/b/", "../g, http://a/b/g", "../.., http://a/",
        "../../../../g, http://a/g", "/./g, http://a/g", "/../g, http://a/g", "g.., http://a/b/c/g..",
        "..g, http://a/b/c/..g", "./g/., http://a/b/c/g/", "g;x=1/../y, http://a/b/c/y",
        "g?y/../x, http://a/b/c/g?y/../x", "g//h, http://a/b/c/g//h", "https://b/c/../d, https://b/d"})
    void resolvesALocation(String location, String target) throws URISyntaxException {
        assertThat(Urls.ofLocation(new URI("http://a/b/c/d;p?q"), location)).hasToString(target);
    }

    @Test
    void aSilentServerIsNotCheckedAndNotAskedAgain() {
        LinkResolver resolver = resolver(new Limits(Duration.ofMillis(300), 5, 10));

        for (String path : List.of("/silent", "/200")) {
            assertThat(resolver.resolve(base + path).join())
                    .isEqualTo(new Answer(Status.NOT_CHECKED, "127.0.0.1 did not answer in time"));
        }
        assertThat(requests).doesNotContain("/200");
    }

    @Test
    void stopsAtTheLimitOfRequests() {
        LinkResolver resolver = resolver(new Limits(Limits.USUAL.timeout(), 5, 2));

        assertThat(Stream.of("/to/200", "/404", "/200").map(path -> resolver.resolve(base + path).join().status()))
                .containsExactly(Status.RESOLVES, Status.NOT_CHECKED, Status.RESOLVES);
        assertThat(requests).containsExactly("/to/200", "/200");
    }

    @Test
    void refusesAHostWithAnyForbiddenAddressAfterARedirectToo() throws IOException {
        InetAddress inside = InetAddress.getByAddress(new byte[] {10, 0, 0, 1});
        LinkResolver resolver = resolver(Limits.USUAL,
                host -> host.equals("localhost") ? List.of(loopback, inside) : List.of(loopback));

        assertThat(resolver.resolve(base + "/inside").join().status()).isEqualTo(Status.REFUSED);
        assertThat(requests).containsExactly("/inside");
    }

    @Test
    void anUnknownHostIsNotChecked() {
        assertThat(resolver(Limits.USUAL, host -> List.of()).resolve(base).join().status())
                .isEqualTo(Status.NOT_CHECKED);
        assertThat(requests).isEmpty();
    }

    /** A literal address is parsed without a look-up. */
    @ParameterizedTest
    @CsvSource({"127.0.0.2, false", "0.0.0.0, false", "10.1.2.3, false", "172.31.0.1, false", "172.32.0.1, true",
        "192.168.0.1, false", "169.254.0.1, false", "100.64.0.1, false", "100.128.0.1, true", "224.0.0.1, false",
        "203.0.113.1, true", "::1, false", "::, false", "fe80::1, false", "fd00::1, false", "::ffff:10.0.0.1, false",
        "64:ff9b::a00:1, false", "64:ff9b::cb00:7101, true", "2002:a00:1::, false", "2001:db8::1, true"})
    void tellsPublicAddressesFromTheRest(String literal, boolean isPublic) throws IOException {
        assertThat(Addresses.isPublic(InetAddress.getByName(literal))).isEqualTo(isPublic);
    }

    @Test
    void aValidatorAsksOnceForEachUrlAndReportsItOnce() {
        Validator validator = Validator.builder().resolveLinks(true).allowPrivateAddresses(true).build();
        for (int i = 0; i < 2; i++) {
            Report report = validate(validator, site("/200#a", "/200#b", "/404", "/404#a", "/503"));

            assertThat(Samples.of("vocabulary-references", report)).containsExactly(
                    "vocabulary-references.unresolvable @xlink:href | \"" + base + "/404\" does not resolve: 127.0.0.1"
                            + " answers with HTTP status 404; write the URL of the term's definition.",
                    "vocabulary-references.not-checked @xlink:href | \"" + base + "/503\" was not checked: 127.0.0.1"
                            + " answers with HTTP status 503.");
            assertThat(report.findings().get(report.findings().size() - 1).requirement())
                    .contains("http://www.opengis.net/spec/waterml/2.0/rec/xsd-xml-rules/vocabulary-references");
        }
        assertThat(requests).containsExactlyInAnyOrder("/200", "/404", "/503");
    }

    @Test
    void aValidatorAsksNothingUnlessToldAndRefusesLoopbackUnlessAllowed() {
        assertThat(Samples.of("vocabulary-references", validate(Validator.create(), site("/404")))).isEmpty();
        assertThat(Samples.of("vocabulary-references",
                validate(Validator.builder().resolveLinks(true).build(), site("/404"))))
                .singleElement().asString().startsWith("vocabulary-references.refused");
        assertThat(requests).isEmpty();
    }
}
