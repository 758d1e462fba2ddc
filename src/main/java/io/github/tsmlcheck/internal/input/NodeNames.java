package io.github.tsmlcheck.internal.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeName;
import org.jspecify.annotations.Nullable;

/** The names of one document. Their number is limited, because Saxon keeps each for as long as the program runs. */
final class NodeNames {
    private static final int RECENT = 512;

    private final Map<String, Map<String, NodeName>> byNamespace = new HashMap<>();
    private final Set<String> bindings = new HashSet<>();
    private final NameLedger.Account account = NameLedger.PROCESS.new Account();
    /** By the hash of the written name. */
    private final @Nullable Recent[] recent = new Recent[RECENT];
    private int count;

    private record Recent(String namespace, String written, NodeName name) {
    }

    NodeName of(String namespace, String localName, String written) throws UnreadableDocumentException {
        int slot = written.hashCode() & (RECENT - 1);
        Recent known = recent[slot];
        if (known == null || !known.written.equals(written) || !known.namespace.equals(namespace)) {
            known = new Recent(namespace, written, lookUp(namespace, localName, written));
            recent[slot] = known;
        }
        return known.name;
    }

    private NodeName lookUp(String namespace, String localName, String written) throws UnreadableDocumentException {
        Map<String, NodeName> names = byNamespace.computeIfAbsent(namespace, key -> new HashMap<>());
        NodeName name = names.get(written);
        if (name == null) {
            if (++count > InputLimit.NAMES.most()) {
                throw InputLimit.NAMES.exceeded();
            }
            String prefix = written.substring(0, Math.max(written.indexOf(':'), 0));
            NamespaceUri uri = account.namespace(namespace);
            account.name(uri, localName);
            name = new FingerprintedQName(prefix, uri, localName);
            names.put(written, name);
        }
        return name;
    }

    NamespaceUri declare(String prefix, String namespace) throws UnreadableDocumentException {
        if (bindings.add(prefix + " " + namespace) && bindings.size() > InputLimit.BINDINGS.most()) {
            throw InputLimit.BINDINGS.exceeded();
        }
        return account.namespace(namespace);
    }

    boolean usesOgcNamespace() {
        return byNamespace.keySet().stream().anyMatch(namespace -> namespace.contains("opengis.net"));
    }
}
