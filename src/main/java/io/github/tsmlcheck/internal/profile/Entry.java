package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One key of a profile with its value, read as the type that the key takes. */
record Entry(Path file, int line, String key, Object value) {
    ProfileException fault(String message) {
        return new ProfileException(file, line, message);
    }

    ProfileException takes(String expected) {
        return fault(key + " takes " + expected + ", not " + (value instanceof String text ? Phrases.quote(text)
                : value instanceof TomlArray ? "a list" : value instanceof TomlTable ? "a table" : value) + ".");
    }

    String text() {
        if (value instanceof String text && !text.isBlank()) {
            return text;
        }
        throw takes("a text in quotes");
    }

    String oneOf(List<?> choices) {
        List<String> words = choices.stream().map(Object::toString).toList();
        String word = text().toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw fault(key + " does not take " + Phrases.quote(text()) + Nearest.advice(word, words)
                    .orElse("; write one of " + String.join(", ", words) + "."));
        }
        return word;
    }

    String flag() {
        if (value instanceof Boolean) {
            return value.toString();
        }
        throw takes("true or false, without quotes");
    }

    String wholeNumber(int least, int most) {
        String digits = value instanceof Long || value instanceof String ? value.toString() : "";
        if (digits.matches("[0-9]{1,9}") && Integer.parseInt(digits) >= least && Integer.parseInt(digits) <= most) {
            return digits;
        }
        throw takes("a whole number from " + least + (most == Integer.MAX_VALUE ? "" : " to " + most));
    }

    /** Relative to the profile, so that it means the same from any folder. */
    String path() {
        if (text().chars().anyMatch(Character::isISOControl)) {
            throw fault("In double quotes a backslash begins an escape; put this path in 'single quotes'.");
        }
        try {
            return text().equals("-") ? "-" : file.resolveSibling(text()) + (text().endsWith("/") ? "/" : "");
        } catch (InvalidPathException e) {
            throw takes("a path");
        }
    }

    String unit() {
        return unit(text());
    }

    /** A false friend is refused too: whoever writes ft does not mean femtotonnes. */
    String unit(String code) {
        boolean valid = Ucum.isValid(code);
        if (!valid || UnitAdvisor.isFalseFriend(code)) {
            throw fault(Phrases.quote(code)
                    + (valid ? " means " + Ucum.parse(code).displayName() + " in UCUM" : " is not a UCUM code")
                    + (valid ? UnitAdvisor.probablyMeant(code) : UnitAdvisor.suggest(code)).stream().findFirst()
                            .map(meant -> "; did you mean " + Phrases.quote(meant.code()) + "?").orElse("."));
        }
        return code;
    }

    /** The items of a list, each with its own line. A single value is a list of one. */
    List<Entry> items() {
        return value instanceof TomlArray array ? IntStream.range(0, array.size())
                .mapToObj(n -> new Entry(file, array.inputPositionOf(n).line(), key, array.get(n))).toList()
                : List.of(this);
    }

    /** The entries of a table in the order of their lines. An id that was left unquoted keeps its dot. */
    List<Entry> members() {
        if (!(value instanceof TomlTable table)) {
            throw takes("a table, written as [" + key + "] with its entries below");
        }
        return of(file, table, table.keyPathSet());
    }

    static List<Entry> of(Path file, TomlTable table, Collection<List<String>> keys) {
        return keys.stream().map(key -> new Entry(file, Objects.requireNonNull(table.inputPositionOf(key)).line(),
                        String.join(".", key), Objects.requireNonNull(table.get(key))))
                .sorted(Comparator.comparingInt(Entry::line)).toList();
    }
}
