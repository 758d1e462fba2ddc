package io.github.tsmlcheck.internal.units;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import java.util.stream.Collectors;

/** Units as messages write them. */
public final class UnitWords {
    private static final int LONGEST_ECHO = 80;

    private UnitWords() {
    }

    public static String described(Suggestion suggestion) {
        return quoted(suggestion.code()) + " (" + Ucum.parse(suggestion.code()).displayName() + ')';
    }

    public static String quoted(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_ECHO;
        return '"' + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_ECHO)) + "...") + '"';
    }

    static String meaning(Unit unit) {
        boolean number = unit.components().stream().allMatch(component -> component.atom() == null);
        return number ? "the bare number " + unit.factor() : unit.displayName();
    }

    static String sentence(UnitException error) {
        String clause = String.valueOf(error.getMessage());
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + '.';
    }

    static String advice(List<Suggestion> suggestions) {
        return suggestions.isEmpty() ? ""
                : suggestions.stream().map(UnitWords::described).collect(Collectors.joining(" or ", "; write ", ""));
    }
}
