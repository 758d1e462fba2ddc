package io.github.tsmlcheck.internal.rewrite;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A start tag as it is written, whose attributes can be changed without disturbing the others. */
final class StartTag {
    /** Besides the usual white space, XML 1.1 has two more line ends. */
    private static final String SPACE = "\\s\\u0085\\u2028";
    private static final Pattern NAME = Pattern.compile("<[^" + SPACE + "/>]++");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "\\G[" + SPACE + "]++(?<name>[^" + SPACE + "=]++)[" + SPACE + "=]++(?<value>\"[^\"]*+\"|'[^']*+')");
    private static final Pattern WORD = Pattern.compile("[^" + SPACE + "\"']++");

    private final StringBuilder text;

    StartTag(String text) {
        this.text = new StringBuilder(text);
    }

    /** A new attribute comes last, in the quotes of the one before it. Null removes an attribute. */
    void set(String name, @Nullable String value) {
        Matcher tagName = NAME.matcher(text);
        int end = tagName.lookingAt() ? tagName.end() : 0;
        char quote = '"';
        Matcher attribute = ATTRIBUTE.matcher(text).region(end, text.length());
        while (attribute.find()) {
            end = attribute.end();
            quote = text.charAt(end - 1);
            if (attribute.group("name").equals(name)) {
                if (value == null) {
                    text.delete(attribute.start(), end);
                } else {
                    text.replace(attribute.start("value"), end, quoted(value, quote));
                }
                return;
            }
        }
        if (value != null) {
            text.insert(end, " " + name + "=" + quoted(value, quote));
        }
    }

    void rename(String name) {
        Matcher tagName = NAME.matcher(text);
        text.replace(1, tagName.lookingAt() ? tagName.end() : 1, name);
    }

    /**
     * Replaces namespaces where they are declared, and in a schema location.
     *
     * @param declared the namespace of a prefix here, since a declaration may be written with references
     */
    void replaceNamespaces(Map<String, String> right, UnaryOperator<String> declared) {
        Matcher tagName = NAME.matcher(text);
        Matcher attribute = ATTRIBUTE.matcher(text.toString())
                .region(tagName.lookingAt() ? tagName.end() : 0, text.length());
        while (attribute.find()) {
            String name = attribute.group("name");
            if (name.equals("xmlns") || name.startsWith("xmlns:")) {
                String namespace = right.get(declared.apply(name.replaceFirst("xmlns:?", "")));
                if (namespace != null) {
                    set(name, namespace);
                }
            } else if (name.endsWith(":schemaLocation")) {
                String written = attribute.group("value");
                int start = text.indexOf(written);
                text.replace(start, start + written.length(), WORD.matcher(written).replaceAll(
                        word -> Matcher.quoteReplacement(right.getOrDefault(word.group(), word.group()))));
            }
        }
    }

    boolean isEmptyElement() {
        return text.charAt(text.length() - 2) == '/';
    }

    void setEmptyElement(boolean empty) {
        if (empty != isEmptyElement()) {
            text.replace(text.length() - (empty ? 1 : 2), text.length(), empty ? "/>" : ">");
        }
    }

    private static String quoted(String value, char quote) {
        return quote + value.replace("&", "&amp;").replace("<", "&lt;")
                .replace(String.valueOf(quote), quote == '"' ? "&quot;" : "&apos;") + quote;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
