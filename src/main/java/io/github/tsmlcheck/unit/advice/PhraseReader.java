package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final Pattern PRODUCT = Pattern.compile(" ?[.*] ?| |-(?=[A-Za-z])|(?<=[\\d}])(?=[A-Za-z])");
    private static final Pattern OPEN = Pattern.compile("\\( ?");
    private static final Pattern CLOSE = Pattern.compile(" ?\\)");
    private static final Pattern ANNOTATION = Pattern.compile(" ?(\\{[^{}]*+})");
    private static final Pattern POWER_BEFORE = Pattern.compile("(?i)(?:(square|sq)|cubic|cu)[ .-]");
    private static final Pattern POWER_AFTER = Pattern.compile("(?i) (?:(squared)|cubed)\\b");
    /** A lone digit after an asterisk or a space may be an exponent, or a factor. */
    private static final String DOUBTFUL_MARK = "[* ](?=[23](?:/|$))";
    private static final Pattern EXPONENT = Pattern.compile("(?:\\^|\\*\\*| (?=-\\d)|" + DOUBTFUL_MARK + ")?"
            + "(?:([+-]?\\d{1,2}+)|\\(([+-]?\\d{1,2}+)\\))(?!\\d|\\.\\d(?!0))");
    private static final Pattern NEGATIVE_EXPONENT = Pattern.compile("[A-Za-z\\])}][ ^*(]*-\\d");
    private static final Pattern INVERTED_UNIT = Pattern.compile("[A-Za-z]++\\^?-1(?!\\d)");
    private static final Pattern DIGIT = Pattern.compile("\\^?(\\d)(?!\\d)");
    private static final Pattern PER_SPACE =
            Pattern.compile("(?:/| per )[\\d ]*(?:[mdu]?[lL]|[cmk]?m\\^?[23]|k?g|ha)\\b");
    private static final Pattern FRACTION_OF = Pattern.compile("1/(10+) (.+)");
    private static final Pattern AFTER_NUMBER = Pattern.compile("[ .-]?(?=[A-Za-z%\\[])");
    private static final Pattern POWER_OF_TEN = Pattern.compile("10(?:\\*\\*|[*^]|(?=[+-]))\\(?([+-]?\\d{1,3}+)\\)?+");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d{1,2}+)?");

    private final String text;
    private final boolean capitals;
    private final boolean spacesMayDivide;
    private final boolean dividesByExponents;
    private int index;

    private PhraseReader(String text, boolean spacesMayDivide) {
        String bare = Codes.withoutAnnotations(text);
        this.text = text;
        this.capitals = bare.equals(bare.toUpperCase(Locale.ROOT)) && WORD.matcher(bare).results()
                .anyMatch(word -> !Ucum.isValid(word.group()));
        this.dividesByExponents = NEGATIVE_EXPONENT.matcher(text).find();
        this.spacesMayDivide = spacesMayDivide && !dividesByExponents && !DIVISION.matcher(text).find();
    }

    /** @param spacesMayDivide whether the spaces were underscores, which stand in for a solidus in a file's name */
    static List<Reading> read(String text, boolean spacesMayDivide) {
        Optional<List<Reading>> fraction = text.matches("(?i)per \\w+") ? Lexicon.phrase(text) : Optional.empty();
        if (fraction.isPresent()) {
            return fraction.get();
        }
        PhraseReader reader = new PhraseReader(text, spacesMayDivide);
        List<Reading> readings = reader.terms();
        List<Reading> fractions = fractionOf(text).toList();
        return !fractions.isEmpty() || reader.index < text.length() ? fractions : readings;
    }

    /** "1/10 mm" is a tenth of a millimeter. Things are counted per volume, area, mass or time: "1/100 mL". */
    private static Stream<Reading> fractionOf(String text) {
        Matcher parts = FRACTION_OF.matcher(text);
        return !parts.matches() ? Stream.empty() : read(parts.group(2), false).stream()
                .filter(unit -> Ucum.isValid(unit.code())
                        && Stream.of("m3", "m2", "g", "s").map(Ucum::parse)
                                .noneMatch(Ucum.parse(unit.code())::isCommensurableWith))
                .map(unit -> unit.then(Reading.of('/' + parts.group(1), "a fraction follows its unit", false)));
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
        // An inverted term brings its own solidus, and a remark may follow an idiom that has one.
        return readings.stream().map(reading -> reading.withCode(reading.code().replace("./", "/").replace("}{", "_")))
                .toList();
    }

    private static Reading operator(Matcher written, String symbol, boolean certain) {
        return written.group().equals(symbol) ? Reading.unchanged(symbol) : Reading.of(symbol,
                (symbol.equals("/") ? "a quotient" : "a product") + " is written with \"" + symbol + '"', certain);
    }

    private List<Reading> products(Matcher written, boolean afterDivision) {
        // Without a sign or a negative exponent to show a product, "m s" may be a millisecond or a speed.
        Reading literal = operator(written, ".", written.group().matches(".*[.*].*")
                || (!written.group().equals("-") && dividesByExponents));
        if (spacesMayDivide) {
            return List.of(Reading.of("/", "a quotient is written with \"/\"", false), literal.doubted());
        }
        // People mean "kg/m2 s" as kg/(m2 s); programs, UCUM among them, read it from left to right.
        return !afterDivision ? List.of(literal)
                : List.of(Reading.of("/", "each divisor needs its own \"/\"", false), literal.doubted());
    }

    private List<Reading> term(boolean divisor) {
        List<Reading> readings = bareTerm();
        Matcher annotation = match(ANNOTATION);
        if (annotation != null) {
            readings = raised(join(readings, List.of(Reading.unchanged(annotation.group(1)))), false);
        }
        return readings.stream().map(reading -> divisor ? reading.withCode(Codes.divisor(reading.code())) : reading)
                .toList();
    }

    private List<Reading> bareTerm() {
        if (text.startsWith("{", index)) {
            return List.of(Reading.unchanged(""));
        }
        if (match(OPEN) != null) {
            List<Reading> inner = terms();
            if (match(CLOSE) == null) {
                return List.of();
            }
            return ahead(EXPONENT).lookingAt() ? raised(inner, false)
                    : inner.stream().map(reading -> reading.withCode('(' + reading.code() + ')')).toList();
        }
        boolean leading = index == 0 || ahead(POWER_OF_TEN).lookingAt();
        List<Reading> number = number();
        if (number.isEmpty()) {
            return raisedUnit();
        }
        // A number belongs to the unit after it: "mm/24h" is per 24 hours.
        if (ahead(DIVISION).lookingAt() || match(AFTER_NUMBER) == null) {
            return number;
        }
        List<Reading> factor = join(number, List.of(Reading.of(".", "a product needs \".\"", false)));
        if (leading || !ahead(INVERTED_UNIT).lookingAt()) {
            return join(factor, raisedUnit());
        }
        // So it does under an exponent: "cfu 100mL-1".
        return raised(join(factor, unit()), false);
    }

    private List<Reading> number() {
        Matcher power = match(POWER_OF_TEN);
        Matcher number = power != null ? power : match(NUMBER);
        if (number == null) {
            return List.of();
        }
        String code = power != null ? "10*" + Integer.parseInt(power.group(1))
                : Codes.number(Rational.of(new BigDecimal(number.group())));
        return List.of(code.equals(number.group()) ? Reading.unchanged(code)
                : Reading.of(code, "a factor is a whole number or a power such as \"10*3\"", false));
    }

    private List<Reading> raisedUnit() {
        Matcher before = match(POWER_BEFORE);
        List<Reading> readings = unit();
        Matcher inWords = before != null ? before : match(POWER_AFTER);
        if (inWords != null) {
            return raise(readings, inWords.group(1) != null ? 2 : 3, false, false);
        }
        return raised(readings, true);
    }

    /** Applies the exponent that follows, if one does. */
    private List<Reading> raised(List<Reading> readings, boolean oneWord) {
        Matcher exponent = match(EXPONENT);
        if (exponent == null) {
            return readings;
        }
        int power = value(exponent);
        boolean doubtful = exponent.group().matches("[* ]\\d");
        return Math.abs(power) > MAX_EXPONENT ? List.of()
                : raise(readings, power, oneWord && exponent.group().matches("[+-]?\\d+"), oneWord).stream()
                        .map(reading -> doubtful ? reading.doubted() : reading).toList();
    }

    private static int value(Matcher exponent) {
        return Integer.parseInt(exponent.group(1) != null ? exponent.group(1) : exponent.group(2));
    }

    private static List<Reading> raise(List<Reading> readings, int exponent, boolean writtenSo, boolean oneWord) {
        Reading suffix = writtenSo ? Reading.unchanged("")
                : Reading.of("", "an exponent follows its unit as plain digits", true);
        return readings.stream().flatMap(reading -> {
            // The exponent of "Wm-2" or "Mft3" is the length's, but "cfs2" is the square of all that the word means.
            boolean lastAlone = oneWord && (reading.named().isEmpty() ? reading.code().matches("[A-Za-z]+[./]\\D+")
                    : exponent > 0 && reading.code().matches("10\\*\\d\\.\\[\\w+]"));
            Optional<String> code =
                    lastAlone ? Optional.of(reading.code() + exponent) : Codes.power(reading.code(), exponent);
            return code.stream().map(power -> reading.withCode(power).then(suffix));
        }).toList();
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
            // The exponent shows that the "s" of "degree s-1" is a symbol.
            String last = text.substring(ends.get(words - 2) + 1, index);
            boolean endsInSymbol = last.matches("[a-z]+") && Everyday.has(last) && ahead(EXPONENT).lookingAt();
            Optional<List<Reading>> name =
                    endsInSymbol ? Optional.empty() : Lexicon.phrase(text.substring(start, index));
            if (name.isPresent()) {
                return name.get();
            }
        }
        if (ends.isEmpty()) {
            return List.of();
        }
        index = ends.get(0);
        String word = text.substring(start, index);
        Matcher digit = ahead(DIGIT);
        Optional<List<Reading>> withDigit = digit.lookingAt() ? Idioms.of(word + digit.group(1)) : Optional.empty();
        if (withDigit.isPresent()) {
            index = digit.end();
            return withDigit.get();
        }
        Matcher exponent = ahead(EXPONENT);
        List<Reading> readings = Lexicon.word(word, capitals, exponent.lookingAt() ? value(exponent) : 1);
        return readings.isEmpty() && start == 0 && ahead(PER_SPACE).lookingAt() ? Remarks.things(word) : readings;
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
