package io.github.tsmlcheck.internal.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.tree.tiny.TinyTree;
import net.sf.saxon.type.Type;
import net.sf.saxon.value.Whitespace;
import org.jspecify.annotations.Nullable;

/**
 * Edits the points that a tree lacks as their stand-ins are edited. One point goes through the editor with holes in
 * place of its time and its value, and serves for all that are written in the same way around those.
 */
final class Stencils {
    /** The characters that mark the holes start here. No XML document has them as they are. */
    private static final char FIRST_HOLE = 1;
    private static final List<String> HOLES = List.of("time", "value");

    private final byte[] source;
    private final Charset charset;
    private final Plan plan;
    private final SourceEditor editor;
    private final Conversion.Memory conversions = new Conversion.Memory();
    private final Map<Integer, Stencil> byStandIn = new HashMap<>();
    /** Of the point in hand, with a character for each byte. */
    private final String[] words = new String[HOLES.size()];
    private byte[] edited = new byte[0];
    private int length;

    /** Bytes, and then a hole unless they are the last. */
    private static final class Part {
        private final byte[] bytes;
        private final int hole;
        /** How many of the bytes come before the first tag. */
        private final int lead;

        Part(byte[] bytes, int hole) {
            this.bytes = bytes;
            this.hole = hole;
            lead = new String(bytes, ISO_8859_1).indexOf('<');
        }
    }

    /** A point that has no edits has no parts either. */
    private record Stencil(List<Part> before, List<Part> after, List<UnaryOperator<String>> fillers) {
    }

    Stencils(byte[] source, Charset charset, Plan plan, SourceEditor editor) {
        this.source = source;
        this.charset = charset;
        this.plan = plan;
        this.editor = editor;
    }

    /** Takes a point as a range of the source, and its stand-in's number in the tree. */
    void edit(int start, int end, int standIn, Patched result) {
        Stencil stencil = byStandIn.get(standIn);
        if (stencil == null || !(stencil.before.isEmpty() || fits(stencil.before, start, end))) {
            stencil = stencil(new String(source, start, end - start, charset),
                    ((TinyTree) plan.tree().getTreeInfo()).getNode(standIn));
            byStandIn.put(standIn, stencil);
            if (!(stencil.before.isEmpty() || fits(stencil.before, start, end))) {
                throw new NeedsEveryPointException();
            }
        }
        if (stencil.before.isEmpty()) {
            result.copy(start, end);
            return;
        }
        length = 0;
        for (Part part : stencil.after) {
            append(part.bytes);
            if (part.hole >= 0) {
                append(stencil.fillers.get(part.hole).apply(words[part.hole]).getBytes(ISO_8859_1));
            }
        }
        result.replace(start, end, edited, length);
    }

    private Stencil stencil(String point, NodeInfo standIn) {
        Map<NodeInfo, List<Edit>> edits = new HashMap<>();
        Map<NodeInfo, List<Edit>> holes = new HashMap<>();
        List<UnaryOperator<String>> fillers = Arrays.asList(word -> word, word -> word);
        boolean changes = false;
        for (XdmNode node : new XdmNode(standIn).select(Steps.descendantOrSelf("*")).asListOfNodes()) {
            NodeInfo element = node.getUnderlyingNode();
            List<Edit> own = new ArrayList<>(plan.edits().getOrDefault(element, List.of()));
            changes |= !own.isEmpty() || plan.conversions().containsKey(element);
            int hole = holeFor(element, standIn);
            UnaryOperator<String> filler = hole < 0 ? null : fillerFor(element, own);
            if (filler != null) {
                Edit mark = new Edit.Text(String.valueOf((char) (FIRST_HOLE + hole)));
                fillers.set(hole, filler);
                holes.put(element, List.of(mark));
                own.add(mark);
            }
            edits.put(element, own);
        }
        return !changes ? new Stencil(List.of(), List.of(), fillers) : new Stencil(
                parts(editor.element(point, standIn, holes)), parts(editor.element(point, standIn, edits)), fillers);
    }

    /** Negative unless the element is the first time or value of a pair in the point, and holds only words. */
    private static int holeFor(NodeInfo element, NodeInfo point) {
        int hole = HOLES.indexOf(element.getLocalPart());
        if (hole < 0 || !point.equals(element.getParent().getParent())) {
            return -1;
        }
        XdmNode first = new XdmNode(point).select(Steps.path("*", element.getLocalPart())).firstItem();
        for (NodeInfo child : element.children()) {
            if (child.getNodeKind() != Type.TEXT) {
                return -1;
            }
        }
        return first.getUnderlyingNode().equals(element) && !element.getStringValue().isBlank() ? hole : -1;
    }

    /** Null for a value that gets a new text of its own, such as a gap. The points that it stands for have its text. */
    private @Nullable UnaryOperator<String> fillerFor(NodeInfo element, List<Edit> edits) {
        String old = Whitespace.collapseWhitespace(element.getStringValue());
        String text = edits.stream().filter(Edit.Text.class::isInstance).map(edit -> ((Edit.Text) edit).value())
                .reduce(old, (earlier, later) -> later);
        Conversion conversion = plan.conversions().get(element);
        if (conversion != null) {
            UnaryOperator<String> convert = conversions.of(conversion);
            return word -> word.equals(old) ? text : convert.apply(word);
        }
        if (text.equals(old)) {
            return word -> word;
        }
        return element.getLocalPart().equals("time") ? mending(old, text) : null;
    }

    /** Mending keeps the digits of a date and a clock time in their order, and like times differ only in those. */
    private static UnaryOperator<String> mending(String old, String mended) {
        int[] places = new int[old.length()];
        Arrays.fill(places, -1);
        for (int from = nextDigit(old, 0), to = nextDigit(mended, 0);
                from < old.length() && to < mended.length() && old.charAt(from) == mended.charAt(to);
                from = nextDigit(old, from + 1), to = nextDigit(mended, to + 1)) {
            places[from] = to;
        }
        return time -> {
            char[] result = mended.toCharArray();
            for (int i = 0; i < Math.max(time.length(), old.length()); i++) {
                if (time.length() != old.length() || (places[i] < 0 && time.charAt(i) != old.charAt(i))) {
                    throw new NeedsEveryPointException();
                }
                if (places[i] >= 0) {
                    result[places[i]] = time.charAt(i);
                }
            }
            return new String(result);
        };
    }

    private static int nextDigit(String text, int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
            at++;
        }
        return at;
    }

    private List<Part> parts(String point) {
        List<Part> parts = new ArrayList<>();
        int from = 0;
        for (int at = 0; at < point.length(); at++) {
            int hole = point.charAt(at) - FIRST_HOLE;
            if (hole < HOLES.size()) {
                parts.add(new Part(point.substring(from, at).getBytes(charset), hole));
                from = at + 1;
            }
        }
        parts.add(new Part(point.substring(from).getBytes(charset), -1));
        return parts;
    }

    /** Notes the words in the holes. */
    private boolean fits(List<Part> parts, int start, int end) {
        int at = start;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            int from = at + part.bytes.length;
            if (from > end || !Arrays.equals(source, at, from, part.bytes, 0, part.bytes.length)) {
                return false;
            }
            at = from;
            if (part.hole >= 0) {
                while (at < end && source[at] != '<') {
                    at++;
                }
                at -= parts.get(i + 1).lead;
                if (at <= from || Markup.isSpace(source[from]) || Markup.isSpace(source[at - 1])) {
                    return false;
                }
                words[part.hole] = new String(source, from, at - from, ISO_8859_1);
            }
        }
        return at == end;
    }

    private void append(byte[] bytes) {
        if (length + bytes.length > edited.length) {
            edited = Arrays.copyOf(edited, 2 * (length + bytes.length));
        }
        System.arraycopy(bytes, 0, edited, length, bytes.length);
        length += bytes.length;
    }
}
