package io.github.tsmlcheck.internal.findings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The namespaces that the rules cover, as the build lists them from {@code schematron/namespaces.xml}. */
public final class Standards {
    private static final Map<String, Standard> BY_NAMESPACE = read();

    /** The name is spelt as {@code waterml/2.0} is. The requirements are those of itself or of one that it follows. */
    public record Standard(String usualPrefix, String name, String requirements) {
    }

    private Standards() {
    }

    public static Set<String> namespaces() {
        return BY_NAMESPACE.keySet();
    }

    public static Optional<Standard> of(String namespace) {
        return Optional.ofNullable(BY_NAMESPACE.get(namespace));
    }

    private static Map<String, Standard> read() {
        try (InputStream in = Objects.requireNonNull(
                Standards.class.getResourceAsStream("/io/github/tsmlcheck/rules/standards.txt"))) {
            Map<String, Standard> standards = new HashMap<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                String[] words = line.split(" ", -1);
                standards.put(words[0], new Standard(words[1], words[2], words[3]));
            }
            return Map.copyOf(standards);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
