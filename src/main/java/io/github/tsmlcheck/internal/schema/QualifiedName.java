package io.github.tsmlcheck.internal.schema;

import io.github.tsmlcheck.internal.findings.EditDistance;
import java.util.Locale;
import net.sf.saxon.om.NamespaceBinding;
import net.sf.saxon.om.NodeInfo;

/** The name of an element, an attribute or a type. The namespace is empty where there is none. */
record QualifiedName(String namespace, String local) {
    static QualifiedName of(NodeInfo node) {
        return new QualifiedName(node.getURI(), node.getLocalPart());
    }

    /** Whether this could be a slip for the other: another namespace or case, or a letter or two. */
    boolean resembles(QualifiedName other) {
        if (!namespace.equals(other.namespace)) {
            return local.equals(other.local);
        }
        int allowed = other.local.length() < 8 ? 1 : 2;
        return Math.abs(local.length() - other.local.length()) <= allowed
                && EditDistance.between(local.toLowerCase(Locale.ROOT), other.local.toLowerCase(Locale.ROOT))
                        <= allowed;
    }

    /** The name as the document would write it at an element, or failing that with its usual prefix. */
    String writtenAt(NodeInfo element) {
        for (NamespaceBinding binding : element.getAllNamespaces()) {
            if (binding.getNamespaceUri().toString().equals(namespace)) {
                return binding.getPrefix().isEmpty() ? local : binding.getPrefix() + ":" + local;
            }
        }
        return SchemaIndex.BUNDLED.prefix(namespace).map(prefix -> prefix + ":" + local).orElse(local);
    }
}
