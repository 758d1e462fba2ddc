package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Quantities;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Searches the named quantities, and the names and properties in UCUM's tables. */
final class NameSearch {
    private record Entry(Atom atom, List<String> names, String property) {
        Entry(Atom atom) {
            this(atom, Stream.concat(atom.names().stream(), Stream.of(atom.unit().displayName()))
                    .map(Spelling::nameKey).toList(), Spelling.nameKey(atom.property()));
        }
    }

    private static final List<Entry> ENTRIES = Ucum.atoms().stream().map(Entry::new).toList();

    private NameSearch() {
    }

    /** The usual units of the quantities that have the text as a name, and then as part of a name. */
    static Stream<String> usualUnits(String text) {
        String key = Spelling.nameKey(text);
        return Stream.<Predicate<String>>of(key::equals, name -> key.length() > 2 && hasWords(name, key))
                .flatMap(test -> Quantities.ROWS.stream()
                        .filter(row -> row.keys().stream().map(Spelling::nameKey).anyMatch(test)))
                .flatMap(row -> row.values().stream());
    }

    private static boolean hasWords(String name, String words) {
        return (' ' + name + ' ').contains(' ' + words + ' ');
    }

    /** The matches by whole name, by word, by part of a word and by property, in that order and with repeats. */
    static Stream<Atom> find(String text) {
        String key = Spelling.nameKey(text);
        boolean telling = key.length() > 2;
        return Stream.<Predicate<Entry>>of(
                entry -> entry.names().contains(key),
                entry -> entry.names().stream().anyMatch(name -> hasWords(name, key)),
                entry -> telling && entry.names().stream().anyMatch(name -> name.contains(key)),
                entry -> telling && entry.property().contains(key))
                .flatMap(test -> ENTRIES.stream().filter(test)).map(Entry::atom);
    }
}
