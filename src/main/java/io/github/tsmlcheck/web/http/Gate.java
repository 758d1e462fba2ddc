package io.github.tsmlcheck.web.http;

import io.github.tsmlcheck.internal.findings.Phrases;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Keeps out the pages of other sites that a user's browser has open. They give themselves away by their Origin, or,
 * if they have pointed their own name at this machine, by their Host.
 */
public final class Gate {
    private static final String NAME = "(\\[[0-9a-f:.]+\\]|[a-z0-9._-]+)";
    private static final Pattern HOST = Pattern.compile(NAME + "(?::[0-9]*)?");
    private static final Pattern ORIGIN = Pattern.compile("https?://(" + HOST + ")");
    /** A health probe asks by number, and no site can point a number anywhere. */
    private static final Pattern NUMBER = Pattern.compile("localhost|[0-9.]+|\\[.*");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1\\]");

    private final String ownName;
    private final Set<String> publicNames;
    private final Pattern local;
    private final boolean checksHost;

    /** Throws IllegalArgumentException, with a message for the user, if a public name is not a name. */
    public Gate(String ownName, boolean onLoopback, Collection<String> publicNames) {
        this.ownName = lower(ownName);
        this.publicNames = publicNames.stream().map(Gate::lower).collect(Collectors.toUnmodifiableSet());
        local = onLoopback ? LOOPBACK : NUMBER;
        checksHost = onLoopback || !publicNames.isEmpty();
        for (String name : this.publicNames) {
            if (!name.matches(NAME)) {
                throw new IllegalArgumentException("--public-host takes a name such as check.example.org, without a"
                        + " scheme or port, not " + Phrases.quote(name) + ".");
            }
        }
    }

    void admit(@Nullable String host, @Nullable String origin) {
        if (checksHost && host != null && !isOurs(lower(host))) {
            throw refusal("This server does not answer to the name " + Phrases.quote(host));
        }
        if (origin != null) {
            Matcher site = ORIGIN.matcher(lower(origin));
            if (!site.matches() || !(site.group(1).equalsIgnoreCase(host) || publicNames.contains(site.group(2)))) {
                throw refusal("This server takes no requests from pages of " + Phrases.quote(origin));
            }
        }
    }

    private boolean isOurs(String host) {
        Matcher parts = HOST.matcher(host);
        return parts.matches() && (local.matcher(parts.group(1)).matches() || parts.group(1).equals(ownName)
                || publicNames.contains(parts.group(1)));
    }

    private static Problem refusal(String what) {
        return new Problem(HttpStatus.FORBIDDEN_403, what + "; if that is its proxy, start it with --public-host.");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
