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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the readings of an invalid code, and keeps those that are valid, distinct and likely. */
final class Suggester {
    /** Longer than any unit that a person writes. */
    private static final int MAX_LENGTH = 120;
    private static final int MAX_SUGGESTIONS = 5;
    /** A time of day, the pattern of a date, and a fractional power, which UCUM cannot write. */
    private static final Pattern NO_UNIT = Pattern.compile("(?i)(?!1000)[012]\\d[0-5]\\d ?h(?:ou)?r?s?"
            + "|(?=.*d)(?=.*y)[dmy]+([/.-])[dmy]+\\1[dmy]+|.*[a-z](?:\\^-?\\d/\\d|-?\\d/\\d [a-z]+-\\d)(?![\\da-z]).*");

    private Suggester() {
    }

    static List<Reading> readings(String text) {
        if (text.length() > MAX_LENGTH) {
            return List.of();
        }
        return likeliest(distinct(UnitUri.of(text).map(UnitUri::readings).orElseGet(() -> read(text)), Reading::code));
    }

    /** The valid readings of a text that is no URI, by the first way of reading that gives any. */
    static List<Reading> read(String text) {
        Reading spelling = Spelling.normalize(text);
        String plain = spelling.code();
        Optional<List<Reading>> idiom = Idioms.ofWhole(plain);
        if (idiom.isPresent() || NO_UNIT.matcher(plain).matches()) {
            return idiom.orElse(List.of());
        }
        return Stream.<Supplier<List<Reading>>>of(
                () -> phrase(spelling, Remarks.annotate(plain), false),
                () -> plain.contains("_") ? withUnderscores(spelling) : List.of(),
                () -> phrase(spelling, Remarks.annotateUnknown(plain), false),
                () -> caseInsensitive(text.strip()),
                () -> Arrays.stream(Syntax.values()).flatMap(syntax -> translated(text.strip(), syntax)).toList())
                .map(Supplier::get).filter(readings -> !readings.isEmpty()).findFirst().orElse(List.of());
    }

    /** The first of each set of items whose codes mean the same. */
    static <T> List<T> distinct(List<T> items, Function<T, String> code) {
        List<T> kept = new ArrayList<>();
        List<Unit> units = new ArrayList<>();
        for (T item : items) {
            Unit unit = Ucum.parse(code.apply(item));
            if (units.stream().noneMatch(unit::isEquivalentTo)) {
                units.add(unit);
                kept.add(item);
            }
        }
        return kept;
    }

    private static List<Reading> withUnderscores(Reading spelling) {
        String spaced = spelling.code().replace('_', ' ');
        return phrase(spelling.withCode(spaced), Remarks.annotate(spaced), true);
    }

    private static List<Reading> phrase(Reading spelling, String text, boolean spacesMayDivide) {
        Reading changes = (text.equals(spelling.code()) ? spelling : spelling.because(Remarks.REASON, false))
                .withCode("");
        List<Reading> readings =
                Ucum.isValid(text) ? List.of(Reading.unchanged(text)) : PhraseReader.read(text, spacesMayDivide);
        return readings.stream().map(changes::then).map(Suggester::onRatioScale)
                .filter(reading -> Ucum.isValid(reading.code()) && !isProse(text, reading.code()))
                .flatMap(Suggester::withoutFalseFriends).toList();
    }

    private static Reading onRatioScale(Reading reading) {
        String code = Codes.onRatioScale(reading.code());
        return code.equals(reading.code()) ? reading
                : reading.withCode(code).because("a difference of temperatures is on a ratio scale", false);
    }

    /** Whether words that each happen to be a unit were strung into one that measures nothing: "a day in a year". */
    private static boolean isProse(String text, String code) {
        return text.matches("[A-Za-z]+([ -][A-Za-z]+)+") && code.chars().filter(c -> c == '.').count() > 1
                && !code.contains("/") && Sense.of(code) == Sense.NONE;
    }

    private static Stream<Reading> withoutFalseFriends(Reading reading) {
        return FalseFriends.meant(reading.code(), reading.named()).map(codes -> codes.stream()
                .map(code -> reading.withCode(code).because(UnitAdvisor.meaning(reading.code()), false)))
                .orElse(Stream.of(reading));
    }

    private static List<Reading> caseInsensitive(String text) {
        try {
            String code = Ucum.parseCaseInsensitive(text).code();
            // Nearly any two letters are a prefix and a unit, and so are many words.
            boolean meant = text.length() > 2 && FalseFriends.meant(code).isEmpty()
                    && (text.equals(text.toUpperCase(Locale.ROOT)) || Everyday.hasAllOf(code));
            return meant && Idioms.of(text).isEmpty()
                    ? List.of(Reading.of(code, "it is UCUM's case-insensitive code", false)) : List.of();
        } catch (UnitException notSuchACode) {
            return List.of();
        }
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

    private static List<Reading> likeliest(List<Reading> readings) {
        if (readings.size() < 2) {
            return readings.stream().map(one -> one.certain() && isSafe(one) ? one : one.doubted()).toList();
        }
        List<Reading> everyday = readings.stream().filter(reading -> Everyday.hasAllOf(reading.code())).toList();
        List<Reading> ranked = (everyday.isEmpty() ? readings : everyday).stream()
                .sorted(Comparator.comparing((Reading reading) -> Sense.of(reading.code())).reversed()).toList();
        Sense best = Sense.of(ranked.get(0).code());
        return ranked.stream().filter(reading -> !best.outweighs(Sense.of(reading.code())))
                .map(Reading::doubted).limit(MAX_SUGGESTIONS).toList();
    }

    /** Whether a code may be written unasked: it is everyday, it measures something, and no symbol is in doubt. */
    private static boolean isSafe(Reading reading) {
        String code = reading.code();
        return Everyday.hasAllOf(code) && Sense.of(code) != Sense.NONE && FalseFriends.meant(code).isEmpty()
                && !FalseFriends.hasRival(code, reading.named());
    }
}
