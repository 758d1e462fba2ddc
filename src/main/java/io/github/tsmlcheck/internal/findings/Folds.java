package io.github.tsmlcheck.internal.findings;

import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/** The folds of one tree, which keep counts and positions true to the document. A whole tree has none. */
public final class Folds {
    private static final String KEY = Folds.class.getName();
    private static final Fold NOTHING = new Fold();

    /** Both by the element's number in the tree. */
    private final Map<Integer, Fold> series = new HashMap<>();
    private final Map<Integer, Fold> lists = new HashMap<>();

    public Fold ofSeries(int node) {
        return series.computeIfAbsent(node, key -> new Fold());
    }

    public Fold ofList(int node) {
        return lists.computeIfAbsent(node, key -> new Fold());
    }

    public boolean isEmpty() {
        return series.isEmpty() && lists.isEmpty();
    }

    public void attachTo(NodeInfo document) {
        if (!isEmpty()) {
            document.getTreeInfo().setUserData(KEY, this);
        }
    }

    public static boolean isFolded(NodeInfo document) {
        return of(document) != null;
    }

    /** How many nodes of the document this one stands for. */
    public static long weight(NodeInfo node) {
        Folds folds = of(node);
        if (folds == null) {
            return 1;
        }
        NodeInfo child = node;
        for (NodeInfo parent = node.getParent(); parent != null; parent = parent.getParent()) {
            Fold fold = folds.series.get(number(parent));
            if (fold != null && child.getNodeKind() == Type.ELEMENT) {
                return fold.weight(number(child));
            }
            child = parent;
        }
        return 1;
    }

    /** How many earlier siblings of the same name were left out. */
    public static int leftOutBefore(NodeInfo element) {
        Folds folds = of(element);
        NodeInfo parent = element.getParent();
        boolean isPoint = element.getLocalPart().equals("point") && element.getURI().equals(parent.getURI());
        return folds == null || !isPoint ? 0
                : folds.series.getOrDefault(number(parent), NOTHING).leftOutBefore(number(element));
    }

    /** The fold of a list's entries. */
    public static Fold entriesOf(NodeInfo list) {
        Folds folds = of(list);
        return folds == null ? NOTHING : folds.lists.getOrDefault(number(list), NOTHING);
    }

    private static @Nullable Folds of(NodeInfo node) {
        return (Folds) node.getTreeInfo().getUserData(KEY);
    }

    private static int number(NodeInfo element) {
        return ((TinyNodeImpl) element).getNodeNumber();
    }
}
