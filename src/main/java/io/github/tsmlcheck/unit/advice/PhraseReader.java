package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a unit as people write it, such as "cubic feet per second" or "mm/24hr", from left to right. It keeps every
 * reading that the words allow; whether one is valid UCUM is for the caller to see.
 */
final class PhraseReader {
    private static final int MAX_READINGS = 32;
    private static final int LONGEST_NAME = 6;
    /** A greater number is no power, as in "PM10". */
    private static final int MAX_EXPONENT = 6;

    private static final String LETTERS = "(?:H2O|B0C|[A-Za-z_%']|\\[[^\\[\\] ]*+])++";
    private static final Pattern WORD = Pattern.compile(LETTERS);
    private static final Pattern NEXT_WORD = Pattern.compile("[ -]" + LETTERS);
    private static final Pattern DIVISION = Pattern.compile("(?i) ?/ ?|(?:^|[ -])per[ -]");
    private static final Pattern PRODUCT = Pattern.compile(" ?[.*] ?| |-(?=[A-Za-z])|(?<=\\d)(?=[A-Za-z])");
    private static final Pattern OPEN = Pattern.compile("\\( ?");
    private static final Pattern CLOSE = Pattern.compile(" ?\\)");
    private static final Pattern ANNOTATION = Pattern.compile(" ?(\\{[^{}]*+})");
    private static final Pattern POWER_BEFORE = Pattern.compile("(?i)(?:(square|sq)|cubic|cu)[ -]");
    private static final Pattern POWER_AFTER = Pattern.compile("(?i) (?:(squared)|cubed)\\b");
    /** A lone digit after an asterisk or a space may be an exponent, or a factor. */
    private static final String DOUBTFUL_MARK = "[* ](?=[23](?:/|$))";
    private static final Pattern EXPONENT = Pattern.compile("(?:\\^|\\*\\*| (?=-\\d)|" + DOUBTFUL_MARK + ")?"
            + "(?:([+-]?\\d{1,2}+)|\\(([+-]?\\d{1,2}+)\\))(?!\\d|\\.\\d(?!0))");
    private static final Pattern UNIT_WITH_EXPONENT = Pattern.compile("[A-Za-z\\[][^ /]*\\d");
    private static final Pattern AFTER_NUMBER = Pattern.compile("[ .-]?(?=[A-Za-z%\\[])");
    private static final Pattern POWER_OF_TEN = Pattern.compile("10(?:\\*\\*|[*^]|(?=[+-]))\\(?([+-]?\\d{1,3}+)\\)?+");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d{1,2}+)?");

    private final String text;
    private final boolean capitals;
    private int index;

    private PhraseReader(String text) {
        this.text = text;
        this.capitals = text.equals(text.toUpperCase(Locale.ROOT)) && WORD.matcher(text).results()
                .anyMatch(word -> !Ucum.isValid(word.group()));
    }

    static List<Reading> read(String text) {
        Optional<List<Reading>> fraction = text.matches("(?i)per \\w+") ? Lexicon.phrase(text) : Optional.empty();
        if (fraction.isPresent()) {
            return fraction.get();
        }
        PhraseReader reader = new PhraseReader(text);
        List<Reading> readings = reader.terms();
        return reader.index == text.length() ? readings : List.of();
    }

    private List<Reading> terms() {
        List<Reading> readings = ahead(DIVISION).lookingAt() ? List.of(Reading.unchanged("")) : term(false);
        boolean divided = false;
        while (!readings.isEmpty() && index < text.length() && !ahead(CLOSE).lookingAt()) {
            Matcher division = match(DIVISION);
            Matcher operator = division != null ? division : match(PRODUCT);
            if (operator == null) {
                return List.of();
            }
            List<Reading> operators = division != null ? List.of(operator(operator, "/", true))
                    : products(operator, divided);
            divided |= division != null;
            readings = join(join(readings, operators), term(divided));
        }
        return readings;
    }

    private static Reading operator(Matcher written, String symbol, boolean certain) {
        return written.group().equals(symbol) ? Reading.unchanged(symbol) : Reading.of(symbol,
                (symbol.equals("/") ? "a quotient" : "a product") + " is written with \"" + symbol + '"', certain);
    }

    private List<Reading> products(Matcher written, boolean afterDivision) {
        // Without a sign or an exponent to show a product, "m s" may be a millisecond or a meter per second.
        Reading literal = operator(written, ".", written.group().matches(".*[.*].*")
                || (!written.group().equals("-") && ahead(UNIT_WITH_EXPONENT).lookingAt()));
        // People mean "kg/m2 s" as kg/(m2 s); programs, UCUM among them, read it from left to right.
        return !afterDivision ? List.of(literal)
                : List.of(Reading.of("/", "each divisor needs its own \"/\"", false), literal.doubted());
    }

    private List<Reading> term(boolean divisor) {
        List<Reading> readings = bareTerm();
        Matcher annotation = match(ANNOTATION);
        if (annotation != null) {
            readings = join(readings, List.of(Reading.unchanged(annotation.group(1))));
        }
        return readings.stream().map(reading -> divisor && isCompound(reading.code())
                ? reading.withCode('(' + reading.code() + ')') : reading).toList();
    }

    private List<Reading> bareTerm() {
        if (text.startsWith("{", index)) {
            return List.of(Reading.unchanged(""));
        }
        if (match(OPEN) != null) {
            List<Reading> inner = terms();
            return match(CLOSE) == null ? List.of()
                    : inner.stream().map(reading -> reading.withCode('(' + reading.code() + ')')).toList();
        }
        List<Reading> number = number();
        if (number.isEmpty()) {
            return raisedUnit();
        }
        // A number belongs to the unit after it: "mm/24h" is per 24 hours.
        if (ahead(DIVISION).lookingAt() || match(AFTER_NUMBER) == null) {
            return number;
        }
        return join(join(number, List.of(Reading.of(".", "a product needs \".\"", false))), raisedUnit());
    }

    private List<Reading> number() {
        Matcher power = match(POWER_OF_TEN);
        Matcher number = power != null ? power : match(NUMBER);
        if (number == null) {
            return List.of();
        }
        String code = power != null ? "10*" + Integer.parseInt(power.group(1))
                : number(Rational.of(new BigDecimal(number.group())));
        return List.of(code.equals(number.group()) ? Reading.unchanged(code)
                : Reading.of(code, "a factor is a whole number or a power such as \"10*3\"", false));
    }

    /** A decimal number in UCUM. */
    static String number(Rational value) {
        BigDecimal decimal = value.toDecimal(MathContext.UNLIMITED).stripTrailingZeros();
        if (decimal.scale() <= 0 && decimal.scale() > -4) {
            return decimal.toPlainString();
        }
        return (decimal.unscaledValue().equals(BigInteger.ONE) ? "" : decimal.unscaledValue() + ".")
                + "10*" + -decimal.scale();
    }

    private List<Reading> raisedUnit() {
        Matcher before = match(POWER_BEFORE);
        List<Reading> readings = unit();
        Matcher inWords = before != null ? before : match(POWER_AFTER);
        if (inWords != null) {
            return raise(readings, inWords.group(1) != null ? 2 : 3, false);
        }
        Matcher exponent = match(EXPONENT);
        if (exponent == null) {
            return readings;
        }
        String digits = exponent.group(1) != null ? exponent.group(1) : exponent.group(2);
        List<Reading> raised = raise(readings, Integer.parseInt(digits), digits.equals(exponent.group()));
        boolean doubtful = exponent.group().matches("[* ]\\d");
        return Math.abs(Integer.parseInt(digits)) > MAX_EXPONENT ? List.of()
                : raised.stream().map(reading -> doubtful ? reading.doubted() : reading).toList();
    }

    private static List<Reading> raise(List<Reading> readings, int exponent, boolean writtenSo) {
        Reading suffix = writtenSo ? Reading.unchanged("")
                : Reading.of("", "an exponent follows its unit as plain digits", true);
        // The exponent of "Wm-2" belongs to the meter, but "cfs2" is the square of all that the word stands for.
        return readings.stream().filter(reading -> !reading.code().matches(".*[\\d}]|.*/.*")
                && (!isCompound(reading.code()) || !reading.code().contains("[")))
                .map(reading -> reading.withCode(reading.code() + exponent).then(suffix)).toList();
    }

    /** The longest name that begins here. */
    private List<Reading> unit() {
        int start = index;
        List<Integer> ends = new ArrayList<>();
        for (Matcher word = match(WORD); word != null && ends.size() < LONGEST_NAME; word = match(NEXT_WORD)) {
            ends.add(index);
        }
        for (int words = ends.size(); words > 1; words--) {
            index = ends.get(words - 1);
            Optional<List<Reading>> name = Lexicon.phrase(text.substring(start, index));
            if (name.isPresent()) {
                return name.get();
            }
        }
        if (ends.isEmpty()) {
            return List.of();
        }
        index = ends.get(0);
        Matcher exponent = ahead(EXPONENT);
        return Lexicon.word(text.substring(start, index), capitals,
                exponent.lookingAt() && exponent.group().contains("-"));
    }

    private static boolean isCompound(String code) {
        return !code.startsWith("(") && code.replaceAll("\\[[^]]*]|\\{[^}]*}", "").matches(".*[./].*");
    }

    private static List<Reading> join(List<Reading> firsts, List<Reading> seconds) {
        return firsts.stream().flatMap(first -> seconds.stream().map(first::then)).limit(MAX_READINGS).toList();
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = ahead(pattern);
        if (!matcher.lookingAt()) {
            return null;
        }
        index = matcher.end();
        return matcher;
    }

    private Matcher ahead(Pattern pattern) {
        return pattern.matcher(text).region(index, text.length()).useTransparentBounds(true).useAnchoringBounds(false);
    }
}
