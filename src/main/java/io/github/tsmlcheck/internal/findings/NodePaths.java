package io.github.tsmlcheck.internal.findings;

import static java.util.Map.entry;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NameTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.Type;

/** Writes readable XPaths to the nodes of one document. Nodes that come in document order cost one pass in all. */
final class NodePaths {
    private static final Map<String, String> USUAL_PREFIXES = Map.ofEntries(
            entry("http://www.opengis.net/gml/3.2", "gml"),
            entry("http://www.opengis.net/gmlcov/1.0", "gmlcov"),
            entry("http://www.opengis.net/om/2.0", "om"),
            entry("http://www.opengis.net/swe/2.0", "swe"),
            entry("http://www.opengis.net/sampling/2.0", "sam"),
            entry("http://www.opengis.net/samplingSpatial/2.0", "sams"),
            entry("http://www.isotc211.org/2005/gmd", "gmd"),
            entry("http://www.isotc211.org/2005/gco", "gco"),
            entry("http://www.w3.org/1999/xlink", "xlink"),
            entry("http://www.w3.org/2001/XMLSchema-instance", "xsi"));

    private final Map<String, String> prefixByNamespace = new HashMap<>();
    private final Map<String, String> namespaceByPrefix = new TreeMap<>();
    private final Map<Level, Cursor> cursors = new HashMap<>();

    private record Level(int depth, int name) {
    }

    /** The element last numbered at a level, and a way on to its later siblings of the same name. */
    private static final class Cursor {
        private final NodeInfo parent;
        private final AxisIterator siblings;
        private final boolean repeated;
        private NodeInfo current;
        private int position = 1;

        Cursor(NodeInfo element) {
            NameTest sameName = new NameTest(Type.ELEMENT, element.getFingerprint(),
                    element.getConfiguration().getNamePool());
            parent = element.getParent();
            siblings = parent.iterateAxis(AxisInfo.CHILD, sameName);
            current = siblings.next();
            repeated = current.iterateAxis(AxisInfo.FOLLOWING_SIBLING, sameName).next() != null;
        }

        boolean canReach(NodeInfo element) {
            return parent.equals(element.getParent()) && current.compareOrder(element) <= 0;
        }

        String predicateFor(NodeInfo element) {
            while (!current.equals(element)) {
                current = siblings.next();
                position++;
            }
            return repeated ? "[" + (position + Folds.leftOutBefore(element)) + "]" : "";
        }
    }

    String of(NodeInfo node) {
        Deque<NodeInfo> ancestry = new ArrayDeque<>();
        for (NodeInfo step = node; step != null; step = step.getParent()) {
            ancestry.push(step);
        }
        StringBuilder path = new StringBuilder();
        int depth = 0;
        for (NodeInfo step : ancestry) {
            if (step.getNodeKind() == Type.ELEMENT) {
                path.append('/').append(name(step)).append(predicate(step, depth++));
            } else if (step.getNodeKind() == Type.ATTRIBUTE) {
                path.append("/@").append(name(step));
            }
        }
        return path.isEmpty() ? "/" : path.toString();
    }

    Map<String, String> namespaceByPrefix() {
        return Collections.unmodifiableMap(namespaceByPrefix);
    }

    private String predicate(NodeInfo element, int depth) {
        Level level = new Level(depth, element.getFingerprint());
        Cursor cursor = cursors.get(level);
        if (cursor == null || !cursor.canReach(element)) {
            cursor = new Cursor(element);
            cursors.put(level, cursor);
        }
        return cursor.predicateFor(element);
    }

    private String name(NodeInfo node) {
        String namespace = node.getURI();
        if (namespace.isEmpty()) {
            return node.getLocalPart();
        }
        return prefixByNamespace.computeIfAbsent(namespace, key -> bind(key, node.getPrefix()))
                + ":" + node.getLocalPart();
    }

    private String bind(String namespace, String written) {
        String wanted = Standards.of(namespace).map(Standards.Standard::usualPrefix)
                .orElse(USUAL_PREFIXES.getOrDefault(namespace, written.isEmpty() ? "ns" : written));
        String prefix = wanted;
        for (int n = 2; namespaceByPrefix.containsKey(prefix); n++) {
            prefix = wanted + "-" + n;
        }
        namespaceByPrefix.put(prefix, namespace);
        return prefix;
    }
}
