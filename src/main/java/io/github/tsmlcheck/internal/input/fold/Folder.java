package io.github.tsmlcheck.internal.input.fold;

import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.input.fold.ListFolder.Entries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** Stands between the parser and the tree, and hands the content of each series and list to a folder of its own. */
public final class Folder implements Nodes {
    private static final NamespaceUri GML = NamespaceUri.of("http://www.opengis.net/gml/3.2");
    private static final Set<String> SERIES = Set.of("MeasurementTimeseries", "CategoricalTimeseries", "TimeseriesTVP");
    private static final Map<String, Entries> VALUE_LISTS = Map.of("QuantityList", Entries.NUMBERS,
            "CategoryList", Entries.WORDS, "CountList", Entries.WORDS, "BooleanList", Entries.WORDS);
    /** The first point of a likeness may lack a finding that the others have, such as a repeated id. */
    private static final int SPARE = 1;
    /** Of a list, only the first faulty entry is named. */
    private static final int LISTED_ENTRIES = 1;

    private final Folding folding;
    private final Tree tree;
    private final int maxNodes;
    private final Landmarks landmarks = new Landmarks();
    private final Lookout lookout = new Lookout(landmarks);
    private final Folds folds = new Folds();
    private final Map<Integer, Trace> traces = new HashMap<>();
    private final Deque<Tag> open = new ArrayDeque<>();
    /** The folder of the innermost open element, if that is a series or a list. */
    private @Nullable Nodes content;
    private int contentDepth;
    private boolean isInPoint;
    private int elements;

    /** Stops the reading once the tree has more nodes than it was to have. */
    public static final class Outgrown extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final double share;

        Outgrown(double share) {
            super(null, null, false, false);
            this.share = share;
        }

        /** The share of the elements so far that were kept. */
        public double share() {
            return share;
        }
    }

    public Folder(Folding folding, Tree tree, int maxNodes) {
        this.maxNodes = maxNodes;
        this.folding = folding;
        this.tree = tree;
    }

    @Override
    public void start(Tag tag) throws XPathException {
        elements++;
        if (tree.lastNode() > maxNodes) {
            throw new Outgrown((double) tree.elements() / elements);
        }
        if (content != null) {
            isInPoint = contentDepth++ == 0 ? tag.is("point") : isInPoint;
            lookout.start(tag, isInPoint);
            content.start(tag);
            return;
        }
        landmarks.enter();
        lookout.start(tag, false);
        tree.start(tag);
        Tag parent = open.peek();
        open.push(tag);
        content = lookout.hasSeenCountingLink() ? null : folderFor(tag, parent);
    }

    @Override
    public void end() throws XPathException {
        lookout.end();
        if (content != null) {
            content.end();
            if (contentDepth > 0) {
                contentDepth--;
                return;
            }
            content = null;
        }
        open.pop();
        tree.end();
    }

    @Override
    public void text(char[] chars, int length) throws XPathException {
        lookout.text(chars, length);
        (content == null ? tree : content).text(chars, length);
    }

    @Override
    public void remark(Remark remark) throws XPathException {
        (content == null ? tree : content).remark(remark);
    }

    /** False if the document went on to tell apart points or entries that had been taken for alike. */
    public boolean isExact() {
        return folds.isEmpty() || !(landmarks.cameTooLate() || lookout.hasSeenCountingLink());
    }

    public XdmNode finish() throws XPathException {
        XdmNode document = tree.finish();
        folds.attachTo(document.getUnderlyingNode());
        Trace.attach(traces, document.getUnderlyingNode());
        return document;
    }

    private @Nullable Nodes folderFor(Tag tag, @Nullable Tag parent) {
        int node = tree.lastNode();
        if (SERIES.contains(tag.name().getLocalPart()) && isStandard(tag) && isPredictable()) {
            return new SeriesFolder(tag, tree,
                    new PointReader(tag, tree, landmarks, folding.distinctions(), () -> elements),
                    new Sieve(folding.listed() + (long) SPARE, SeriesFolder.HEAD, () -> folds.ofSeries(node),
                            trace(node)));
        }
        Entries entries = folding.distinctions() == null ? entriesOf(tag, parent) : null;
        return entries == null || !isPredictable() ? null : new ListFolder(entries, tree, landmarks,
                new Sieve(LISTED_ENTRIES, ListFolder.HEAD, () -> folds.ofList(node), trace(node)));
    }

    private @Nullable Entries entriesOf(Tag tag, @Nullable Tag parent) {
        if (tag.is("timePositionList") && isStandard(tag)) {
            return Entries.TIMES;
        }
        return parent != null && parent.is("rangeSet") && tag.name().hasURI(GML)
                ? VALUE_LISTS.get(tag.name().getLocalPart()) : null;
    }

    private boolean isStandard(Tag tag) {
        return folding.standards().contains(tag.name().getURI());
    }

    /** A type or an enclosing element from the user's schemas may constrain any text. */
    private boolean isPredictable() {
        return !Likeness.isTyped(open.element())
                && open.stream().allMatch(tag -> folding.isPredictable().test(tag.name().getURI()));
    }

    private @Nullable Supplier<Trace> trace(int node) {
        return folding.traces() ? () -> traces.computeIfAbsent(node, key -> new Trace()) : null;
    }
}
