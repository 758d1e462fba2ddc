package io.github.tsmlcheck.internal.links;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.tsmlcheck.internal.links.LinkResolver.Answer;
import io.github.tsmlcheck.internal.links.LinkResolver.Limits;
import io.github.tsmlcheck.internal.links.LinkResolver.Names;
import io.github.tsmlcheck.internal.links.LinkResolver.Status;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One server on loopback is the site or the proxy. It passes nothing on, and no name is looked up. */
class PaceAndProxyTest {
    private static final String TERM = "http://terms.example/flow";

    private final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
    private final List<Instant> times = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private InetAddress loopback;
    private String base;
    private volatile int refusals;
    private volatile String retryAfter = "";

    @BeforeEach
    void startServer() throws IOException {
        loopback = InetAddress.getByName("127.0.0.1");
        server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        base = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            requests.add(exchange);
            times.add(Instant.now());
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            exchange.sendResponseHeaders(requests.size() <= refusals ? 429 : 200, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private List<Status> askEight() {
        LinkResolver resolver = new LinkResolver(Limits.USUAL, host -> List.of(loopback), loopback::equals,
                host -> false, new Proxies(Map.of()));
        List<CompletableFuture<Answer>> answers =
                IntStream.range(0, 8).mapToObj(n -> resolver.resolve(base + "/" + n)).toList();
        return answers.stream().map(answer -> answer.join().status()).toList();
    }

    private static LinkResolver behind(String proxy, Limits limits, Names names) {
        return new LinkResolver(limits, names, Addresses::isPublic, Addresses::looksPublic,
                new Proxies(Map.of("http_proxy", proxy)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3600", "99999999999999999999", "Fri, 31 Dec 2094 23:59:59 GMT"})
    void aLongPauseEndsTheRequestsToThatServer(String pause) {
        refusals = 1;
        retryAfter = pause;

        assertThat(askEight()).containsOnly(Status.NOT_CHECKED);
        assertThat(requests).hasSize(1);
    }

    @Test
    void aShortPauseIsWaitedFor() {
        refusals = 1;
        retryAfter = "1";

        assertThat(askEight()).containsOnly(Status.RESOLVES);
        assertThat(requests).hasSize(9);
        assertThat(times.get(1)).isAfterOrEqualTo(times.get(0).plusSeconds(1));
    }

    @Test
    void aServerThatRefusesAgainAfterThePauseIsLeftAlone() {
        refusals = Integer.MAX_VALUE;

        assertThat(askEight()).containsOnly(Status.NOT_CHECKED);
        assertThat(requests).hasSize(2);
    }

    @Test
    void aProxyLooksUpWhatThisMachineCannot() {
        LinkResolver resolver = behind(base.replace("//", "//me:a%40b+@"), Limits.USUAL, host -> List.of());

        assertThat(resolver.resolve(TERM).join().status()).isEqualTo(Status.RESOLVES);
        assertThat(requests).singleElement().satisfies(request -> {
            assertThat(request.getRequestURI()).hasToString(TERM);
            assertThat(request.getRequestHeaders().getFirst("Proxy-Authorization")).isEqualTo("Basic bWU6YUBiKw==");
        });
    }

    @Test
    void aDnsThatNeverAnswersIsNoObstacleBehindAProxy() {
        CompletableFuture<List<InetAddress>> never = new CompletableFuture<>();
        LinkResolver resolver = behind(base, new Limits(Duration.ofSeconds(2), 5, 10), host -> never.join());

        assertThat(resolver.resolve(TERM).join().status()).isEqualTo(Status.RESOLVES);
        never.complete(List.of());
    }

    @Test
    void aProxyIsNotAskedForWhatIsPrivate() {
        assertThat(behind(base, Limits.USUAL, host -> List.of(loopback)).resolve(TERM).join().status())
                .isEqualTo(Status.REFUSED);
        assertThat(behind(base, Limits.USUAL, host -> List.of()).resolve("http://localhost/").join().status())
                .isEqualTo(Status.REFUSED);
        assertThat(requests).isEmpty();
    }

    @Test
    void aProxyOfAnotherKindIsNamedAndNotPassedBy() {
        Answer answer = new LinkResolver(Limits.USUAL, host -> List.of(loopback), loopback::equals, host -> false,
                new Proxies(Map.of("http_proxy", base.replace("http://", "socks5://me:secret@")))).resolve(base).join();

        assertThat(answer.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(answer.reason()).contains("http_proxy is not of the form").doesNotContain("secret");
        assertThat(requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"terms.example, true", "terms.example., true", "wiki, false", "wiki.internal, false",
        "a.LOCALHOST., false", "0x7f.1, false"})
    void tellsPublicNamesFromTheRest(String host, boolean isPublic) {
        assertThat(Addresses.looksPublic(host)).isEqualTo(isPublic);
    }

    /** Nothing is sent. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "http_proxy  | ''                  | http://a.example       | true",
        "HTTP_PROXY  | ''                  | http://a.example       | false",
        "http_proxy  | ''                  | https://a.example      | false",
        "https_proxy | ''                  | https://a.example      | true",
        "HTTPS_PROXY | ''                  | HTTPS://a.example      | true",
        "http_proxy  | *                   | http://a.example       | false",
        "http_proxy  | b.example, .Example | http://a.example       | false",
        "http_proxy  | a.example           | http://b.a.example     | false",
        "http_proxy  | a.example           | http://ba.example      | true",
        "http_proxy  | a.example:80        | http://a.example       | false",
        "http_proxy  | a.example:80        | http://a.example:81    | true",
        "http_proxy  | 192.0.2.0/25        | http://192.0.2.127     | false",
        "http_proxy  | 192.0.2.0/25        | http://192.0.2.128     | true",
        "http_proxy  | 2001:db8::1         | http://[2001:db8::1]   | false"})
    void readsTheVariablesAsCurlDoes(String variable, String exempt, String url, boolean proxied) {
        assertThat(new Proxies(Map.of(variable, "127.0.0.1:3128", "no_proxy", exempt)).isProxied(URI.create(url)))
                .isEqualTo(proxied);
    }
}
