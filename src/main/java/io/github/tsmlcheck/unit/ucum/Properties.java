package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.internal.Quantities;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of quantity and their units: those of UCUM's tables, and then those of the environmental sciences. */
final class Properties {
    /** A unit, and the names of what it measures, the chief one first. */
    record Entry(Unit unit, List<String> names) {
        boolean isNamed(String property) {
            return names.stream().anyMatch(property::equalsIgnoreCase);
        }
    }

    static final List<Entry> ENTRIES = Stream.concat(
            Ucum.atoms().stream().map(atom -> new Entry(atom.unit(), List.of(atom.property()))),
            Quantities.ROWS.stream()
                    .flatMap(row -> row.values().stream().map(code -> new Entry(Ucum.parse(code), row.keys()))))
            .toList();

    private Properties() {
    }

    static Stream<Entry> commensurableWith(Unit unit) {
        return ENTRIES.stream().filter(entry -> entry.unit().isCommensurableWith(unit));
    }
}
