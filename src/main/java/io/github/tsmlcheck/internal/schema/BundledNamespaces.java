package io.github.tsmlcheck.internal.schema;

import java.util.Set;

/** What the other stages need to know of the namespaces whose schemas are bundled. */
public final class BundledNamespaces {
    private BundledNamespaces() {
    }

    /** Those of the standards that are checked. */
    public static Set<String> standards() {
        return SchemaIndex.STANDARDS;
    }

    public static boolean contain(String namespace) {
        return SchemaIndex.BUNDLED.covers(namespace);
    }
}
