package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a simple unit by its name. */
final class Names {
    private Names() {
    }

    /** A display name comes first, since it tells apart what the tables call alike: "foot" and "US survey foot". */
    static Unit find(String name, SymbolTable table) {
        String key = key(name);
        List<Unit> found = candidates(key, table).filter(unit -> key(unit.displayName()).equals(key)).toList();
        if (found.isEmpty()) {
            found = table.atoms().stream().filter(atom -> atom.names().stream().map(Names::key).anyMatch(key::equals))
                    .map(Atom::unit).toList();
        }
        if (found.isEmpty()) {
            throw new UnitException(Kind.UNKNOWN_UNIT, '"' + name + "\" is not the name of a unit");
        }
        // Of two codes for one unit, such as l and L, the later is the preferred one.
        Unit last = found.get(found.size() - 1);
        if (!found.stream().allMatch(last::isEquivalentTo)) {
            throw new UnitException(Kind.UNKNOWN_UNIT, '"' + name + "\" could be "
                    + found.stream().map(unit -> '"' + unit.code() + '"').collect(Collectors.joining(" or ")));
        }
        return last;
    }

    private static Stream<Unit> candidates(String key, SymbolTable table) {
        return Stream.concat(table.atoms().stream().map(Atom::unit),
                table.prefixes().stream().filter(prefix -> key.regionMatches(0, prefix.name(), 0, 3))
                        .flatMap(prefix -> table.atoms().stream().filter(Atom::isMetric)
                                .map(atom -> new Unit(new Term.Symbol(prefix, atom, 1)))));
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace("metre", "meter").replace("litre", "liter");
    }
}
