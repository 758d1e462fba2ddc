package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Table;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What people write that no rule derives from UCUM's tables. An empty list says that the words are no unit. */
final class Idioms {
    private static final Map<String, Table.Row> TABLE = Table.byKey(Idioms.class, "idioms.txt");

    private Idioms() {
    }

    static Optional<List<Reading>> of(String words) {
        return find(words, words, words.toLowerCase(Locale.ROOT), Spelling.nameKey(words));
    }

    /** The idioms that hold only for a whole text, such as "-". */
    static Optional<List<Reading>> ofWhole(String text) {
        return find(text, '^' + text, '^' + text.toLowerCase(Locale.ROOT));
    }

    private static Optional<List<Reading>> find(String words, String... keys) {
        return Stream.of(keys).flatMap(key -> Stream.ofNullable(TABLE.get(key))).findFirst()
                .map(row -> Reading.of(words, row));
    }
}
