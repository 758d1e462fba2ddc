package io.github.tsmlcheck.internal.rewrite;

import java.io.IOException;
import java.util.HashMap;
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
final class SourceEditor {
    private final Map<NodeInfo, List<Edit>> editsByElement;
    private final Map<String, String> namespaces;
    private final SourceText source;
    private final AxisIterator elements;
    private final InternalEntities entities;

    SourceEditor(byte[] document, Plan plan) throws IOException {
        editsByElement = plan.edits();
        namespaces = plan.namespaces();
        source = new SourceText(document);
        elements = plan.tree().iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.ELEMENT);
        entities = InternalEntities.of(source.text());
    }

    private SourceEditor(SourceEditor whole, NodeInfo element, Map<NodeInfo, List<Edit>> edits) {
        editsByElement = edits;
        namespaces = whole.namespaces;
        source = whole.source;
        elements = element.iterateAxis(AxisInfo.DESCENDANT_OR_SELF, NodeKindTest.ELEMENT);
        entities = whole.entities;
    }

    /** To be called once. */
    byte[] document() throws IOException {
        return source.encode(editAll(source.text()));
    }

    /** Edits the text of an element that has the structure of one in the tree. */
    String element(String text, NodeInfo model, Map<NodeInfo, List<Edit>> edits) {
        return new SourceEditor(this, model, edits).editAll(text).toString();
    }

    private StringBuilder editAll(String text) {
        StringBuilder edited = edit(text);
        if (elements.next() != null) {
            throw outOfStep();
        }
        return edited;
    }

    /** Edits a document, a part of an element's content, or the text of an entity. */
    private StringBuilder edit(String text) {
        StringBuilder out = new StringBuilder(text.length() + text.length() / 8);
        int at = 0;
        while (at < text.length()) {
            int end = Markup.endOfPiece(text, at);
            String entity = entities.referredTo(text, at, end);
            if (entity != null) {
                // Other references may use the entity too, so a change within it is written out in place.
                String edited = edit(entity).toString();
                out.append(entity.equals(edited) ? text.substring(at, end) : source.encodable(edited));
            } else if (Markup.isStartTag(text, at)) {
                end = editElement(text, at, end, out);
            } else {
                out.append(text, at, end);
            }
            at = end;
        }
        return out;
    }

    /** Writes a start tag, and the rest of the element too if that changes. Returns where the text goes on. */
    private int editElement(String text, int start, int end, StringBuilder out) {
        NodeInfo element = elements.next();
        if (element == null || !isNamed(text, start + 1, element.getDisplayName())) {
            throw outOfStep();
        }
        List<Edit> edits = editsByElement.getOrDefault(element, List.of());
        if (edits.isEmpty() && namespaces.isEmpty()) {
            out.append(text, start, end);
            return end;
        }
        StartTag tag = new StartTag(text.substring(start, end));
        tag.replaceNamespaces(namespaces,
                prefix -> String.valueOf(element.getAllNamespaces().getURIForPrefix(prefix, true)));
        String name = element.getDisplayName();
        Edit ofContent = null;
        for (Edit edit : edits) {
            if (edit instanceof Edit.Attribute attribute) {
                tag.set(attribute.name(), attribute.value());
            } else if (edit instanceof Edit.Name renamed) {
                name = renamed.name();
                tag.rename(name);
            } else {
                ofContent = edit;
            }
        }
        if (ofContent == null && name.equals(element.getDisplayName())) {
            out.append(source.encodable(tag.toString()));
            return end;
        }
        int close = tag.isEmptyElement() ? end : Markup.endOfContent(text, end);
        int next = tag.isEmptyElement() ? end : Markup.endOfPiece(text, close);
        CharSequence content = content(element, text.substring(end, close), ofContent);
        tag.setEmptyElement(content.isEmpty() && (tag.isEmptyElement() || close > end));
        out.append(source.encodable(tag.toString())).append(content);
        if (!tag.isEmptyElement()) {
            out.append("</").append(name)
                    .append(next == close ? ">" : text.substring(close + 2 + element.getDisplayName().length(), next));
        }
        return next;
    }

    private CharSequence content(NodeInfo element, String written, @Nullable Edit edit) {
        if (edit instanceof Edit.Text text) {
            return source.encodable(LeafText.reword(entities.expand(written), text.value()));
        }
        return edit instanceof Edit.Children children ? rearranged(element, written, children) : edit(written);
    }

    private StringBuilder rearranged(NodeInfo parent, String written, Edit.Children edit) {
        String content = withChildrenWrittenOut(written);
        Map<NodeInfo, CharSequence> children = new HashMap<>();
        AxisIterator nodes = parent.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
        String indent = "";
        int lead = 0;
        for (int at = 0; at < content.length();) {
            if (Markup.isStartTag(content, at)) {
                indent = lead == 0 ? content.substring(content.substring(0, at).stripTrailing().length(), at) : indent;
                at = Markup.endOfElement(content, at);
                children.put(nodes.next(), edit(content.substring(lead, at)));
                lead = at;
            } else {
                at = Markup.endOfPiece(content, at);
            }
        }
        StringBuilder out = new StringBuilder(content.length());
        for (Edit.Child child : edit.children()) {
            write(child, children, indent, out.append(child instanceof Edit.NewChild ? indent : ""));
        }
        if (!children.isEmpty()) {
            throw outOfStep();
        }
        return out.append(content, lead, content.length());
    }

    /** Takes each old child out of the map as it is written. */
    private void write(Edit.Child child, Map<NodeInfo, CharSequence> old, String indent, StringBuilder out) {
        if (child instanceof Edit.OldChild kept) {
            out.append(Objects.requireNonNull(old.remove(kept.element())));
        } else if (child instanceof Edit.NewChild made) {
            StartTag tag = new StartTag("<" + made.name() + (made.children().isEmpty() ? "/>" : ">"));
            made.attributes().forEach(attribute -> tag.set(attribute.name(), attribute.value()));
            out.append(tag);
            made.children().forEach(inner -> write(inner, old, indent, out));
            if (!made.children().isEmpty()) {
                out.append(made.children().stream().anyMatch(Edit.OldChild.class::isInstance) ? indent : "")
                        .append("</").append(made.name()).append('>');
            }
        }
    }

    /** A child that lies in an entity can be moved only once the entity is written out. */
    private String withChildrenWrittenOut(String content) {
        StringBuilder out = new StringBuilder(content.length());
        for (int at = 0; at < content.length();) {
            int end = Markup.isStartTag(content, at) ? Markup.endOfElement(content, at)
                    : Markup.endOfPiece(content, at);
            String entity = entities.referredTo(content, at, end);
            if (entity == null) {
                out.append(content, at, end);
            } else {
                out.append(source.encodable(withChildrenWrittenOut(entity)));
            }
            at = end;
        }
        return out.toString();
    }

    /** A character beyond ASCII may be held in another way than the parser's. */
    private static boolean isNamed(String text, int start, String name) {
        return text.startsWith(name, start) || name.chars().anyMatch(c -> c >= 0x80);
    }

    private static IllegalStateException outOfStep() {
        return new IllegalStateException("The text of the document does not match its tree.");
    }
}
