package io.github.tsmlcheck.internal.links;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The proxy for a URL: that of Java's own settings, or else that of the environment, read as curl reads it. */
final class Proxies extends ProxySelector {
    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Throws IllegalArgumentException, with a message for the user, if a variable names no HTTP proxy. */
    @Override
    public List<Proxy> select(URI url) {
        return List.of(ofEnvironment(url).map(proxy -> new Proxy(Proxy.Type.HTTP,
                new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())))
                .orElseGet(() -> ofJava(url)));
    }

    @Override
    public void connectFailed(URI url, SocketAddress proxy, IOException failure) {
        // The request fails too, and that is reported.
    }

    boolean isProxied(URI url) {
        return select(url).get(0).type() == Proxy.Type.HTTP;
    }

    /** The value of Proxy-Authorization, if the proxy's URL has a user. */
    Optional<String> authorization(URI url) {
        return ofEnvironment(url).map(URI::getRawUserInfo).map(user -> "Basic " + Base64.getEncoder().encodeToString(
                URLDecoder.decode(user.replace("+", "%2B") + (user.contains(":") ? "" : ":"), StandardCharsets.UTF_8)
                        .getBytes(StandardCharsets.UTF_8)));
    }

    private static Proxy ofJava(URI url) {
        ProxySelector java = getDefault();
        return java == null ? Proxy.NO_PROXY : java.select(url).get(0);
    }

    /** HTTP_PROXY in capitals is not read: a web server sets it from a header of the request. */
    private Optional<URI> ofEnvironment(URI url) {
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        if (System.getProperty(scheme + ".proxyHost") != null || ofJava(url).type() == Proxy.Type.HTTP
                || isExempt(url)) {
            return Optional.empty();
        }
        return (scheme.equals("https") ? firstSet("https_proxy", "HTTPS_PROXY") : firstSet("http_proxy"))
                .map(this::proxyIn);
    }

    private Optional<String> firstSet(String... variables) {
        return Stream.of(variables).filter(name -> !environment.getOrDefault(name, "").isBlank()).findFirst();
    }

    /** The message leaves the value out, since it may hold a password. */
    private URI proxyIn(String variable) {
        String value = environment.getOrDefault(variable, "").strip();
        String problem = variable + " is not of the form http://host:port";
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (!"http".equalsIgnoreCase(proxy.getScheme()) || proxy.getHost() == null) {
                throw new IllegalArgumentException(problem);
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(problem);
        }
    }

    private boolean isExempt(URI url) {
        String host = bare(url.getHost());
        int port = url.getPort() >= 0 ? url.getPort() : "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
        String list = firstSet("no_proxy", "NO_PROXY").map(environment::get).orElse("");
        return Stream.of(list.split("[,\\s]+")).filter(entry -> !entry.isEmpty()).map(Proxies::bare)
                .anyMatch(entry -> entry.equals("*") || Addresses.isInBlock(host, entry)
                        || Stream.of(host, host + ":" + port)
                                .anyMatch(name -> name.equals(entry) || name.endsWith("." + entry)));
    }

    private static String bare(String host) {
        return host.toLowerCase(Locale.ROOT).replaceAll("^\\*?\\.|\\.$|[\\[\\]]", "");
    }
}
