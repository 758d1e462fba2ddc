package io.github.tsmlcheck.unit.internal;

import java.util.List;

/** The quantities that the environmental sciences measure. Few of them have an atom in UCUM's tables. */
public final class Quantities {
    /** The names of each quantity, the chief one first, and the codes of its usual units. */
    public static final List<Table.Row> ROWS = Table.rows(Quantities.class, "quantities.txt");

    private Quantities() {
    }

    /** Whether a code is a usual unit, spelled just as in the table. */
    public static boolean lists(String code) {
        return ROWS.stream().anyMatch(row -> row.values().contains(code));
    }
}
