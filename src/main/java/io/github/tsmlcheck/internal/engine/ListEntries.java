package io.github.tsmlcheck.internal.engine;

import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.str.StringView;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.tree.tiny.TinyTree;
import net.sf.saxon.type.Type;
import net.sf.saxon.value.StringValue;
import net.sf.saxon.value.Whitespace;
import org.jspecify.annotations.Nullable;

/**
 * The words of an element's text, read in place. Asking Saxon for the text of a long list copies all of it, into a form
 * that is slow to split.
 */
public final class ListEntries implements SequenceIterator {
    /** The size of the segments in which Saxon stores text. It is quickest to read one at a time. */
    private static final int SEGMENT = 1 << 16;

    private final TinyTree tree;
    private final int list;
    private int node;
    /** What is left of the node's text, as offsets in the text of the whole tree. */
    private int unread;
    private int end;
    private char[] piece = {};
    private int at;

    private ListEntries(TinyNodeImpl element) {
        tree = element.getTree();
        list = element.getNodeNumber();
        node = list;
        enterNode();
    }

    /** The same strings as XPath's {@code tokenize} gives. */
    public static SequenceIterator of(NodeInfo element) {
        return element instanceof TinyNodeImpl tiny ? new ListEntries(tiny)
                : new Whitespace.Tokenizer(element.getUnicodeStringValue());
    }

    @Override
    public @Nullable StringValue next() {
        String entry = "";
        do {
            char[] text = piece;
            int start = at;
            while (entry.isEmpty() && start < text.length && Whitespace.isWhite(text[start])) {
                start++;
            }
            int stop = start;
            while (stop < text.length && !Whitespace.isWhite(text[stop])) {
                stop++;
            }
            entry = entry.concat(new String(text, start, stop - start));
            at = stop;
        } while (at == piece.length && nextPiece());
        return entry.isEmpty() ? null : new StringValue(StringView.of(entry));
    }

    private boolean nextPiece() {
        while (unread == end) {
            short[] depths = tree.getNodeDepthArray();
            if (node + 1 == tree.getNumberOfNodes() || depths[node + 1] <= depths[list]) {
                return false;
            }
            node++;
            if (tree.getNodeKindArray()[node] == Type.WHITESPACE_TEXT) {
                return begin(" ");
            }
            enterNode();
        }
        int start = unread;
        unread += Math.min(end - start, SEGMENT - start % SEGMENT);
        return begin(tree.getCharacterBuffer().substring(start, unread).toString());
    }

    private void enterNode() {
        byte kind = tree.getNodeKindArray()[node];
        if (kind == Type.TEXT || kind == Type.TEXTUAL_ELEMENT) {
            unread = tree.getAlphaArray()[node];
            end = unread + tree.getBetaArray()[node];
        }
    }

    private boolean begin(String next) {
        piece = next.toCharArray();
        at = 0;
        return true;
    }
}
