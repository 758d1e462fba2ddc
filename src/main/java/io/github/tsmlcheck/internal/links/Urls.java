package io.github.tsmlcheck.internal.links;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Makes the URL of a request from a link or a redirect, by RFC 3986. {@link URI} keeps to RFC 2396. */
final class Urls {
    private Urls() {
    }

    static String withoutFragment(String url) {
        int hash = url.indexOf('#');
        return hash < 0 ? url : url.substring(0, hash);
    }

    /** An xlink:href may hold characters, such as spaces, that have to be escaped for a request. */
    static URI ofLink(String href) throws URISyntaxException {
        URI url = escaped(withoutFragment(href).getBytes(StandardCharsets.UTF_8));
        return resolve(url, url);
    }

    /** The client gives each byte of a header as a character, and a server may write UTF-8 there. */
    static URI ofLocation(URI from, String header) throws URISyntaxException {
        return resolve(from, escaped(withoutFragment(header).getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static URI escaped(byte[] reference) throws URISyntaxException {
        StringBuilder text = new StringBuilder();
        for (byte b : reference) {
            boolean plain = b > ' ' && b < 0x7f && "\"<>\\^`{|}".indexOf(b) < 0;
            text.append(plain ? String.valueOf((char) b) : "%%%02X".formatted(b));
        }
        return new URI(text.toString());
    }

    /** Section 5.2.2. */
    private static URI resolve(URI base, URI reference) throws URISyntaxException {
        if (reference.getScheme() != null && reference.getRawAuthority() == null) {
            return reference;
        }
        String authority = reference.getRawAuthority();
        String path = reference.getRawPath();
        String query = reference.getRawQuery();
        if (authority == null) {
            authority = base.getRawAuthority();
            if (path.isEmpty()) {
                path = base.getRawPath();
                query = query == null ? base.getRawQuery() : query;
            } else if (!path.startsWith("/")) {
                path = base.getRawPath().replaceFirst("/?[^/]*$", "/") + path;
            }
        }
        return new URI(Objects.requireNonNullElse(reference.getScheme(), base.getScheme()) + "://" + authority
                + withoutDotSegments(path) + (query == null ? "" : "?" + query));
    }

    /** Section 5.2.4, for a path that is empty or starts with a slash. */
    private static String withoutDotSegments(String path) {
        Deque<String> kept = new ArrayDeque<>();
        String[] segments = path.split("/", -1);
        for (int i = 1; i < segments.length; i++) {
            if (segments[i].equals("..")) {
                kept.pollLast();
            }
            if (!segments[i].equals(".") && !segments[i].equals("..")) {
                kept.add(segments[i]);
            } else if (i == segments.length - 1) {
                kept.add("");
            }
        }
        return "/" + String.join("/", kept);
    }
}
