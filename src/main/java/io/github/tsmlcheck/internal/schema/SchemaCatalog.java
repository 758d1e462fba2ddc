package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.schema.CatalogFile.Entry;
import io.github.tsmlcheck.internal.schema.CatalogFile.Match;
import io.github.tsmlcheck.internal.schema.CatalogFile.Space;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.SAXException;

/**
 * A user's catalog, by OASIS XML Catalogs 1.1, which leads to local files alone. Thread-safe. The JDK's resolver cannot
 * read a relative xml:base or a foreign element, and XML Resolver 5 never returns from a circle of catalogs.
 */
public final class SchemaCatalog {
    private static final String PUBLIC_URN = "urn:publicid:";

    private final URI first;
    private final Map<URI, CatalogFile> files = new HashMap<>();

    private record Hit(Match match, String location) {
        /** A pattern for addresses also fits a namespace that starts or ends like them, and then leads nowhere. */
        boolean isForNamespace() {
            try {
                return match == Match.WHOLE
                        || (isLocal(URI.create(location)) && Files.isRegularFile(Path.of(URI.create(location))));
            } catch (IllegalArgumentException e) {
                return false;
            }
        }
    }

    /** Throws IllegalArgumentException, with a message for the user, if the catalog cannot be used. */
    public SchemaCatalog(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        first = absolute.toUri();
        try {
            add(first, CatalogFile.read(absolute));
        } catch (IOException | SAXException | ParserConfigurationException | IllegalArgumentException e) {
            throw new IllegalArgumentException("The catalog " + file + " cannot be used: " + e.getMessage(), e);
        }
    }

    /** Where the catalog sends the name of a namespace. Some catalogs give it in an entry for system identifiers. */
    Optional<String> ofNamespace(String namespace) {
        return find(Space.URI, namespace).filter(Hit::isForNamespace)
                .or(() -> find(Space.SYSTEM, namespace).filter(Hit::isForNamespace)).map(Hit::location);
    }

    /** Where the catalog sends the address of a schema, which tools take for a system identifier or for a URI. */
    Optional<String> ofAddress(String address) {
        return find(Space.SYSTEM, address).or(() -> find(Space.URI, address)).map(Hit::location);
    }

    /** Java would fetch a file: URL that names a host. */
    static boolean isLocal(URI location) {
        return "file".equalsIgnoreCase(location.getScheme()) && location.getRawAuthority() == null
                && location.getPath() != null && !location.getPath().startsWith("//");
    }

    private void add(URI location, CatalogFile file) throws IOException, ParserConfigurationException {
        files.put(location, file);
        for (Entry entry : file.entries()) {
            if (entry.leadsToCatalog() && !files.containsKey(entry.target())) {
                add(entry.target(), chained(entry.target()));
            }
        }
    }

    /** One that is absent or broken counts as empty (section 8). */
    private static CatalogFile chained(URI location) throws IOException, ParserConfigurationException {
        if (!isLocal(location)) {
            throw new IOException(location + " is not a local file, and nothing is fetched.");
        }
        try {
            return CatalogFile.read(Path.of(location).normalize());
        } catch (IOException | SAXException | IllegalArgumentException e) {
            return new CatalogFile(List.of());
        }
    }

    private Optional<Hit> find(Space space, String identifier) {
        return identifier.startsWith(PUBLIC_URN)
                ? search(Space.PUBLIC, CatalogFile.normalized(Space.PUBLIC, unwrapped(identifier)))
                : search(space, CatalogFile.normalized(space, identifier));
    }

    /** Sections 7.1.2 and 7.2.2. A file that is met again is passed over, which ends a circle. */
    private Optional<Hit> search(Space space, String identifier) {
        Deque<URI> waiting = new ArrayDeque<>(List.of(first));
        Set<URI> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            URI location = waiting.pop();
            CatalogFile file = files.get(location);
            List<Entry> matches = file != null && seen.add(location) ? file.matching(space, identifier) : List.of();
            if (matches.isEmpty()) {
                continue;
            }
            Entry best = matches.get(0);
            if (!best.leadsToCatalog()) {
                String rest = best.match() == Match.REWRITE ? identifier.substring(best.key().length()) : "";
                return Optional.of(new Hit(best.match(), best.target() + rest));
            }
            if (best.match() == Match.DELEGATE) {
                waiting.clear();
            }
            for (int i = matches.size() - 1; i >= 0; i--) {
                if (matches.get(i).match() == best.match()) {
                    waiting.push(matches.get(i).target());
                }
            }
        }
        return Optional.empty();
    }

    /** Section 6.4. */
    private static String unwrapped(String urn) {
        String identifier = urn.substring(PUBLIC_URN.length()).replace(":", "//").replace(";", "::");
        return URLDecoder.decode(identifier.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
