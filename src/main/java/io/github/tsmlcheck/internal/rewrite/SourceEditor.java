package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.input.Encoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import org.jspecify.annotations.Nullable;

/**
 * Makes edits to the text of a well-formed document, and copies all the rest as it is written. A serializer cannot do
 * that: a tree has no quotes, line ends, CDATA sections or entity references. Start tags and the tree's elements are
 * paired by their order.
 */
public final class SourceEditor {
    private static final int DECLARATION_BYTES = 2048;

    private final AxisIterator elements;
    private final Map<NodeInfo, List<Edit>> edits;
    private final InternalEntities entities;
    private final CharsetEncoder repertoire;

    /**
     * A change to an element, as xslt/repair/edits.xsl defines it.
     *
     * @param attribute its name as written, or null for the element's text
     * @param value null to remove the attribute
     */
    record Edit(@Nullable String attribute, @Nullable String value) {
    }

    private SourceEditor(NodeInfo tree, Map<NodeInfo, List<Edit>> edits, InternalEntities entities,
            CharsetEncoder repertoire) {
        elements = tree.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
        this.edits = edits;
        this.entities = entities;
        this.repertoire = repertoire;
    }

    public static byte[] edit(byte[] source, NodeInfo tree, Map<NodeInfo, List<Edit>> edits) throws IOException {
        Encoding encoding = Encoding.of(Arrays.copyOf(source, Math.min(source.length, DECLARATION_BYTES)));
        if (!encoding.charset().canEncode()) {
            throw new IOException("Java cannot write " + encoding.charset() + "; save the file in UTF-8.");
        }
        String text = encoding.decode(source);
        SourceEditor editor = new SourceEditor(tree, edits, InternalEntities.of(text), encoding.charset().newEncoder());
        StringBuilder edited = editor.edit(text);
        if (editor.elements.next() != null) {
            throw outOfStep();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(edited.length());
        bytes.write(source, 0, encoding.markLength());
        try (Writer writer = new OutputStreamWriter(bytes, encoding.charset().newEncoder())) {
            writer.append(edited);
        }
        return bytes.toByteArray();
    }

    /** Edits a document, or the text of an entity. */
    private StringBuilder edit(String text) {
        StringBuilder out = new StringBuilder(text.length() + text.length() / 8);
        int at = 0;
        while (at < text.length()) {
            int end = Markup.endOfPiece(text, at);
            String entity = entities.referredTo(text, at, end);
            if (entity != null) {
                // Other references may use the entity too, so a change within it is written out in place.
                StringBuilder edited = edit(entity);
                out.append(entity.contentEquals(edited) ? text.substring(at, end) : encodable(edited.toString()));
            } else if (Markup.isStartTag(text, at)) {
                end = editElement(text, at, end, out);
            } else {
                out.append(text, at, end);
            }
            at = end;
        }
        return out;
    }

    /** Writes a start tag, and the content too if that changes. Returns where the text goes on. */
    private int editElement(String text, int start, int end, StringBuilder out) {
        NodeInfo element = elements.next();
        if (element == null || !text.startsWith(element.getDisplayName(), start + 1)) {
            throw outOfStep();
        }
        List<Edit> own = edits.get(element);
        if (own == null) {
            out.append(text, start, end);
            return end;
        }
        StartTag tag = new StartTag(text.substring(start, end));
        String content = "";
        int next = end;
        for (Edit edit : own) {
            if (edit.attribute() != null) {
                tag.set(edit.attribute(), edit.value());
            } else {
                while (!text.startsWith("</", next)) {
                    next = Markup.endOfPiece(text, next);
                }
                content = LeafText.reword(entities.expand(text.substring(end, next)),
                        Objects.requireNonNull(edit.value()));
            }
        }
        out.append(encodable(tag + content));
        return next;
    }

    private String encodable(String markup) {
        if (repertoire.canEncode(markup)) {
            return markup;
        }
        StringBuilder escaped = new StringBuilder();
        markup.codePoints().mapToObj(Character::toString)
                .forEach(c -> escaped.append(repertoire.canEncode(c) ? c : "&#" + c.codePointAt(0) + ";"));
        return escaped.toString();
    }

    private static IllegalStateException outOfStep() {
        return new IllegalStateException("The text of the document does not match its tree.");
    }
}
