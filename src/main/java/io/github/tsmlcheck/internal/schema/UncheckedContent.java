package io.github.tsmlcheck.internal.schema;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.om.NodeInfo;

/** Reports, once for each namespace, the elements of one document that no schema describes. */
final class UncheckedContent {
    private final Schemas schemas;
    private final ViolationLog violations;
    private final Map<QualifiedName, Boolean> slips = new HashMap<>();
    private final Set<String> uncheckedNamespaces = new HashSet<>();

    UncheckedContent(Schemas schemas, ViolationLog violations) {
        this.schemas = schemas;
        this.violations = violations;
    }

    static boolean cannotStandAlone(QualifiedName element) {
        return SchemaIndex.STANDARDS.contains(element.namespace()) && !SchemaIndex.BUNDLED.isGlobal(element);
    }

    static boolean isUndeclared(QualifiedName element) {
        return SchemaIndex.STANDARDS.contains(element.namespace()) && !SchemaIndex.BUNDLED.isDeclared(element);
    }

    /** A wildcard lets such an element pass. Some are slips; others, such as SOSProfileExtension, come of profiles. */
    void noteUndeclared(QualifiedName name, NodeInfo element) {
        if (slips.computeIfAbsent(name, key -> !SchemaIndex.BUNDLED.likelyMeant(key).isEmpty())) {
            violations.add(SchemaViolation.unknown(), element);
        } else if (uncheckedNamespaces.add(name.namespace())) {
            violations.add(SchemaViolation.notInSchema(name.namespace()), element);
        }
    }

    void noteUnchecked(String namespace, NodeInfo element) {
        if (uncheckedNamespaces.add(namespace)) {
            violations.add(schemas.problem(namespace).map(problem -> SchemaViolation.notLoaded(namespace, problem))
                    .orElseGet(() -> SchemaViolation.notChecked(namespace)), element);
        }
    }
}
