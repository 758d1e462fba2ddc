package io.github.tsmlcheck.internal.schema;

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
                && distance(local.toLowerCase(Locale.ROOT), other.local.toLowerCase(Locale.ROOT)) <= allowed;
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

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                edits[i][j] = Math.min(Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                        edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
