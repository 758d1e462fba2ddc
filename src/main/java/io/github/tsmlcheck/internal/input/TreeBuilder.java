package io.github.tsmlcheck.internal.input;

import io.github.tsmlcheck.internal.input.fold.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.EmptyAttributeMap;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.BuiltInAtomicType;
import org.xml.sax.Attributes;

/**
 * Makes the nodes of one document from what the parser reports. It stands in for Saxon's own SAX handler, which keeps
 * the indentation (half of all nodes) and gathers a whole time list in one growing array.
 */
final class TreeBuilder {
    private static final int CHUNK = 1 << 15;
    private static final int RECENT_VALUES = 256;

    private final Nodes nodes;
    private final NodeNames names = new NodeNames();
    private final boolean keepsLayout;
    /** By depth, with the document at 0. Entries are reused. */
    private final List<Open> open = new ArrayList<>(List.of(new Open()));
    /** Attribute values by hash, so that a link that is repeated on every point is stored once. */
    private final String[] recentValues = new String[RECENT_VALUES];
    private Open current = open.get(0);
    private int depth;
    private NamespaceMap namespaces = NamespaceMap.emptyMap();
    private char[] pending = new char[256];
    private int pendingLength;

    /** An element whose end tag is still to come. */
    private static final class Open {
        private String name = "";
        private NamespaceMap namespaces = NamespaceMap.emptyMap();
        private boolean hasElements;
        private boolean hasText;
    }

    TreeBuilder(Nodes nodes, boolean keepsLayout) {
        this.nodes = nodes;
        this.keepsLayout = keepsLayout;
    }

    /** Declares a namespace for the next element. */
    void declare(String prefix, String namespace) throws UnreadableDocumentException {
        namespaces = namespaces.bind(prefix, names.declare(prefix, namespace));
    }

    void startElement(String namespace, String localName, String written, Attributes attributes, Location place)
            throws UnreadableDocumentException, XPathException {
        if (depth == InputLimit.DEPTH.most()) {
            throw InputLimit.DEPTH.exceeded();
        }
        current.hasElements = true;
        flushText();
        nodes.start(new Nodes.Tag(written, names.of(namespace, localName, written), convert(attributes), namespaces,
                place));
        if (++depth == open.size()) {
            open.add(new Open());
        }
        current = open.get(depth);
        current.name = written;
        current.namespaces = namespaces;
        current.hasElements = false;
        current.hasText = false;
    }

    void endElement() throws XPathException {
        flushText();
        nodes.end();
        current = open.get(--depth);
        namespaces = current.namespaces;
    }

    void text(char[] chars, int start, int length) throws XPathException {
        // Saxon joins adjacent text, so a long value can go in pieces, cut between characters.
        if (pendingLength > CHUNK && !Character.isHighSurrogate(pending[pendingLength - 1])) {
            current.hasText = true;
            flushText();
        }
        if (pendingLength + length > pending.length) {
            pending = Arrays.copyOf(pending, 2 * (pendingLength + length));
        }
        System.arraycopy(chars, start, pending, pendingLength, length);
        pendingLength += length;
    }

    void comment(String text, Location place) throws XPathException {
        flushText();
        nodes.remark(new Nodes.Remark(null, text, place));
    }

    void processingInstruction(String target, String data, Location place)
            throws UnreadableDocumentException, XPathException {
        flushText();
        names.of("", target, target);
        nodes.remark(new Nodes.Remark(target, data, place));
    }

    /** The innermost open element's name as written; empty outside the root. */
    String openElement() {
        return current.name;
    }

    boolean rootStarted() {
        return open.get(0).hasElements;
    }

    boolean rootEnded() {
        return rootStarted() && depth == 0;
    }

    /** Whether this is a web page that happens to be well-formed, and holds no data. */
    boolean isWebPage() {
        return rootStarted() && open.get(1).name.equalsIgnoreCase("html") && !names.usesOgcNamespace();
    }

    private void flushText() throws XPathException {
        if (pendingLength == 0) {
            return;
        }
        current.hasText = current.hasText || !isPendingBlank();
        if (current.hasText || !current.hasElements || keepsLayout) {
            nodes.text(pending, pendingLength);
        }
        pendingLength = 0;
    }

    private boolean isPendingBlank() {
        for (int i = 0; i < pendingLength; i++) {
            char c = pending[i];
            if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
                return false;
            }
        }
        return true;
    }

    private AttributeMap convert(Attributes attributes) throws UnreadableDocumentException {
        int count = attributes.getLength();
        if (count == 0) {
            return EmptyAttributeMap.getInstance();
        }
        List<AttributeInfo> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(new AttributeInfo(
                    names.of(attributes.getURI(i), attributes.getLocalName(i), attributes.getQName(i)),
                    BuiltInAtomicType.UNTYPED_ATOMIC, shared(attributes.getValue(i)), Loc.NONE, ReceiverOption.NONE));
        }
        return SequenceTool.attributeMapFromList(list);
    }

    private String shared(String value) {
        int slot = value.hashCode() & (RECENT_VALUES - 1);
        if (!value.equals(recentValues[slot])) {
            recentValues[slot] = value;
        }
        return recentValues[slot];
    }
}
