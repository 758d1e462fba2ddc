package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Quantities;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that one word, or a name of several words, can stand for. */
final class Lexicon {
    private static final String LETTER_CASE = "letter case matters";
    /** The tables in which a name means one thing. Elsewhere, as with the barrel, UCUM holds one size of many. */
    private static final Set<String> UNAMBIGUOUS_CLASSES = Set.of("base", "si", "iso1000", "dimless", "intcust");
    private static final Map<String, List<Atom>> BY_NAME = index(atom -> atom.names().stream().map(Spelling::nameKey));
    private static final Map<String, List<Atom>> BY_BARE_CODE = index(atom -> Stream.of(bare(atom.code())));
    private static final Map<String, List<Atom>> BY_LOWER_CODE =
            index(atom -> Stream.of(bare(atom.code()).toLowerCase(Locale.ROOT)));
    private static final Map<String, List<Atom>> BY_PRINT_SYMBOL = index(atom -> Stream.of(atom.printSymbol()));
    private static final Pattern COLUMN =
            Pattern.compile("(?i)(\\w+) (?:of )?(?:(Hg|mercury)|H2O|water(?: column)?|WC)");
    /** The prefixes that people put before a word. */
    private static final List<String> LOOSE_PREFIXES = List.of("k", "M", "m", "u", "n", "p");

    /** An atom that a word was found to name, with the code of its prefix. */
    private record Match(String prefix, Atom atom) {
        String code() {
            return prefix + atom.code();
        }
    }

    private Lexicon() {
    }

    private static Map<String, List<Atom>> index(Function<Atom, Stream<String>> keys) {
        Map<String, List<Atom>> index = new HashMap<>();
        for (Atom atom : Ucum.atoms()) {
            // The liter has two codes; the capital cannot be taken for a 1.
            if (!atom.code().equals("l") && !atom.code().equals("[iU]")) {
                keys.apply(atom).forEach(key -> index.computeIfAbsent(key, none -> new ArrayList<>()).add(atom));
            }
        }
        return index;
    }

    /** The readings of several words together; absent if they are no one name. */
    static Optional<List<Reading>> phrase(String words) {
        return Idioms.of(words).or(() -> found(column(words))).or(() -> found(named(words)))
                .or(() -> found(prefixed(words)));
    }

    /**
     * The readings of a word, by the first rule that applies.
     *
     * @param capitals whether the whole text is in capitals, so that even a valid symbol may be in the wrong case
     * @param exponent the one that follows, or else 1
     */
    static List<Reading> word(String word, boolean capitals, int exponent) {
        if (Ucum.isValid(word)) {
            return valid(word, capitals);
        }
        String bare = bare(word);
        if (!bare.equals(word) && Ucum.isValid(bare) && bracketed(bare).isEmpty()) {
            return word(bare, capitals, exponent).stream()
                    .map(reading -> reading.because("the brackets are not part of the code", true)).toList();
        }
        // "ha-1" is per hectare, but "gm-2" and "kmh-1" are two symbols each.
        return found(exponent < 0 && symbol(bare).isEmpty() ? runTogether(bare, exponent) : List.of())
                .or(() -> Idioms.of(bare))
                .or(() -> found(bracketed(bare)))
                .or(() -> found(named(bare)))
                .or(() -> found(Stream.of(molar(bare), recased(bare), plural(bare), runTogether(bare, exponent))
                        .flatMap(List::stream).toList()))
                .or(() -> found(printed(bare)))
                .or(() -> found(misprefixed(word)))
                .orElseGet(() -> prefixed(bare));
    }

    /** A valid symbol in an invalid code is not beyond suspicion. */
    private static List<Reading> valid(String word, boolean capitals) {
        boolean outlandish = Everyday.isOutlandish(word);
        // What a false friend stands for is decided on the whole code.
        if (outlandish && FalseFriends.hasDouble(word)) {
            return List.of(Reading.unchanged(word));
        }
        Optional<List<Reading>> idiom = outlandish ? Idioms.of(word) : Optional.empty();
        return idiom.or(() -> found(capitals && !Everyday.inAnyCase(word).isEmpty() ? recased(word) : List.of()))
                .orElse(List.of(Reading.unchanged(word)));
    }

    private static Optional<List<Reading>> found(List<Reading> readings) {
        return readings.isEmpty() ? Optional.empty() : Optional.of(readings);
    }

    private static List<Reading> named(String name) {
        return matches(Spelling.nameKey(name), BY_NAME, Prefix::name).stream().map(match -> Reading.spelled(name,
                match.code(), UNAMBIGUOUS_CLASSES.contains(match.atom().unitClass()) || match.atom().isSpecial()
                        || match.atom().name().contains("per "))).toList();
    }

    /** A pressure as the height of a liquid. Water may also be rain, whose height is a length. */
    private static List<Reading> column(String words) {
        Matcher column = COLUMN.matcher(words);
        if (!column.matches()) {
            return List.of();
        }
        boolean mercury = column.group(2) != null;
        String liquid = mercury ? "Hg" : "H2O";
        return word(column.group(1), false, 1).stream().flatMap(height -> Stream.of(switch (height.code()) {
            case "[in_i]" -> "[in_i'" + liquid + ']';
            case "[ft_i]" -> "12.[in_i'" + liquid + ']';
            default -> height.code() + '[' + liquid + ']';
        }).filter(Ucum::isValid).map(code -> Reading.spelled(words, code, mercury && height.certain()))).toList();
    }

    private static List<Reading> bracketed(String word) {
        return matches(word, BY_BARE_CODE, Prefix::code).stream()
                // Any one letter in brackets is a constant of nature, which nobody means by accident.
                .filter(match -> match.code().contains("[") && match.atom().code().length() > 3
                        && (match.prefix().isEmpty() || !match.atom().unitClass().equals("const")))
                .map(match -> Reading.of(match.code(), "the square brackets are part of the code",
                        word.length() > 2 && !match.atom().property().equals("energy")
                                && (match.prefix().isEmpty() || !isCapitals(word))))
                .toList();
    }

    private static List<Reading> printed(String word) {
        return BY_PRINT_SYMBOL.getOrDefault(word.length() > 1 ? word : "", List.of()).stream()
                .map(atom -> Reading.spelled(word, atom.code(), false)).toList();
    }

    private static List<Reading> recased(String word) {
        List<Match> all = matches(word.toLowerCase(Locale.ROOT), BY_LOWER_CODE,
                prefix -> prefix.code().toLowerCase(Locale.ROOT));
        boolean mega = word.startsWith("M") && !isCapitals(word);
        List<String> likely = Everyday.inAnyCase(word).stream()
                .sorted(Comparator.comparing(code -> mega && !code.startsWith("M"))).toList();
        if (likely.isEmpty() && word.length() > 1) {
            likely = all.stream().filter(match -> match.prefix().isEmpty()).map(Match::code).toList();
        }
        // A capital K is no prefix, so "Kg" can only be the kilogram. Two letters are often an acronym, as "UV" is.
        return likely.stream().map(code -> code.equals(word) ? Reading.unchanged(code)
                : Reading.of(code, LETTER_CASE, word.length() > 1 && (word.length() > 2 || Quantities.lists(code))
                        && (all.size() == 1 || code.equals(word.replaceFirst("^K", "k"))))).toList();
    }

    private static boolean isCapitals(String word) {
        return word.equals(word.toUpperCase(Locale.ROOT));
    }

    private static List<Reading> molar(String word) {
        return !word.matches("[munpUN]M") ? List.of() : List.of(
                Reading.of(Character.toLowerCase(word.charAt(0)) + "mol/L", "UCUM has no symbol for molar", false));
    }

    /** Two symbols that were run together: "mms-1", "kgha-1". */
    private static List<Reading> runTogether(String word, int exponent) {
        List<Reading> ofSymbols = runTogether(word, exponent, rest -> Optional.of(rest).filter(Everyday::has));
        return ofSymbols.isEmpty() ? runTogether(word, exponent, Lexicon::symbol) : ofSymbols;
    }

    private static List<Reading> runTogether(String word, int exponent, Function<String, Optional<String>> symbol) {
        List<Reading> readings = new ArrayList<>();
        for (int split = word.length() - 1; split > 0; split--) {
            String first = word.substring(0, split);
            String second = Everyday.has(first) ? symbol.apply(word.substring(split)).orElse("") : "";
            if (second.isEmpty() || FalseFriends.hasDouble(second + exponent)) {
                continue;
            }
            // Without an exponent to show a product, the first must be a capital, as in "kWh".
            boolean capital = first.matches("[kMGm]?(Pa|[NWJVA])|Ohm") && (!isCapitals(word) || word.endsWith("VA"));
            if (exponent < 0 || capital) {
                readings.add(Reading.of(first + '.' + second, "a product needs \".\"", false));
            } else if (word.length() > 2 && Quantities.lists(first + '/' + second + (exponent == 1 ? "" : exponent))) {
                readings.add(Reading.of(first + '/' + second, "a quotient needs \"/\"", false));
            }
        }
        return readings;
    }

    /** The one everyday symbol that a word is or stands for. */
    private static Optional<String> symbol(String word) {
        return Everyday.has(word) ? Optional.of(word) : Idioms.of(word).orElseGet(() -> named(word)).stream()
                .filter(Reading::certain).map(Reading::code).filter(Everyday::has).findFirst();
    }

    /** A prefix before a name or an idiom, or a prefix in full before a symbol: "klux", "kgal", "microS". */
    private static List<Reading> prefixed(String word) {
        List<Reading> readings = new ArrayList<>();
        for (Prefix prefix : Ucum.prefixes()) {
            boolean inFull = word.toLowerCase(Locale.ROOT).startsWith(prefix.name());
            if (inFull || (LOOSE_PREFIXES.contains(prefix.code())
                    && word.replaceFirst("^K", "k").startsWith(prefix.code()))) {
                String stem = word.substring(inFull ? prefix.name().length() : 1).replaceFirst("^[ -]", "");
                // Many words are a letter and a short idiom by chance, as "kin" is.
                boolean telling = inFull || stem.length() > 2 || stem.equals("ft") || stem.equals("lb");
                boolean multiple = prefix.code().equals("k") || prefix.code().equals("M");
                stems(stem, inFull).stream().filter(code -> telling).map(code -> Codes.prefixed(prefix, code))
                        .filter(code -> Ucum.isValid(code) && !Everyday.isOutlandish(code)
                                && (code.startsWith(prefix.code()) || (multiple && code.contains("["))))
                        .forEach(code -> readings.add(Reading.spelled(word, code, false)));
            }
        }
        return readings;
    }

    private static List<String> stems(String stem, boolean maybeSymbol) {
        List<String> codes = Idioms.of(stem).orElseGet(() -> named(stem)).stream().map(Reading::code).toList();
        if (!codes.isEmpty() || !(maybeSymbol || stem.length() > 2)) {
            return codes;
        }
        return Everyday.has(stem) ? List.of(stem) : recased(stem).stream().map(Reading::code).toList();
    }

    private static List<Reading> plural(String word) {
        String stem = word.replaceFirst("s$", "");
        boolean symbol = stem.length() > 1 && (Everyday.has(stem) || Ucum.atom(stem).isPresent());
        // "kgs" could also be a product with the second, or a rate.
        return symbol ? List.of(Reading.of(stem, "a code has no plural", stem.equals("min")))
                : Everyday.has('[' + stem + ']') ? List.of(Reading.spelled(word, '[' + stem + ']', false)) : List.of();
    }

    private static List<Reading> misprefixed(String word) {
        return Ucum.prefixes().stream().filter(prefix -> word.startsWith(prefix.code() + '[')).flatMap(prefix ->
                Ucum.atom(word.substring(prefix.code().length())).stream().map(atom -> Reading.of(
                        Codes.number(prefix.factor()) + '.' + atom.code(),
                        '"' + atom.code() + "\" takes no prefix", false))).toList();
    }

    /** The atoms under a key, and the metric ones under what follows a prefix. */
    private static List<Match> matches(String key, Map<String, List<Atom>> index, Function<Prefix, String> spelling) {
        List<Match> matches = new ArrayList<>();
        index.getOrDefault(key, List.of()).forEach(atom -> matches.add(new Match("", atom)));
        for (Prefix prefix : Ucum.prefixes()) {
            String start = spelling.apply(prefix);
            if (key.startsWith(start)) {
                index.getOrDefault(key.substring(start.length()).strip(), List.of()).stream().filter(Atom::isMetric)
                        .forEach(atom -> matches.add(new Match(prefix.code(), atom)));
            }
        }
        return matches;
    }

    private static String bare(String code) {
        return code.replace("[", "").replace("]", "");
    }
}
