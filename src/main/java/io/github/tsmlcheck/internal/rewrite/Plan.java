package io.github.tsmlcheck.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.value.NumericValue;
import org.jspecify.annotations.Nullable;

/**
 * What a stylesheet has decided, read from the map that it gives.
 *
 * @param namespaces the right namespace for each wrong one; once they are replaced, the stylesheet must plan again
 * @param conversions by the value that stands for others in a folded tree
 * @param gaps the numbers that the document declares as gaps in a folded series
 */
record Plan(NodeInfo tree, Map<NodeInfo, List<Edit>> edits, Map<String, String> namespaces,
        Map<NodeInfo, Conversion> conversions, List<Double> gaps, List<Remark> notes, List<Remark> hints,
        boolean inScope) {

    record Remark(boolean done, NodeInfo element, long places, String message) {
        AccountLine at(NodeInfo place) {
            return new AccountLine(done, place.getLineNumber(), place.getColumnNumber(), places, message);
        }
    }

    static Plan of(NodeInfo tree, XdmMap plan) {
        Map<NodeInfo, List<Edit>> edits = new HashMap<>();
        Map<NodeInfo, Conversion> conversions = new HashMap<>();
        maps(plan, "edits").forEach(edit -> {
            if (string(edit, "kind").equals("conversion")) {
                conversions.put(element(edit), new Conversion(string(edit, "from"), string(edit, "to"), gaps(edit),
                        (XdmFunctionItem) edit.get("function").itemAt(0)));
            } else {
                edits.computeIfAbsent(element(edit), key -> new ArrayList<>(1)).add(edit(edit));
            }
        });
        Map<String, String> namespaces = new HashMap<>();
        maps(plan, "namespaces").forEach(map -> map.asMap().forEach(
                (wrong, right) -> namespaces.put(wrong.getStringValue(), right.itemAt(0).getStringValue())));
        return new Plan(tree, edits, namespaces, conversions, gaps(plan), remarks(plan, "notes"),
                remarks(plan, "hints"), Boolean.parseBoolean(optional(plan, "in-scope")));
    }

    boolean changesNothing() {
        return edits.isEmpty() && namespaces.isEmpty() && conversions.isEmpty();
    }

    private static Edit edit(XdmMap edit) {
        return switch (string(edit, "kind")) {
            case "text" -> new Edit.Text(string(edit, "value"));
            case "attribute" -> attribute(edit);
            case "prefix" -> new Edit.Attribute("xmlns:" + string(edit, "name"), string(edit, "value"));
            case "name" -> new Edit.Name(string(edit, "name"));
            case "children" -> new Edit.Children(children(edit));
            default -> throw new IllegalStateException("The plan has an edit of the kind " + string(edit, "kind"));
        };
    }

    private static Edit.Attribute attribute(XdmMap attribute) {
        return new Edit.Attribute(string(attribute, "name"), optional(attribute, "value"));
    }

    private static List<Edit.Child> children(XdmMap parent) {
        return items(parent, "children").<Edit.Child>map(child -> child instanceof XdmMap made
                ? new Edit.NewChild(string(made, "name"), maps(made, "attributes").map(Plan::attribute).toList(),
                        children(made))
                : new Edit.OldChild(((XdmNode) child).getUnderlyingNode())).toList();
    }

    /** Adding 0 takes the sign from -0. */
    private static List<Double> gaps(XdmMap map) {
        return items(map, "gaps").map(gap -> ((NumericValue) gap.getUnderlyingValue()).getDoubleValue() + 0).toList();
    }

    private static List<Remark> remarks(XdmMap plan, String key) {
        return maps(plan, key).map(note -> new Remark(Boolean.parseBoolean(string(note, "done")), element(note),
                Long.parseLong(string(note, "places")), string(note, "message"))).toList();
    }

    private static Stream<? extends XdmItem> items(XdmMap map, String key) {
        XdmValue value = map.get(key);
        return value == null ? Stream.empty() : value.stream();
    }

    private static Stream<XdmMap> maps(XdmMap map, String key) {
        return items(map, key).map(XdmMap.class::cast);
    }

    private static NodeInfo element(XdmMap map) {
        return ((XdmNode) map.get("element").itemAt(0)).getUnderlyingNode();
    }

    private static String string(XdmMap map, String key) {
        return map.get(key).itemAt(0).getStringValue();
    }

    private static @Nullable String optional(XdmMap map, String key) {
        XdmValue value = map.get(key);
        return value == null || value.size() == 0 ? null : string(map, key);
    }
}
