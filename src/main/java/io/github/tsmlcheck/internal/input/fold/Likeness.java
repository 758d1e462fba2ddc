package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.input.fold.Nodes.Tag;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.NamespaceUri;

/** Spells out an item as far as a check can tell it from another. No two different items get the same spelling. */
final class Likeness {
    private final StringBuilder spelling = new StringBuilder();

    static boolean isTyped(Tag tag) {
        return tag.attributes().get(NamespaceUri.SCHEMA_INSTANCE, "type") != null;
    }

    void start(Tag tag, Tag parent) {
        add('<', tag.written());
        if (!tag.namespaces().equals(parent.namespaces())) {
            tag.namespaces().forEach(binding -> {
                add('p', binding.getPrefix());
                add('n', binding.getNamespaceUri().toString());
            });
        }
        for (AttributeInfo attribute : tag.attributes()) {
            add(':', attribute.getNodeName().getPrefix());
            add('@', attribute.getNodeName().getLocalPart());
            add('=', attribute.getValue());
        }
    }

    void end() {
        spelling.append('>');
    }

    void remark() {
        spelling.append('!');
    }

    void text(String text) {
        add('"', text);
    }

    void form(String form) {
        add('~', form);
    }

    void order(Timeline.Order order) {
        add('^', order.name());
    }

    int length() {
        return spelling.length();
    }

    /** Gives the spelling, and begins another. */
    String take() {
        String taken = spelling.toString();
        spelling.setLength(0);
        return taken;
    }

    private void add(char kind, String text) {
        spelling.append(kind).append((char) text.length()).append(text);
    }
}
