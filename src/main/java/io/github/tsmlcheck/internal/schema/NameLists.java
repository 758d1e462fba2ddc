package io.github.tsmlcheck.internal.schema;

import java.util.List;
import java.util.stream.Stream;
import net.sf.saxon.om.NodeInfo;

/** Chooses and words the names that a message offers at an element. */
final class NameLists {
    private static final int MAX_NAMES = 8;

    private NameLists() {
    }

    /** Names the substitutes of each head, leaving out those from namespaces that the document does not use. */
    static String choice(List<QualifiedName> heads, NodeInfo element) {
        List<QualifiedName> names = heads.stream().flatMap(head -> SchemaIndex.BUNDLED.substitutes(head).stream()
                .filter(name -> name.namespace().equals(head.namespace())
                        || Stream.of(element.getAllNamespaces().getURIsAsArray())
                                .anyMatch(declared -> declared.toString().equals(name.namespace()))))
                .distinct().toList();
        return names.isEmpty() || names.contains(ContentModel.ANY) ? "an element of a concrete type"
                : either(names, element);
    }

    static String either(List<QualifiedName> names, NodeInfo element) {
        return join(suitable(names, element), " or ", element);
    }

    static String all(List<QualifiedName> names, NodeInfo element) {
        return join(names, " and ", element);
    }

    /**
     * WaterML's schema lets a series have metadata of any kind, and its requirements do not. So a name goes if it is of
     * the other kind, or if the list also has it for the kind of the series.
     */
    private static List<QualifiedName> suitable(List<QualifiedName> names, NodeInfo element) {
        String kind = kindOfSeries(element);
        if (kind.isEmpty()) {
            return names;
        }
        String other = kind.equals("Measurement") ? "Categorical" : "Measurement";
        List<QualifiedName> fitting = names.stream()
                .filter(name -> !(name.namespace().equals(SchemaIndex.WATERML) && name.local().contains(other)))
                .filter(name -> names.stream().noneMatch(
                        narrower -> !narrower.equals(name) && narrower.local().replace(kind, "").equals(name.local())))
                .toList();
        return fitting.isEmpty() ? names : fitting;
    }

    private static String kindOfSeries(NodeInfo element) {
        for (NodeInfo node = element; node != null; node = node.getParent()) {
            if (node.getURI().equals(SchemaIndex.WATERML)
                    && node.getLocalPart().matches("(Measurement|Categorical)Timeseries")) {
                return node.getLocalPart().replace("Timeseries", "");
            }
        }
        return "";
    }

    private static String join(List<QualifiedName> names, String conjunction, NodeInfo element) {
        List<String> words = names.stream().limit(MAX_NAMES).map(name -> name.writtenAt(element)).toList();
        if (names.size() > MAX_NAMES) {
            return String.join(", ", words) + conjunction + (conjunction.equals(" or ") ? "one of " : "")
                    + (names.size() - MAX_NAMES) + " more";
        }
        int last = words.size() - 1;
        return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + conjunction) + words.get(last);
    }
}
