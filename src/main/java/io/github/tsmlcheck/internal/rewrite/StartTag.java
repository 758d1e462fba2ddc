package io.github.tsmlcheck.internal.rewrite;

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

    private static String quoted(String value, char quote) {
        return quote + value.replace("&", "&amp;").replace("<", "&lt;")
                .replace(String.valueOf(quote), quote == '"' ? "&quot;" : "&apos;") + quote;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
