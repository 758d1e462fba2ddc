package io.github.tsmlcheck.unit.ucum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The prefixes and atoms that a parser knows, by their case-sensitive or their case-insensitive codes. */
final class SymbolTable {
    static final SymbolTable STANDARD = standard();

    /** The longest prefix code is the case-insensitive KIB. */
    private static final int LONGEST_PREFIX = 3;

    private final List<Prefix> prefixes;
    private final List<Atom> atoms;
    private final boolean ignoreCase;
    private final Map<String, Prefix> prefixByCode = new HashMap<>();
    private final Map<String, Atom> atomByCode = new HashMap<>();

    private SymbolTable(List<Prefix> prefixes, List<Atom> atoms, boolean ignoreCase) {
        this.prefixes = List.copyOf(prefixes);
        this.atoms = List.copyOf(atoms);
        this.ignoreCase = ignoreCase;
        for (Prefix prefix : prefixes) {
            prefixByCode.put(key(ignoreCase ? prefix.caseInsensitiveCode() : prefix.code()), prefix);
        }
        for (Atom atom : atoms) {
            atomByCode.putIfAbsent(key(ignoreCase ? atom.caseInsensitiveCode() : atom.code()), atom);
        }
    }

    private static SymbolTable standard() {
        List<Prefix> prefixes = new ArrayList<>();
        List<Atom> atoms = new ArrayList<>();
        for (EssenceElement row : EssenceReader.read().content()) {
            if (row.name().equals("prefix")) {
                prefixes.add(new Prefix(row));
            } else {
                atoms.add(new Atom(row));
            }
        }
        return new SymbolTable(prefixes, atoms, false);
    }

    SymbolTable ignoringCase() {
        return new SymbolTable(prefixes, atoms, true);
    }

    SymbolTable with(Atom atom) {
        List<Atom> more = new ArrayList<>(atoms);
        more.add(atom);
        return new SymbolTable(prefixes, more, ignoreCase);
    }

    List<Prefix> prefixes() {
        return prefixes;
    }

    List<Atom> atoms() {
        return atoms;
    }

    @Nullable Atom atom(String code) {
        return atomByCode.get(key(code));
    }

    /** The simple unit that a symbol stands for, or null. No atom's code is also that of a prefixed metric atom. */
    Term.@Nullable Symbol resolve(String symbol, int exponent) {
        Atom atom = atom(symbol);
        return atom != null ? new Term.Symbol(null, atom, exponent) : split(symbol, exponent, true);
    }

    /** Splits a symbol into its longest prefix and an atom that is metric, or that is not. */
    Term.@Nullable Symbol split(String symbol, int exponent, boolean metric) {
        for (int length = Math.min(LONGEST_PREFIX, symbol.length() - 1); length > 0; length--) {
            Prefix prefix = prefixByCode.get(key(symbol.substring(0, length)));
            Atom atom = prefix == null ? null : atom(symbol.substring(length));
            if (atom != null && atom.isMetric() == metric) {
                return new Term.Symbol(prefix, atom, exponent);
            }
        }
        return null;
    }

    private String key(String code) {
        return ignoreCase ? code.toUpperCase(Locale.ROOT) : code;
    }
}
