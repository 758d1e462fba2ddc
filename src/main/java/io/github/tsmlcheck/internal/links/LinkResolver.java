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
    private final HttpClient client;
    private final ThreadPoolExecutor pool;
    private final Map<URI, CompletableFuture<Answer>> answers = new HashMap<>();
    private final Set<String> silentServers = ConcurrentHashMap.newKeySet();

    record Limits(Duration timeout, int redirects, int requests) {
        static final Limits USUAL = new Limits(Duration.ofSeconds(10), 5, 500);
    }

    /** The addresses of a host; none if it is unknown. */
    interface Names {
        List<InetAddress> addressesOf(String host);
    }

    enum Status { RESOLVES, UNRESOLVABLE, REFUSED, NOT_CHECKED }

    /** The reason completes a sentence about the URL. An answer with a redirect is not yet the last word. */
    record Answer(Status status, String reason, @Nullable URI redirect) {
        Answer(Status status, String reason) {
            this(status, reason, null);
        }
    }

    LinkResolver(Limits limits, Names names, Predicate<InetAddress> allowed) {
        this.limits = limits;
        this.names = names;
        this.allowed = allowed;
        client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(limits.timeout()).build();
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
        }, address -> allowPrivate || Addresses.isPublic(address));
    }

    CompletableFuture<Answer> resolve(String url) {
        try {
            return follow(withoutFragment(url), new HashSet<>());
        } catch (URISyntaxException e) {
            return done(Status.UNRESOLVABLE, "it is not a well-formed URL");
        }
    }

    private CompletableFuture<Answer> follow(URI url, Set<URI> visited) {
        if (!visited.add(url)) {
            return done(Status.UNRESOLVABLE, "it redirects in a circle");
        }
        if (visited.size() > limits.redirects() + 1) {
            return done(Status.NOT_CHECKED, "it redirects more than " + limits.redirects() + " times");
        }
        return once(url).thenCompose(answer -> answer.redirect() == null
                ? CompletableFuture.completedFuture(answer) : follow(answer.redirect(), visited));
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
        Answer silence = new Answer(Status.NOT_CHECKED, host + " did not answer in time");
        if (silentServers.contains(server)) {
            return silence;
        }
        try {
            // The client looks the host up again, and finds these addresses in the JVM's cache.
            List<InetAddress> addresses = Saxon.inBackground("look-up", () -> names.addressesOf(host))
                    .get(limits.timeout().toMillis(), TimeUnit.MILLISECONDS);
            if (addresses.isEmpty()) {
                return new Answer(Status.NOT_CHECKED, "the host " + host + " is unknown, or this machine is offline");
            }
            return addresses.stream().allMatch(allowed) ? request(url)
                    : new Answer(Status.REFUSED, "it leads to " + host + ", which has no public address");
        } catch (HttpTimeoutException | TimeoutException e) {
            silentServers.add(server);
            return silence;
        } catch (ConnectException e) {
            return new Answer(Status.NOT_CHECKED, host + " does not take the connection");
        } catch (IOException | ExecutionException | URISyntaxException | IllegalArgumentException e) {
            return new Answer(Status.NOT_CHECKED, "the exchange with " + host + " failed (" + e.getMessage() + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Answer(Status.NOT_CHECKED, "the request was interrupted");
        }
    }

    /** Many servers answer HEAD wrongly, so this sends GET and leaves the body unread. */
    private Answer request(URI url) throws IOException, InterruptedException, URISyntaxException {
        HttpResponse<InputStream> response = client.send(HttpRequest.newBuilder(url).timeout(limits.timeout())
                .header("User-Agent", "tsmlcheck").header("Accept", "*/*").build(),
                HttpResponse.BodyHandlers.ofInputStream());
        response.body().close();
        int status = response.statusCode();
        Optional<String> location = response.headers().firstValue("Location");
        if (status / 100 == 3 && location.isPresent()) {
            return new Answer(Status.NOT_CHECKED, "", target(url, withoutFragment(location.get())));
        }
        return new Answer(status / 100 == 2 ? Status.RESOLVES
                : status == 404 || status == 410 ? Status.UNRESOLVABLE : Status.NOT_CHECKED,
                url.getHost() + " answers with HTTP status " + status);
    }

    /** URI.resolve follows RFC 2396, which drops the last segment for a reference that is only a query. */
    private static URI target(URI from, URI reference) {
        return reference.toString().startsWith("?") ? from.resolve(from.getRawPath() + reference)
                : from.resolve(reference);
    }

    /** An xlink:href may hold characters, such as spaces, that have to be escaped for a request. */
    private static URI withoutFragment(String url) throws URISyntaxException {
        StringBuilder escaped = new StringBuilder();
        url.chars().takeWhile(c -> c != '#').forEach(c ->
                escaped.append(" \"<>\\^`{|}".indexOf(c) < 0 ? String.valueOf((char) c) : "%%%02X".formatted(c)));
        return new URI(new URI(escaped.toString()).toASCIIString());
    }

    private static CompletableFuture<Answer> done(Status status, String reason) {
        return CompletableFuture.completedFuture(new Answer(status, reason));
    }
}
