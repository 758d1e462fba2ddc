package io.github.tsmlcheck.unit.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How one syntax differs from the others. All four are a factor followed by units with powers, functions and groups,
 * joined by products and divisions.
 *
 * @param power group 1 is the exponent
 * @param factors the forms of a factor, tried in order; group 1 is a mantissa and group 2 a power of ten
 */
record Grammar(Pattern product, Pattern division, Pattern power, List<Pattern> factors, Set<Feature> features) {

    enum Feature {
        /** Any number of divisions, and one before the first item, at every level. */
        FREE_DIVISION,
        /** A whole string may be the reciprocal of one item. */
        RECIPROCAL,
        SPACE_AFTER_FACTOR,
        ONLY_POWERS_OF_TEN,
        FACTOR_IN_FUNCTION,
        /** Square brackets are the logarithm, and there is no other function. */
        BRACKET_LOGARITHM,
        QUOTED_UNITS,
        PERCENT
    }

    private static final String INTEGER = "[+-]?\\d++";
    private static final String DECIMAL = INTEGER + "\\.\\d++";
    private static final String BRACKETED = "\\(" + INTEGER + "(?:[./]\\d++)?\\)";
    private static final String EXPONENT = "(" + INTEGER + "|" + BRACKETED + ")";
    private static final String OGIP_EXPONENT =
            "(\\+?\\d++\\.\\d++|\\d++|\\(" + INTEGER + "(?:(?:\\.| */ *)\\d++)?\\))";

    private static final Grammar VOUNITS = of("\\.", "/", "\\*\\*" + EXPONENT,
            Stream.of("()10\\*\\*" + EXPONENT, "(0\\.\\d++|[1-9]\\d*+(?:\\.\\d++)?)(?:[eE](" + INTEGER + "))?"),
            Feature.FACTOR_IN_FUNCTION, Feature.QUOTED_UNITS, Feature.PERCENT);
    private static final Grammar FITS = of(" +|[*.]", "/", "(?:\\*\\*|\\^)?" + EXPONENT,
            Stream.of("()10(?:\\*\\*|\\^)" + EXPONENT, "()10([+-]\\d++)"),
            Feature.RECIPROCAL, Feature.SPACE_AFTER_FACTOR, Feature.ONLY_POWERS_OF_TEN);
    private static final Grammar OGIP = of(" *\\* *| +", " */ *", "\\*\\*" + OGIP_EXPONENT,
            Stream.of("()10\\*\\*" + OGIP_EXPONENT, "(" + DECIMAL + "|10)()"),
            Feature.FREE_DIVISION, Feature.SPACE_AFTER_FACTOR, Feature.ONLY_POWERS_OF_TEN);
    private static final Grammar CDS = of("\\.", "/", "(" + INTEGER + ")",
            Stream.of("()10\\*\\*(" + INTEGER + ")", "()10([+-]\\d++)", "(\\d++\\.\\d++)x10([+-]\\d++)",
                    "(" + DECIMAL + "|\\d++)()"),
            Feature.FREE_DIVISION, Feature.BRACKET_LOGARITHM, Feature.PERCENT);

    private static Grammar of(String product, String division, String power, Stream<String> factors,
            Feature... features) {
        return new Grammar(Pattern.compile(product), Pattern.compile(division), Pattern.compile(power),
                factors.map(Pattern::compile).toList(), Set.of(features));
    }

    static Grammar of(Syntax syntax) {
        return switch (syntax) {
            case VOUNITS -> VOUNITS;
            case FITS -> FITS;
            case OGIP -> OGIP;
            case CDS -> CDS;
        };
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** The ways to say "no unit", the preferred one first. FITS has none. */
    static List<String> dimensionless(Syntax syntax) {
        return switch (syntax) {
            case VOUNITS -> List.of("1");
            case FITS -> List.of();
            case OGIP -> List.of("");
            case CDS -> List.of("-", "--", "---");
        };
    }
}
