package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.syntax.Check;
import io.github.tsmlcheck.unit.syntax.SimpleUnit;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.syntax.UnitExpression;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Gathers the readings of an invalid code, and keeps those that are valid, distinct and likely. */
final class Suggester {
    /** Longer than any unit that a person writes. */
    private static final int MAX_LENGTH = 120;
    private static final int MAX_SUGGESTIONS = 5;

    private Suggester() {
    }

    static List<Reading> readings(String text) {
        if (text.length() > MAX_LENGTH || text.strip().equalsIgnoreCase("n/a")) {
            return List.of();
        }
        Reading spelling = Spelling.normalize(text);
        List<Reading> readings = read(spelling);
        if (readings.isEmpty() && text.contains("_")) {
            readings = read(spelling.withCode(spelling.code().replace('_', ' ')));
        }
        if (readings.isEmpty()) {
            readings = Arrays.stream(Syntax.values()).flatMap(syntax -> translated(text.strip(), syntax)).toList();
        }
        return likeliest(distinct(readings));
    }

    private static List<Reading> read(Reading spelling) {
        String text = spelling.code();
        List<Reading> readings = Ucum.isValid(text) ? List.of(Reading.unchanged(text)) : PhraseReader.read(text);
        return readings.stream().map(spelling.withCode("")::then).map(Suggester::onRatioScale)
                .filter(reading -> Ucum.isValid(reading.code()) && !isProse(text, reading.code()))
                .flatMap(Suggester::withoutFalseFriends).toList();
    }

    /** A rate of change of a temperature is in kelvins, or in degrees Rankine. */
    private static Reading onRatioScale(Reading reading) {
        String code = reading.code();
        boolean perNumber = code.matches("[^/]*/\\d+");
        return Ucum.isValid(code) || perNumber || !code.matches(".*(Cel|\\[degF]).*") ? reading
                : reading.withCode(code.replace("Cel", "K").replace("[degF]", "[degR]"))
                        .because("a difference of temperatures is on a ratio scale", false);
    }

    /** Whether words that each happen to be a unit were strung into one that measures nothing: "a day in a year". */
    private static boolean isProse(String text, String code) {
        return text.matches("[A-Za-z]+([ -][A-Za-z]+)+") && code.chars().filter(c -> c == '.').count() > 1
                && !code.contains("/") && !Everyday.isMeasured(Ucum.parse(code));
    }

    private static Stream<Reading> withoutFalseFriends(Reading reading) {
        return FalseFriends.meant(reading.code()).map(codes -> codes.stream().map(code -> reading.withCode(code)
                .because(UnitAdvisor.meaning(reading.code()), false))).orElse(Stream.of(reading));
    }

    private static Stream<Reading> translated(String text, Syntax syntax) {
        try {
            UnitExpression expression = syntax.parse(text);
            boolean known = expression.passes(Check.RECOGNISED, syntax)
                    && expression.passes(Check.CONSTRAINTS_SATISFIED, syntax);
            // Two letters are a prefix and a unit by chance more often than not: "da" is no deciyear.
            boolean chance = text.length() == 2 && expression.size() == 1
                    && expression.get(0) instanceof SimpleUnit unit && unit.prefix().isPresent();
            return !known || chance || text.isBlank() ? Stream.empty()
                    : Stream.of(Reading.of(Translator.toUcum(expression).code(), "it is " + syntax + " syntax", false))
                            .filter(reading -> FalseFriends.meant(reading.code()).isEmpty());
        } catch (UnitException notThisSyntax) {
            return Stream.empty();
        }
    }

    private static List<Reading> distinct(List<Reading> readings) {
        List<Reading> kept = new ArrayList<>();
        List<Unit> units = new ArrayList<>();
        for (Reading reading : readings) {
            Unit unit = Ucum.parse(reading.code());
            if (units.stream().noneMatch(unit::isEquivalentTo)) {
                units.add(unit);
                kept.add(reading);
            }
        }
        return kept;
    }

    private static List<Reading> likeliest(List<Reading> readings) {
        if (readings.size() < 2) {
            return readings;
        }
        List<Reading> measured =
                readings.stream().filter(reading -> Everyday.isMeasured(Ucum.parse(reading.code()))).toList();
        return (measured.isEmpty() ? readings : measured).stream()
                .map(Reading::doubted).limit(MAX_SUGGESTIONS).toList();
    }
}
