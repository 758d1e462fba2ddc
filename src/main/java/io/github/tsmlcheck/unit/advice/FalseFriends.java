package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Quantities;
import io.github.tsmlcheck.unit.internal.Table;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the valid codes that almost surely mean something else: those with a symbol that nobody uses, and those of
 * which a slip of the pen makes more sense. The vocabulary is loaded only for a code that looks suspect.
 */
final class FalseFriends {
    private static final int MAX_READINGS = 32;
    /** A greater number is no power, as in "K40". */
    private static final int MAX_EXPONENT = 9;
    private static final Map<String, Table.Row> TABLE = Table.byKey(FalseFriends.class, "false-friends.txt");
    /** An annotation, or a symbol (group 1) and its exponent. */
    private static final Pattern PART =
            Pattern.compile("\\{[^}]*+}|((?:[A-Za-z_%']|\\[[^]]*+])++)([+-]?\\d++)?");
    private static final Pattern PRODUCT_AFTER_DIVISION = Pattern.compile("([^/(){}]++)/([^/(){}]+\\.[^/(){}]+)");
    private static final Pattern DIVIDED_TWICE = Pattern.compile("(/[A-Za-z_\\[\\]]++)-(?:1(?!\\d)|(\\d++))");
    private static final Pattern ELEMENT_AS_FACTOR = Pattern.compile("(?<=g|mol|[lL])\\.([CNPS])(?=[./]|$)");

    /** A symbol that may stand for something else, and where it is. */
    private record Suspect(String symbol, String exponent, int start, int end) {
        Optional<Table.Row> row() {
            return Optional.ofNullable(TABLE.getOrDefault(symbol + exponent, TABLE.get(symbol)));
        }

        boolean isListedWithExponent() {
            return !exponent.isEmpty() && TABLE.containsKey(symbol + exponent);
        }

        boolean isRare() {
            return isListedWithExponent() || !Everyday.has(symbol);
        }

        boolean isAbsurd() {
            int power = exponent.isEmpty() ? 1 : Math.abs(Integer.parseInt(exponent));
            return power == 0 || power > MAX_EXPONENT || (!Everyday.has(symbol) && Everyday.isOutlandish(symbol));
        }
    }

    private FalseFriends() {
    }

    /** What a valid code was probably meant to be, which may be unknown; absent if it is no false friend. */
    static Optional<List<String>> meant(String code) {
        return meant(code, List.of());
    }

    /** As {@link #meant(String)}, where some symbols are beyond suspicion. */
    static Optional<List<String>> meant(String code, List<String> trusted) {
        String bare = Codes.withoutAnnotations(code);
        Table.Row whole = TABLE.get(bare);
        if (whole != null && (bare.contains("/") || bare.contains("."))) {
            String remark = code.startsWith(bare + '{') ? code.substring(bare.length()) : "";
            return Optional.of(whole.values().stream().map(meant -> meant + remark).filter(Ucum::isValid).toList());
        }
        if (!code.equals("1") && code.chars().allMatch(c -> c == '.' || Character.isDigit(c))) {
            return Optional.of(List.of());
        }
        List<Suspect> suspects = suspects(code, trusted);
        Optional<List<String>> misspelt = suspects.isEmpty() ? Optional.empty() : misspelt(code, suspects);
        return misspelt.isPresent() ? misspelt : misjoined(code).map(List::of);
    }

    /** Whether a symbol is known to stand for something else at times. */
    static boolean hasDouble(String symbol) {
        return TABLE.containsKey(symbol);
    }

    /** Whether a code makes as much sense with a symbol's double: "Mg/d" may be meant as "mg/d". */
    static boolean hasRival(String code, List<String> trusted) {
        return likeliest(code, suspects(code, trusted)).stream()
                .anyMatch(other -> Sense.of(other).compareTo(Sense.of(code)) >= 0);
    }

    private static List<Suspect> suspects(String code, List<String> trusted) {
        List<Suspect> suspects = new ArrayList<>();
        for (Matcher part = PART.matcher(code); part.find();) {
            if (part.group(1) != null && !trusted.contains(part.group(1))) {
                Suspect suspect = suspect(part);
                if (suspect.isRare() || suspect.row().isPresent() || suspect.isAbsurd()) {
                    suspects.add(suspect);
                }
            }
        }
        return suspects;
    }

    private static Suspect suspect(MatchResult part) {
        return new Suspect(part.group(1), Objects.requireNonNullElse(part.group(2), ""), part.start(), part.end());
    }

    private static Optional<List<String>> misspelt(String code, List<Suspect> suspects) {
        if (suspects.stream().anyMatch(Suspect::isAbsurd)) {
            return Optional.of(likeliest(code, suspects));
        }
        Suspect first = suspects.get(0);
        String bare = Codes.withoutAnnotations(code);
        if (bare.equals(first.symbol() + first.exponent())) {
            boolean suspectAlone = TABLE.containsKey(bare) && first.row().filter(Table.Row::marked).isPresent();
            return suspectAlone ? Optional.of(likeliest(code, suspects)) : Optional.empty();
        }
        List<String> others = Quantities.lists(bare) ? List.of() : likeliest(code, suspects);
        if (others.isEmpty()) {
            return Optional.empty();
        }
        Sense sense = Sense.of(others.get(0));
        // A rare symbol with a well-known double loses a tie: "C/h" is no current.
        boolean losesTie = suspects.stream().anyMatch(suspect -> suspect.isRare() && suspect.row().isPresent());
        return sense.outweighs(losesTie ? Sense.POSSIBLE : Sense.of(code)) && sense != Sense.POSSIBLE
                ? Optional.of(others) : Optional.empty();
    }

    /** Of the codes with other symbols in place of the suspects, those that make most sense. */
    private static List<String> likeliest(String code, List<Suspect> suspects) {
        List<String> codes = List.of("");
        int done = 0;
        for (Suspect suspect : suspects) {
            String between = code.substring(done, suspect.start());
            List<String> symbols = standIns(suspect, suspect.end() - suspect.start() == code.length());
            codes = codes.stream().flatMap(start -> symbols.stream().map(symbol -> start + between + symbol))
                    .limit(MAX_READINGS).toList();
            done = suspect.end();
        }
        String rest = code.substring(done);
        List<String> others = codes.stream().map(start -> Codes.onRatioScale((start + rest).replace("}{", "_")))
                .filter(other -> !other.equals(code) && Ucum.isValid(other)).toList();
        Sense best = others.stream().map(Sense::of).max(Comparator.naturalOrder()).orElse(Sense.NONE);
        return Suggester.distinct(others.stream().filter(other -> Sense.of(other) == best).toList(), other -> other);
    }

    private static List<String> standIns(Suspect suspect, boolean alone) {
        List<String> others = suspect.row().map(Table.Row::values).orElseGet(() -> otherMeanings(suspect));
        Stream<String> raised = suspect.exponent().isEmpty() || suspect.isListedWithExponent() ? others.stream()
                : others.stream().flatMap(other -> Codes.power(other, Integer.parseInt(suspect.exponent())).stream());
        List<String> grouped = raised
                .map(other -> alone || (suspect.start() == 0 && !other.contains("/")) ? other : Codes.divisor(other))
                .toList();
        Stream<String> same = suspect.isAbsurd() ? Stream.empty() : Stream.of(suspect.symbol() + suspect.exponent());
        return (suspect.isRare() ? Stream.concat(grouped.stream(), same) : Stream.concat(same, grouped.stream()))
                .toList();
    }

    private static List<String> otherMeanings(Suspect suspect) {
        String symbol = suspect.symbol();
        if (Everyday.has(symbol)) {
            return List.of();
        }
        List<Reading> idioms = Everyday.isOutlandish(symbol) ? Idioms.of(symbol).orElse(List.of()) : List.of();
        return idioms.isEmpty() ? Everyday.inAnyCase(symbol) : idioms.stream().map(Reading::code).toList();
    }

    /** The code with other operators, if it then makes more sense. */
    private static Optional<String> misjoined(String code) {
        // "W/m-2" divides twice. A radiance per wavenumber does so on purpose.
        String once = DIVIDED_TWICE.matcher(code).replaceAll("$1$2");
        if (!once.equals(code) && !code.matches(".*W.*/c?m-1\\)?") && Ucum.isValid(once)
                && Sense.of(once).outweighs(Sense.POSSIBLE)) {
            return Optional.of(once);
        }
        // UCUM reads from left to right, so kg/m2.s multiplies by the second.
        Matcher parts = PRODUCT_AFTER_DIVISION.matcher(code);
        String grouped = parts.matches() ? parts.group(1) + "/(" + parts.group(2) + ')' : code;
        for (String other : List.of(ELEMENT_AS_FACTOR.matcher(code).replaceAll("{$1}"), grouped)) {
            if (!other.equals(code) && Ucum.isValid(other) && Sense.of(other).outweighs(Sense.of(code))) {
                return Optional.of(other);
            }
        }
        // "W.m2" has lost its minus sign.
        boolean product = code.contains(".") && !code.contains("-") && !code.contains("/");
        String quotient = code.replace('.', '/');
        return product && Quantities.lists(quotient) && Sense.of(code) == Sense.NONE ? Optional.of(quotient)
                : Optional.empty();
    }
}
