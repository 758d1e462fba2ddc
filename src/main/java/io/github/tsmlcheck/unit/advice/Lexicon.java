package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Prefix;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The units that one word, or a name of several words, can stand for. */
final class Lexicon {
    private static final Map<String, Habits.Entry> IDIOMS = Habits.read("idioms.txt");
    private static final String LETTER_CASE = "letter case matters";
    /** The tables in which a name means one thing. Elsewhere, as with the barrel, UCUM holds one size of many. */
    private static final Set<String> UNAMBIGUOUS_CLASSES = Set.of("base", "si", "iso1000", "dimless", "intcust");
    private static final Map<String, List<Atom>> BY_NAME = index(atom -> atom.names().stream().map(Spelling::nameKey));
    private static final Map<String, List<Atom>> BY_BARE_CODE = index(atom -> Stream.of(bare(atom.code())));
    private static final Map<String, List<Atom>> BY_LOWER_CODE =
            index(atom -> Stream.of(bare(atom.code()).toLowerCase(Locale.ROOT)));
    private static final Map<String, List<Atom>> BY_PRINT_SYMBOL = index(atom -> Stream.of(atom.printSymbol()));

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
        return idiom(words).or(() -> found(named(words))).or(() -> found(words.matches("\\w+ (Hg|H2O)")
                ? bracketed(words.replace(" ", "")) : List.of()));
    }

    /**
     * The readings of a word, by the first rule that applies.
     *
     * @param capitals whether the whole text is in capitals, so that even a valid symbol may be in the wrong case
     * @param divides whether a negative exponent follows, as in "mmh-1"
     */
    static List<Reading> word(String word, boolean capitals, boolean divides) {
        if (Ucum.isValid(word)) {
            return valid(word, capitals);
        }
        String bare = bare(word);
        if (!bare.equals(word) && Ucum.isValid(bare) && bracketed(bare).isEmpty()) {
            return word(bare, capitals, divides).stream()
                    .map(reading -> reading.because("the brackets are not part of the code", true)).toList();
        }
        return found(divides ? product(bare, true) : List.of())
                .or(() -> idiom(bare))
                .or(() -> found(bracketed(bare)))
                .or(() -> found(named(bare)))
                .or(() -> found(Stream.of(molar(bare), product(bare, false), recased(bare))
                        .flatMap(List::stream).toList()))
                .or(() -> found(printed(bare)))
                .or(() -> found(plural(bare)))
                .orElseGet(() -> misprefixed(word));
    }

    /** A valid symbol in an invalid code is not beyond suspicion. */
    private static List<Reading> valid(String word, boolean capitals) {
        Reading same = Reading.unchanged(word);
        Optional<List<String>> meant = FalseFriends.meant(word);
        if (meant.isPresent() && IDIOMS.containsKey(word)) {
            return idiom(word).orElseThrow();
        }
        if (meant.isPresent() && word.length() == 1) {
            return Stream.concat(meant.get().stream().map(code -> Reading.of(code, spelled(word, code), false)),
                    Stream.of(same)).toList();
        }
        List<Reading> recased = recased(word);
        if (capitals && !recased.isEmpty()) {
            return recased;
        }
        boolean unusual = !recased.isEmpty() && recased.stream()
                .noneMatch(usual -> Ucum.parse(usual.code()).isEquivalentTo(Ucum.parse(word)));
        return List.of(unusual || meant.isPresent() ? same.doubted() : same);
    }

    private static Optional<List<Reading>> found(List<Reading> readings) {
        return readings.isEmpty() ? Optional.empty() : Optional.of(readings);
    }

    private static Optional<List<Reading>> idiom(String words) {
        return Optional.ofNullable(IDIOMS.get(words.toLowerCase(Locale.ROOT)))
                .or(() -> Optional.ofNullable(IDIOMS.get(Spelling.nameKey(words))))
                .map(entry -> entry.codes().stream()
                        .map(code -> Reading.of(code, spelled(words, code), entry.certain())).toList());
    }

    private static String spelled(String words, String code) {
        return '"' + words + "\" is written \"" + code + '"';
    }

    private static List<Reading> named(String name) {
        return matches(Spelling.nameKey(name), BY_NAME, Prefix::name).stream().map(match -> Reading.of(match.code(),
                spelled(name, match.code()), UNAMBIGUOUS_CLASSES.contains(match.atom().unitClass())
                        || match.atom().isSpecial() || match.atom().name().contains("per "))).toList();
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
                .map(atom -> Reading.of(atom.code(), spelled(word, atom.code()), false)).toList();
    }

    private static List<Reading> recased(String word) {
        List<Match> all = matches(word.toLowerCase(Locale.ROOT), BY_LOWER_CODE,
                prefix -> prefix.code().toLowerCase(Locale.ROOT));
        List<String> likely = Everyday.SYMBOLS.stream().filter(word::equalsIgnoreCase).toList();
        if (likely.isEmpty() && word.length() > 1) {
            likely = all.stream().filter(match -> match.prefix().isEmpty()).map(Match::code).toList();
        }
        // A capital K is no prefix, so "Kg" can only be the kilogram.
        return likely.stream().map(code -> code.equals(word) ? Reading.unchanged(code)
                : Reading.of(code, LETTER_CASE, word.length() > 1 && Everyday.isCommon(code)
                        && (all.size() == 1 || code.equals(word.replaceFirst("^K", "k"))))).toList();
    }

    private static boolean isCapitals(String word) {
        return word.equals(word.toUpperCase(Locale.ROOT));
    }

    private static List<Reading> molar(String word) {
        return !word.matches("[munpUN]M") ? List.of() : List.of(
                Reading.of(Character.toLowerCase(word.charAt(0)) + "mol/L", "UCUM has no symbol for molar", false));
    }

    /** Symbols that were run together. Without an exponent to show it, one must be a capital, as in "kWh". */
    private static List<Reading> product(String word, boolean divides) {
        List<Reading> readings = new ArrayList<>();
        for (String first : Everyday.SYMBOLS) {
            String second = word.startsWith(first) ? word.substring(first.length()) : "";
            if (Everyday.SYMBOLS.contains(second) && (divides || first.matches("[kmM]?(Pa|[NWJVA])|Ohm"))
                    && (divides || !isCapitals(word) || word.endsWith("VA"))) {
                readings.add(Reading.of(first + '.' + second, "a product needs \".\"", false));
            }
        }
        return readings;
    }

    private static List<Reading> plural(String word) {
        String stem = word.replaceFirst("s$", "");
        boolean symbol = stem.length() > 1 && (Everyday.SYMBOLS.contains(stem) || Ucum.atom(stem).isPresent());
        // "kgs" could also be a product with the second, or a rate.
        return symbol ? List.of(Reading.of(stem, "a code has no plural", stem.equals("min"))) : List.of();
    }

    private static List<Reading> misprefixed(String word) {
        return Ucum.prefixes().stream().filter(prefix -> word.startsWith(prefix.code() + '[')).flatMap(prefix ->
                Ucum.atom(word.substring(prefix.code().length())).stream().map(atom -> Reading.of(
                        PhraseReader.number(prefix.factor()) + '.' + atom.code(),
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
