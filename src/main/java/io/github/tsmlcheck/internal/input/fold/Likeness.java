package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.input.fold.Nodes.Tag;
import java.util.Arrays;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.NamespaceUri;

/** Spells out an item as far as a check can tell it from another. No two different items get the same spelling. */
final class Likeness {
    private char[] spelling = new char[256];
    private int length;
    /** The last that was taken, which the next is most likely to equal. */
    private char[] earlier = new char[256];
    private String taken = "";

    static boolean isTyped(Tag tag) {
        return tag.hasAttributes() && tag.attributes().get(NamespaceUri.SCHEMA_INSTANCE, "type") != null;
    }

    void start(Tag tag, Tag parent) {
        add('<', tag.written());
        if (!tag.namespaces().equals(parent.namespaces())) {
            tag.namespaces().forEach(binding -> {
                add('p', binding.getPrefix());
                add('n', binding.getNamespaceUri().toString());
            });
        }
        if (!tag.hasAttributes()) {
            return;
        }
        for (AttributeInfo attribute : tag.attributes()) {
            add(':', attribute.getNodeName().getPrefix());
            add('@', attribute.getNodeName().getLocalPart());
            add('=', attribute.getValue());
        }
    }

    void end() {
        add('>');
    }

    void remark() {
        add('!');
    }

    void text(String text) {
        add('"', text);
    }

    void form(String form) {
        add('~', form);
    }

    void order(Timeline.Order order) {
        add(order.mark);
    }

    int length() {
        return length;
    }

    /** Gives the spelling, and begins another. */
    String take() {
        if (!Arrays.equals(spelling, 0, length, earlier, 0, taken.length())) {
            taken = new String(spelling, 0, length);
            char[] spare = earlier;
            earlier = spelling;
            spelling = spare;
        }
        length = 0;
        return taken;
    }

    private void add(char mark) {
        makeRoom(1);
        spelling[length++] = mark;
    }

    private void add(char kind, String text) {
        makeRoom(2 + text.length());
        spelling[length++] = kind;
        spelling[length++] = (char) text.length();
        text.getChars(0, text.length(), spelling, length);
        length += text.length();
    }

    private void makeRoom(int more) {
        if (length + more > spelling.length) {
            spelling = Arrays.copyOf(spelling, 2 * (length + more));
        }
    }
}
