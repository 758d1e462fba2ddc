package io.github.tsmlcheck.internal.links;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks whether URLs resolve: each at most once, a few at a time, and within limits. Thread-safe. */
public final class LinkResolver {
    private static final int THREADS = 4;

    private final Limits limits;
    private final Names names;
    private final Predicate<InetAddress> allowed;
    private final Predicate<String> allowedName;
    private final Proxies proxies;
    private final HttpClient client;
    private final ThreadPoolExecutor pool;
    private final Map<URI, CompletableFuture<Answer>> answers = new HashMap<>();
    private final Set<String> silentServers = ConcurrentHashMap.newKeySet();
    private final Set<String> unknownHosts = ConcurrentHashMap.newKeySet();
    private final Map<String, Pace> paces = new ConcurrentHashMap<>();

    record Limits(Duration timeout, int redirects, int requests) {
        static final Limits USUAL = new Limits(Duration.ofSeconds(10), 5, 500);
    }

    /** The addresses of a host; none if it is unknown. */
    interface Names {
        List<InetAddress> addressesOf(String host);
    }

    enum Status { RESOLVES, UNRESOLVABLE, REFUSED, NOT_CHECKED }

    /** The reason completes a sentence about the URL. An answer with a redirect is not yet the last word. */
    record Answer(Status status, String reason, @Nullable URI redirect, boolean setsCookie) {
        Answer(Status status, String reason) {
            this(status, reason, null, false);
        }
    }

    /** A name is judged only where a proxy is to look it up because this machine cannot. */
    LinkResolver(Limits limits, Names names, Predicate<InetAddress> allowed, Predicate<String> allowedName,
            Proxies proxies) {
        this.limits = limits;
        this.names = names;
        this.allowed = allowed;
        this.allowedName = allowedName;
        this.proxies = proxies;
        client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(limits.timeout())
                .proxy(proxies).build();
        pool = new ThreadPoolExecutor(THREADS, THREADS, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "tsmlcheck links");
            thread.setDaemon(true);
            return thread;
        });
        pool.allowCoreThreadTimeOut(true);
    }

    public static LinkResolver create(boolean allowPrivate) {
        return new LinkResolver(Limits.USUAL, host -> {
            try {
                return Arrays.asList(InetAddress.getAllByName(host));
            } catch (UnknownHostException e) {
                return List.of();
            }
        }, address -> allowPrivate || Addresses.isPublic(address),
                host -> allowPrivate || Addresses.looksPublic(host), new Proxies(System.getenv()));
    }

    CompletableFuture<Answer> resolve(String url) {
        try {
            return follow(Urls.ofLink(url), new HashSet<>(), false);
        } catch (URISyntaxException e) {
            return done(Status.UNRESOLVABLE, "it is not a well-formed URL");
        }
    }

    private CompletableFuture<Answer> follow(URI url, Set<URI> visited, boolean cookieSet) {
        if (!visited.add(url)) {
            return cookieSet ? done(Status.NOT_CHECKED, "it redirects until a cookie is sent back, and none is kept")
                    : done(Status.UNRESOLVABLE, "it redirects in a circle");
        }
        if (visited.size() > limits.redirects() + 1) {
            return done(Status.NOT_CHECKED, "it redirects more than " + limits.redirects() + " times");
        }
        return once(url).thenCompose(answer -> answer.redirect() == null ? CompletableFuture.completedFuture(answer)
                : follow(answer.redirect(), visited, cookieSet || answer.setsCookie()));
    }

    private synchronized CompletableFuture<Answer> once(URI url) {
        if (answers.size() >= limits.requests() && !answers.containsKey(url)) {
            return done(Status.NOT_CHECKED, "the limit of " + limits.requests() + " requests was reached");
        }
        return answers.computeIfAbsent(url, key -> CompletableFuture.supplyAsync(() -> ask(key), pool));
    }

    private Answer ask(URI url) {
        String host = url.getHost();
        if (host == null || !("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()))) {
            return new Answer(Status.NOT_CHECKED, Phrases.quote(url.toString()) + " is not an HTTP URL with a host");
        }
        String server = host + ":" + url.getPort();
        boolean proxied = false;
        try {
            requireNotSilent(server);
            proxied = proxies.isProxied(url);
            List<InetAddress> addresses = proxied ? lookUpIfPossible(host) : lookUp(host);
            if (addresses.isEmpty() && !proxied) {
                return new Answer(Status.NOT_CHECKED, "the host " + host + " is unknown, or this machine is offline");
            }
            if (addresses.isEmpty() ? !allowedName.test(host) : !addresses.stream().allMatch(allowed)) {
                return new Answer(Status.REFUSED, "it leads to " + host + ", which has no public address");
            }
            Optional<HttpResponse<?>> response =
                    paces.computeIfAbsent(server, key -> new Pace(limits.timeout())).send(() -> request(url, server));
            return response.isPresent() ? judge(url, response.get())
                    : new Answer(Status.NOT_CHECKED, host + " asks for fewer requests; try again later");
        } catch (HttpTimeoutException | TimeoutException e) {
            silentServers.add(server);
            return new Answer(Status.NOT_CHECKED, host + " did not answer in time");
        } catch (ConnectException e) {
            return new Answer(Status.NOT_CHECKED, (proxied ? "the proxy" : host) + " does not take the connection");
        } catch (IOException | ExecutionException | URISyntaxException | IllegalArgumentException e) {
            return new Answer(Status.NOT_CHECKED, "the exchange with " + host + " failed (" + e.getMessage() + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Answer(Status.NOT_CHECKED, "the request was interrupted");
        }
    }

    private void requireNotSilent(String server) throws HttpTimeoutException {
        if (silentServers.contains(server)) {
            throw new HttpTimeoutException(server);
        }
    }

    /** The client looks the host up again, and finds these addresses in the JVM's cache. */
    private List<InetAddress> lookUp(String host) throws InterruptedException, ExecutionException, TimeoutException {
        return Saxon.inBackground("look-up", () -> names.addressesOf(host))
                .get(limits.timeout().toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Behind a proxy there may be no DNS, or one that never answers. */
    private List<InetAddress> lookUpIfPossible(String host) throws InterruptedException, ExecutionException {
        try {
            return unknownHosts.contains(host) ? List.of() : lookUp(host);
        } catch (TimeoutException e) {
            unknownHosts.add(host);
            return List.of();
        }
    }

    /** Many servers answer HEAD wrongly, so this sends GET and leaves the body unread. */
    private HttpResponse<?> request(URI url, String server) throws IOException, InterruptedException {
        requireNotSilent(server);
        HttpRequest.Builder request = HttpRequest.newBuilder(url).timeout(limits.timeout())
                .header("User-Agent", "tsmlcheck").header("Accept", "*/*");
        proxies.authorization(url).ifPresent(credentials -> request.header("Proxy-Authorization", credentials));
        try {
            HttpResponse<InputStream> response =
                    client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response;
        } catch (HttpTimeoutException e) {
            // Before the next request has its turn.
            silentServers.add(server);
            throw e;
        }
    }

    private static Answer judge(URI url, HttpResponse<?> response) throws URISyntaxException {
        int status = response.statusCode();
        Optional<String> location = response.headers().firstValue("Location");
        if (status / 100 == 3 && location.isPresent()) {
            return new Answer(Status.NOT_CHECKED, "", Urls.ofLocation(url, location.get()),
                    response.headers().firstValue("Set-Cookie").isPresent());
        }
        return new Answer(status / 100 == 2 ? Status.RESOLVES
                : status == 404 || status == 410 ? Status.UNRESOLVABLE : Status.NOT_CHECKED,
                (status == 407 ? "the proxy" : url.getHost()) + " answers with HTTP status " + status);
    }

    private static CompletableFuture<Answer> done(Status status, String reason) {
        return CompletableFuture.completedFuture(new Answer(status, reason));
    }
}
