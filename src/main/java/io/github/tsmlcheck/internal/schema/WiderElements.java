package io.github.tsmlcheck.internal.schema;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;

/**
 * Blames the parent where its children are right for a wider kind of it, as a unit in DefaultTVPMetadata is for
 * DefaultTVPMeasurementMetadata. To blame the children would be to advise removing what the standard demands.
 */
final class WiderElements {
    private final Map<QualifiedName, List<QualifiedName>> candidates = new HashMap<>();
    private final Map<List<Object>, Optional<SchemaViolation>> verdicts = new HashMap<>();

    /** The violation's subject is the name that the element should have. */
    Optional<SchemaViolation> judge(QualifiedName name, NodeInfo element) {
        List<QualifiedName> wider = candidates.computeIfAbsent(name, SchemaIndex.BUNDLED::wider);
        if (wider.isEmpty() || element.getAttributeValue(NamespaceUri.SCHEMA_INSTANCE, "type") != null) {
            return Optional.empty();
        }
        Set<QualifiedName> children = new HashSet<>();
        AxisIterator all = element.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
        for (NodeInfo child = all.next(); child != null; child = all.next()) {
            children.add(QualifiedName.of(child));
        }
        return verdicts.computeIfAbsent(List.of(name, children), key -> {
            List<QualifiedName> own = SchemaIndex.BUNDLED.children(name);
            return wider.stream().flatMap(other -> {
                List<QualifiedName> allowed = SchemaIndex.BUNDLED.children(other);
                List<QualifiedName> gained =
                        allowed.stream().filter(child -> children.contains(child) && !own.contains(child)).toList();
                boolean losesNone = own.stream().filter(children::contains).allMatch(allowed::contains);
                return Optional.of(gained).filter(some -> !some.isEmpty() && losesNone)
                        .map(some -> SchemaViolation.tooNarrow(other, some)).stream();
            }).findFirst();
        });
    }
}
