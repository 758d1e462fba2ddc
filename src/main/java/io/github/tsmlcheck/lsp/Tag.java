package io.github.tsmlcheck.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A start tag as it is written, or as far as it is.
 *
 * @param namespaces those in scope, by prefix; the default has the empty one
 */
record Tag(Span span, String name, List<Attribute> attributes, Map<String, String> namespaces, @Nullable Tag parent) {
    static final String XLINK = "http://www.w3.org/1999/xlink";

    /**
     * An attribute, with the white space before it.
     *
     * @param value what lies between the quotes
     * @param closed false if the second quote is yet to be typed, so that the value has run on into other markup
     */
    record Attribute(Span span, String name, Span value, boolean closed) {
        /** The prefix that it declares, if it is a declaration. */
        Optional<String> declares() {
            return name.equals("xmlns") ? Optional.of("")
                    : Optional.of(localOf(name)).filter(prefix -> name.startsWith("xmlns:"));
        }
    }

    static String prefixOf(String name) {
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    static String localOf(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    String localName() {
        return localOf(name);
    }

    /** Empty if it has none, or its prefix is not declared. */
    String namespace() {
        return namespaces.getOrDefault(prefixOf(name), "");
    }

    boolean isNamed(Attribute attribute, String namespace, String localName) {
        String prefix = prefixOf(attribute.name());
        return localOf(attribute.name()).equals(localName)
                && (prefix.isEmpty() ? namespace.isEmpty() : namespace.equals(namespaces.get(prefix)));
    }

    Optional<Attribute> attribute(String namespace, String localName) {
        return attributes.stream().filter(attribute -> isNamed(attribute, namespace, localName)).findFirst();
    }

    /** Where one more attribute would go. */
    Span afterAttributes() {
        return Span.at(attributes.isEmpty() ? span.start() + 1 + name.length()
                : attributes.get(attributes.size() - 1).span().end());
    }
}
