package io.github.tsmlcheck.internal.input;

import io.github.tsmlcheck.internal.engine.Saxon;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;

/**
 * Saxon keeps every name and namespace until the program ends, and fails at its 1,048,576th name. This bounds what
 * documents add. A document that adds none is always read. Thread-safe.
 */
public final class NameLedger {
    /** What Saxon's tables take for a name, beside its characters. */
    private static final int ENTRY_BYTES = 200;
    private static final int CHARACTER_BYTES = 4;
    private static final long MOST_NAMES = 900_000;
    /** Some 200 names, which is more than a real document has. */
    private static final long MODEST_BYTES = 50_000;

    public static final NameLedger PROCESS = new NameLedger(Saxon.PROCESSOR.getUnderlyingConfiguration().getNamePool(),
            Math.min(Runtime.getRuntime().maxMemory() / 8, MOST_NAMES * ENTRY_BYTES));

    private final NamePool pool;
    private final long room;
    private final Set<String> namespaces = ConcurrentHashMap.newKeySet();
    private long used;

    NameLedger(NamePool pool, long room) {
        this.pool = pool;
        this.room = room;
    }

    public synchronized int percentUsed() {
        return (int) (100 * used / room);
    }

    private synchronized boolean take(long bytes, long limit) {
        boolean fits = used + bytes <= limit;
        used += fits ? bytes : 0;
        return fits;
    }

    /** What one document adds. The second half of the room is kept for those that add little. */
    final class Account {
        private long added;

        NamespaceUri namespace(String uri) throws UnreadableDocumentException {
            if (!namespaces.contains(uri)) {
                charge(uri);
                namespaces.add(uri);
            }
            return NamespaceUri.of(uri);
        }

        void name(NamespaceUri namespace, String localName) throws UnreadableDocumentException {
            if (pool.getFingerprint(namespace, localName) < 0) {
                charge(localName);
                pool.allocateFingerprint(namespace, localName);
            }
        }

        private void charge(String text) throws UnreadableDocumentException {
            long bytes = ENTRY_BYTES + (long) CHARACTER_BYTES * text.length();
            if (!take(bytes, added + bytes > MODEST_BYTES ? room / 2 : room)) {
                throw UnreadableDocumentException.unchecked("too-many-names", "This run of tsmlcheck has no room left"
                        + " for the new names and namespaces of this document, so it is not checked; start tsmlcheck"
                        + " again, with more memory if this recurs.");
            }
            added += bytes;
        }
    }
}
