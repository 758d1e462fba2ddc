package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Table;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Component;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The symbols that measurements are usually in: "MM" is millimeters, and hardly megameters. */
final class Everyday {
    private static final Map<String, Table.Row> TABLE = Table.byKey(Everyday.class, "everyday.txt");
    private static final List<String> SYMBOLS = Table.values(TABLE, "symbols");

    private Everyday() {
    }

    static boolean has(String symbol) {
        return SYMBOLS.contains(symbol);
    }

    static boolean hasAllOf(String code) {
        return symbols(code).allMatch(Everyday::has);
    }

    /** The everyday symbols that differ from a word in letter case at most, the likeliest first. */
    static List<String> inAnyCase(String word) {
        return SYMBOLS.stream().filter(word::equalsIgnoreCase).toList();
    }

    /** A unit for each dimension that occurs but is that of no named quantity. */
    static List<String> otherDimensions() {
        return Table.values(TABLE, "dimensions");
    }

    /** Whether a valid code has a unit with a prefix that nobody gives it, as the yottaroentgen "YR" does. */
    static boolean isOutlandish(String code) {
        return Ucum.parse(code).components().stream().anyMatch(component -> {
            Prefix prefix = component.prefix();
            Atom atom = component.atom();
            return prefix != null && atom != null && !Prefixes.of(atom).contains(prefix.code());
        });
    }

    /** The units in a valid code, with their prefixes and without their exponents. */
    static Stream<String> symbols(String code) {
        return Ucum.parse(code).components().stream().map(Everyday::symbol).filter(symbol -> !symbol.isEmpty());
    }

    /** Empty for a number or an annotation. */
    static String symbol(Component component) {
        Prefix prefix = component.prefix();
        Atom atom = component.atom();
        return (prefix == null ? "" : prefix.code()) + (atom == null ? "" : atom.code());
    }

    /** A class of its own, so that an everyday code does not load it. */
    private static final class Prefixes {
        private static final Map<String, Table.Row> BY_ATOM = Table.byKey(Everyday.class, "prefixes.txt");

        static List<String> of(Atom atom) {
            return Table.values(BY_ATOM, BY_ATOM.containsKey(atom.code()) ? atom.code() : "*");
        }
    }
}
