package io.github.tsmlcheck.unit.advice;

import io.github.tsmlcheck.unit.internal.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts in curly braces what is said beside a unit: the "N" of "mg/L N" is nitrogen, and no newton. */
final class Remarks {
    static final String REASON = "a remark goes in curly braces";
    static final String COUNT = "a count is an annotation";

    private static final Map<String, Table.Row> WORDS = Table.byKey(Remarks.class, "remarks.txt");

    /** The units after which a substance is named. */
    private static final String SYMBOL_OF_AMOUNT = "(?:[kMGTPcmunpf]?(?:g|mol|eq|Bq|Ci)|[kMG]?t|lb|pp[mb]|[mun]M|%)";
    private static final String AMOUNT = "(?:" + SYMBOL_OF_AMOUNT + "|(?i:[kmunp]?(?:g|mol|eq)|lbs?|pounds?|pp[mbt]v?"
            + "|[a-z]*(?:gram|gramme|mole|equivalent|ton|tonne)s?|percent|pct))";
    private static final String NAME = "(?i:" + anyOf("analytes") + ')';
    private static final String FORMULA = "(?:(?:" + anyOf("elements") + ")\\d{0,2}+)+\\+?";
    private static final String SUBSTANCE = "(?:" + NAME + '|' + FORMULA + ')';
    private static final String ANALYTE = SUBSTANCE + "(?:[- ]" + SUBSTANCE + "){0,2}";
    /** A symbol with a negative exponent is a unit: "mol K-1". */
    private static final String END = "(?=$|[ /.*)])(?! -\\d|\\*\\*)";

    private static final Pattern OF_AMOUNT = Pattern.compile("(?:[\\d.^*-]++ ?)?" + AMOUNT + "(?![a-z]).*");
    /** The unit may be joined to its analyte, and that to the next unit: "gCm-2". */
    private static final Pattern JOINED = Pattern.compile("(?<![A-Za-z])(" + SYMBOL_OF_AMOUNT + ")(" + ANALYTE
            + ")(?:" + END + "|(?=(?:[cd]?m|[lL]|k?g|ha)\\^?-\\d))");
    private static final Pattern APART = Pattern.compile(
            "(?<=[\\w%)])(?<!(?i:deg|degree|degrees))(?:[ -](" + ANALYTE + ")| ?[(\\[](" + ANALYTE + ")[)\\]])" + END);
    private static final Pattern NAMED = Pattern.compile(
            "(?<![A-Za-z])(" + AMOUNT + ")[ -]?(" + NAME + ")(?=$|[ /.*)^]|-\\d)");
    private static final Pattern QUALIFIER = Pattern.compile("(?:(?<=[\\w%)}\\]])(?:,? \\(?|\\()|(?<=%|\\bc?m|\\bft))"
            + "((?i:" + anyOf("qualifiers") + "))\\.?\\)?(?=$|[ /])");
    private static final Pattern REFERENCE_TEMPERATURE =
            Pattern.compile("(?<=\\w)(?<!per| at)(?:,? \\(?|\\()(\\d\\d ?(?:deg ?|o)?C)\\)?$");
    private static final Pattern CLAUSE = Pattern.compile("(?<=\\S)(?:,? ?\\(?(@) ?|,? \\(?"
            + "(?:((?i:as|at|by|above|abv|below|blw|re)) |(as)(?=[A-Z])))([\\w .,+-]++)\\)?$");

    private static final Pattern PARENTHESIS = Pattern.compile("(.+?) ?\\(([A-Za-z][^(){}]*)\\)");
    private static final Pattern AFTER_CONCENTRATION = Pattern.compile("(" + AMOUNT
            + "(?:/| per )(?i:[mdk]?[lg]|[cd]?m\\^?3|lit[er]{2})|%|(?i:pp[mbt]|percent|pct))"
            + "(?:,? |(?<=%))((?!per )[\\w ,.+-]++)");
    private static final Pattern ACRONYM = Pattern.compile("(" + SYMBOL_OF_AMOUNT + "/[a-z0-9/]++) ([A-Z]{3,})");
    private static final Pattern BEFORE_SOLIDUS =
            Pattern.compile("(" + SYMBOL_OF_AMOUNT + ")(?: |(?=[A-Z]))([A-Za-z][\\w-]{2,}+)(/.+)");
    private static final Pattern THINGS =
            Pattern.compile("(?!(?i:.*(?:" + anyOf("stems") + ")))[A-Za-z][a-z]{3,}[^su]s");

    private Remarks() {
    }

    /** Annotates the analytes, qualifiers and clauses that are known as such. */
    static String annotate(String text) {
        String marked = CLAUSE.matcher(text).replaceAll(clause -> braces(clause.group(1) != null ? '@' + clause.group(4)
                : either(clause, 2, 3).toLowerCase(Locale.ROOT) + ' ' + clause.group(4)));
        marked = REFERENCE_TEMPERATURE.matcher(marked).replaceAll(match -> braces('@' + match.group(1)));
        // In "J/kg K" the kilogram is not what is measured.
        if (OF_AMOUNT.matcher(marked).matches()) {
            marked = JOINED.matcher(marked).replaceAll(match -> match.group(1) + braces(match.group(2)));
            marked = APART.matcher(marked).replaceAll(match -> braces(either(match, 1, 2)));
        }
        marked = NAMED.matcher(marked).replaceAll(match -> match.group(1) + braces(match.group(2)));
        marked = QUALIFIER.matcher(marked).replaceAll(match -> braces(match.group(1)));
        return marked.replaceAll("} ?\\{", "_").replaceAll(" (?=[^{}]*})", "_");
    }

    /** Annotates words that are not known, in the few places where they can hardly be part of the unit. */
    static String annotateUnknown(String text) {
        for (Pattern place : List.of(PARENTHESIS, AFTER_CONCENTRATION, ACRONYM, BEFORE_SOLIDUS)) {
            Matcher parts = place.matcher(text);
            if (parts.matches() && parts.group(2).matches(".*[A-Za-z].*") && (place.equals(PARENTHESIS)
                    || PhraseReader.read(parts.group(2).replaceFirst(" .*", ""), false).stream()
                            .allMatch(reading -> reading.code().startsWith("{")))) {
                return parts.group(1) + braces(parts.group(2)) + (parts.groupCount() > 2 ? parts.group(3) : "");
            }
        }
        return text;
    }

    /** An unknown plural as the things that are counted, as in "diatoms/mL". */
    static List<Reading> things(String word) {
        return THINGS.matcher(word).matches() ? List.of(Reading.of('{' + word + '}', COUNT, false)) : List.of();
    }

    private static String either(MatchResult match, int group, int otherGroup) {
        return match.group(group) != null ? match.group(group) : match.group(otherGroup);
    }

    private static String braces(String words) {
        return '{' + words.strip().replace(' ', '_') + '}';
    }

    private static String anyOf(String key) {
        return Table.values(WORDS, key).stream().sorted(Comparator.comparing(String::length).reversed())
                .map(word -> word.replace(".", "\\.?").replace("_", "[ -]?")).collect(Collectors.joining("|"));
    }
}
