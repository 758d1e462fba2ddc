package io.github.tsmlcheck.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the start tags in any text. A parser will not do: while someone types, a document is seldom well-formed. */
final class Tags {
    /** Besides the usual white space, XML 1.1 has two more line ends. */
    private static final String SPACE = "\\s\\u0085\\u2028";
    private static final String NAME = "[^" + SPACE + "<>/=\"']++";
    private static final Pattern START = Pattern.compile("<(" + NAME + ")");
    private static final Pattern ATTRIBUTE = Pattern.compile("[" + SPACE + "]++(?<name>" + NAME + ")[" + SPACE + "]*+=["
            + SPACE + "]*+(?<quote>[\"'])(?<value>(?<=\")[^\"<]*+|(?<=')[^'<]*+)(?<close>\\k<quote>)?");
    private static final Pattern REST = Pattern.compile("[^<>]*+>?");
    private static final Pattern REFERENCE = Pattern.compile("&(#[0-9]{1,6}|#x[0-9A-Fa-f]{1,5}|[a-z]{2,4});");
    private static final Map<String, String> PREDEFINED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final String text;
    private final Matcher start;
    private final Matcher attribute;
    private final Matcher rest;
    private int at;
    private @Nullable Tag open;

    private Tags(String text) {
        this.text = text;
        start = START.matcher(text);
        attribute = ATTRIBUTE.matcher(text);
        rest = REST.matcher(text);
    }

    /** In order, and read only as far as they are asked for. */
    static Stream<Tag> in(String text) {
        Tags tags = new Tags(text);
        return Stream.iterate(tags.next(), Objects::nonNull, last -> tags.next());
    }

    /** What a written value stands for. A document's own entities stay as they are. */
    static String unescaped(String written) {
        return REFERENCE.matcher(written).replaceAll(reference -> {
            String name = reference.group(1);
            return Matcher.quoteReplacement(name.startsWith("#x")
                    ? Character.toString(Integer.parseInt(name.substring(2), 16))
                    : name.startsWith("#") ? Character.toString(Integer.parseInt(name.substring(1)))
                    : PREDEFINED.getOrDefault(name, reference.group()));
        });
    }

    /** Fit to stand in text, and between quotes of the given kind. */
    static String escaped(String value, char quote) {
        return value.replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;")
                .replace(String.valueOf(quote), quote == '"' ? "&quot;" : "&apos;");
    }

    private @Nullable Tag next() {
        for (int found = text.indexOf('<', at); found >= 0; found = text.indexOf('<', at)) {
            at = found + 1;
            if (text.startsWith("!--", at)) {
                skipPast("-->", at + "!--".length());
            } else if (text.startsWith("![CDATA[", at)) {
                skipPast("]]>", at);
            } else if (text.startsWith("?", at)) {
                skipPast("?>", at);
            } else if (text.startsWith("!", at)) {
                skipDeclaration();
            } else if (text.startsWith("/", at)) {
                // A stray end tag must not take the root's namespaces out of scope.
                open = open == null || open.parent() == null ? open : open.parent();
            } else if (start.region(found, text.length()).lookingAt()) {
                return tag();
            }
        }
        return null;
    }

    private Tag tag() {
        List<Tag.Attribute> attributes = new ArrayList<>();
        for (at = start.end(); attribute.region(at, text.length()).lookingAt(); at = attribute.end()) {
            Span value = new Span(attribute.start("value"), attribute.end("value"));
            // In a="x b="y", the quote that seems to close the first value opens the second.
            boolean closed = attribute.start("close") >= 0 && (text.charAt(value.end() - 1) != '='
                    || value.of(text).chars().noneMatch(Character::isWhitespace));
            attributes.add(new Tag.Attribute(new Span(at, attribute.end()), attribute.group("name"), value, closed));
        }
        at = rest.region(at, text.length()).lookingAt() ? rest.end() : at;
        Tag tag = new Tag(new Span(start.start(), at), start.group(1), attributes, inScope(attributes), open);
        open = text.startsWith("/>", at - 2) ? open : tag;
        return tag;
    }

    private Map<String, String> inScope(List<Tag.Attribute> attributes) {
        Map<String, String> inherited = open == null ? Map.of() : open.namespaces();
        if (attributes.stream().allMatch(written -> written.declares().isEmpty())) {
            return inherited;
        }
        Map<String, String> all = new HashMap<>(inherited);
        attributes.forEach(written -> written.declares()
                .ifPresent(prefix -> all.put(prefix, unescaped(written.value().of(text)))));
        return all;
    }

    /** A DOCTYPE ends where its internal subset begins, whose declarations are then skipped one by one. */
    private void skipDeclaration() {
        while (at < text.length() && "<>[".indexOf(text.charAt(at)) < 0) {
            char c = text.charAt(at++);
            if (c == '"' || c == '\'') {
                skipPast(String.valueOf(c), at);
            }
        }
    }

    private void skipPast(String mark, int from) {
        int found = text.indexOf(mark, from);
        at = found < 0 ? text.length() : found + mark.length();
    }
}
