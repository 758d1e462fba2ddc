package io.github.tsmlcheck.unit.ucum;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** The converters between codes that were last used. Each pair of codes has one slot, and evicts what it finds. */
final class RecentConverters {
    private record Entry(String from, String to, Converter converter) {
    }

    private static final int SLOTS = 509;
    private static final AtomicReferenceArray<Entry> ENTRIES = new AtomicReferenceArray<>(SLOTS);

    private RecentConverters() {
    }

    static Converter between(String from, String to) {
        int slot = Math.floorMod(31 * from.hashCode() + to.hashCode(), SLOTS);
        Entry entry = ENTRIES.get(slot);
        if (entry == null || !entry.from().equals(from) || !entry.to().equals(to)) {
            entry = new Entry(from, to, Ucum.parse(from).converterTo(Ucum.parse(to)));
            ENTRIES.set(slot, entry);
        }
        return entry.converter();
    }
}
