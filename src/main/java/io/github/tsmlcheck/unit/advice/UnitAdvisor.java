package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the UCUM code that a person meant. Thread-safe. */
public final class UnitAdvisor {
    private UnitAdvisor() {
    }

    /** Replacements for an invalid code, best first. None for a valid code, and none sooner than a far-fetched one. */
    public static List<Suggestion> suggest(String code) {
        return readings(code).stream().map(Reading::toSuggestion).toList();
    }

    /**
     * The replacement for an invalid code, if there is only one, no operator in it was guessed, and all its symbols
     * are in everyday use in the environmental sciences.
     */
    public static Optional<String> sureReplacement(String code) {
        return readings(code).stream().filter(Reading::certain).map(Reading::code).findFirst();
    }

    /** What is wrong with a code, as a lower-case clause; absent if it is valid. */
    public static Optional<String> problem(String code) {
        try {
            Ucum.parse(code);
            return Optional.empty();
        } catch (UnitException e) {
            return UnitUri.of(code).map(uri -> suggest(code).isEmpty() ? uri.advice() : "it is a URI")
                    .or(() -> Optional.ofNullable(e.getMessage()));
        }
    }

    /** Whether a code is valid but almost surely means something else, as {@code ft} (femtotonne) does. */
    public static boolean isFalseFriend(String code) {
        return falseFriend(code).isPresent();
    }

    /** What a false friend was probably meant to be. Empty if that is unknown, or if the code is none. */
    public static List<Suggestion> probablyMeant(String code) {
        return falseFriend(code).orElse(List.of()).stream().map(meant -> new Suggestion(meant, meaning(code))).toList();
    }

    /**
     * Reads a code, or a unit in names and symbols such as {@code mile/hour} or {@code °C}. A false friend is read
     * as what was meant, where that is known.
     *
     * @throws UnitException if there is no reading, or more than one
     */
    public static Unit read(String text) {
        List<Suggestion> readings = Ucum.isValid(text) ? probablyMeant(text) : suggest(text);
        if (readings.size() > 1) {
            throw new UnitException(Kind.UNKNOWN_UNIT, '"' + text + "\" could be " + readings.stream()
                    .map(reading -> '"' + reading.code() + '"').collect(Collectors.joining(" or ")));
        }
        return Ucum.parse(readings.isEmpty() ? text : readings.get(0).code());
    }

    /** The units that a code, synonym, quantity, name or part of a name could stand for, in that order. */
    public static List<Unit> search(String word) {
        String text = word.strip();
        if (text.isEmpty()) {
            return List.of();
        }
        Stream<Unit> direct = Stream.of(probablyMeant(text).stream().map(Suggestion::code),
                Stream.of(text).filter(Ucum::isValid), suggest(text).stream().map(Suggestion::code),
                NameSearch.usualUnits(text)).flatMap(codes -> codes).map(Ucum::parse);
        return Stream.concat(direct, NameSearch.find(text).map(Atom::unit)).distinct().toList();
    }

    static String meaning(String code) {
        return '"' + code + "\" means " + Ucum.parse(code).displayName();
    }

    private static List<Reading> readings(String code) {
        return Ucum.isValid(code) ? List.of() : Suggester.readings(code);
    }

    private static Optional<List<String>> falseFriend(String code) {
        return Ucum.isValid(code) ? FalseFriends.meant(code) : Optional.empty();
    }
}
