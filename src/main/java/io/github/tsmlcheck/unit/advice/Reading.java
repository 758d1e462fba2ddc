package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Table;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to put a text, or a piece of one, in UCUM.
 *
 * @param reasons what had to change
 * @param certain whether the writer cannot have meant anything else
 * @param named the symbols that the writer spelled out, and that are thus no false friends: "kt" for "kilotonne"
 */
record Reading(String code, List<String> reasons, boolean certain, List<String> named) {

    static Reading unchanged(String code) {
        return new Reading(code, List.of(), true, List.of());
    }

    static Reading of(String code, String reason, boolean certain) {
        return new Reading(code, List.of(reason), certain, List.of());
    }

    /** The readings that a row of a table gives to words. Its mark is one of doubt. */
    static List<Reading> of(String words, Table.Row row) {
        return row.values().stream().map(code -> spelled(words, code, row.values().size() == 1 && !row.marked()))
                .map(reading -> row.note().isEmpty() ? reading : reading.because(row.note(), true)).toList();
    }

    static Reading spelled(String words, String code, boolean certain) {
        return new Reading(code, List.of('"' + words + "\" is written \"" + code + '"'), certain, List.of(code));
    }

    /** This reading with another after it. */
    Reading then(Reading next) {
        return new Reading(code + next.code, union(reasons, next.reasons), certain && next.certain,
                union(named, next.named));
    }

    Reading withCode(String newCode) {
        return new Reading(newCode, reasons, certain, named);
    }

    Reading because(String reason, boolean stillCertain) {
        return then(of("", reason, stillCertain));
    }

    /** The one change that leaves no reason behind is the dropping of a space beside a bracket. */
    Suggestion toSuggestion() {
        return new Suggestion(code, reasons.isEmpty() ? "UCUM has no spaces" : String.join("; ", reasons));
    }

    Reading doubted() {
        return new Reading(code, reasons, false, named);
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
