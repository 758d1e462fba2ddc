package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.syntax.Grammar.Feature;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one parser of the four syntaxes, steered by a {@link Grammar}. */
final class ExpressionParser {
    private static final Pattern WORD = Pattern.compile("[A-Za-z]++");
    private static final Pattern QUOTED = Pattern.compile("([A-Za-z]*+)'([A-Za-z]++)'");
    private static final Pattern SPACES = Pattern.compile(" ++");
    private static final Rational MAX_EXPONENT = Rational.of(Limits.MAX_EXPONENT);

    private final String text;
    private final Syntax syntax;
    private final Grammar grammar;
    private final boolean guessing;
    private int index;
    private int depth;
    private Rational exponentTotal = Rational.ZERO;

    private ExpressionParser(String text, Syntax syntax, boolean guessing) {
        this.text = text;
        this.syntax = syntax;
        this.grammar = Grammar.of(syntax);
        this.guessing = guessing;
    }

    static UnitExpression parse(String text, Syntax syntax, boolean guessing) {
        Limits.checkText(text);
        if (Grammar.dimensionless(syntax).contains(text.isBlank() ? "" : text)) {
            return UnitExpression.DIMENSIONLESS;
        }
        if (text.isEmpty()) {
            throw new UnitException(Kind.SYNTAX, "the string is empty", 1);
        }
        return new ExpressionParser(text, syntax, guessing).string();
    }

    private UnitExpression string() {
        UnitExpression expression = grammar.has(Feature.RECIPROCAL) && skip("/")
                ? new UnitExpression(Factor.ONE, divisor()) : new UnitExpression(factor(), terms());
        if (index < text.length()) {
            throw unexpected();
        }
        return expression;
    }

    private Factor factor() {
        int start = index;
        for (Pattern form : grammar.factors()) {
            Matcher number = match(form);
            if (number != null) {
                Factor factor = factor(number, start);
                if (grammar.has(Feature.SPACE_AFTER_FACTOR)) {
                    match(SPACES);
                }
                return factor;
            }
        }
        return Factor.ONE;
    }

    private Factor factor(Matcher number, int start) {
        BigDecimal mantissa = number.group(1).isEmpty() ? BigDecimal.ONE : new BigDecimal(number.group(1));
        if (mantissa.signum() <= 0) {
            throw error(Kind.SYNTAX, start, "is not a factor above zero");
        }
        String power = number.group(2);
        Factor factor = Factor.of(mantissa, power == null || power.isEmpty() ? Rational.ZERO : number(power, start));
        if (factor.powerOfTen().abs().compareTo(MAX_EXPONENT) > 0) {
            throw error(Kind.LIMIT, start, "has a power of ten past the limit of " + Limits.MAX_EXPONENT);
        }
        if (grammar.has(Feature.ONLY_POWERS_OF_TEN) && !factor.isPowerOfTen()) {
            throw error(Kind.SYNTAX, start, "is not a power of ten, as a factor in " + syntax + " must be");
        }
        return factor;
    }

    private List<UnitTerm> terms() {
        boolean free = grammar.has(Feature.FREE_DIVISION);
        List<UnitTerm> terms = new ArrayList<>(free && match(grammar.division()) != null ? divisor() : item());
        while (true) {
            if (match(grammar.division()) != null) {
                terms.addAll(divisor());
                if (!free) {
                    refuseOperator();
                    return terms;
                }
            } else if (match(grammar.product()) != null) {
                terms.addAll(item());
            } else {
                return terms;
            }
        }
    }

    private void refuseOperator() {
        int start = index;
        if (match(grammar.division()) != null || match(grammar.product()) != null) {
            throw error(Kind.SYNTAX, start, "follows a division, which must come last in " + syntax);
        }
    }

    private List<UnitTerm> divisor() {
        return item().stream().map(UnitTerm::reciprocal).toList();
    }

    private List<UnitTerm> item() {
        int start = index;
        if (skip("(")) {
            return enclosed(false, ")").terms();
        }
        if (grammar.has(Feature.BRACKET_LOGARITHM) && skip("[")) {
            return List.of(new FunctionOfUnit(KnownFunction.LOG.symbol(), enclosed(false, "]"), Rational.ONE));
        }
        Matcher quoted = grammar.has(Feature.QUOTED_UNITS) ? match(QUOTED) : null;
        if (quoted != null) {
            return List.of(raised(quotedUnit(quoted, start), start));
        }
        if (grammar.has(Feature.PERCENT) && skip("%")) {
            return List.of(raised(Vocabulary.read("%", syntax), start));
        }
        Matcher word = match(WORD);
        if (word == null) {
            throw index < text.length() ? unexpected()
                    : error(Kind.SYNTAX, text.length() - 1, "is not followed by a unit");
        }
        // In FITS a number in parentheses is a power, and anything else in them an operand.
        if (!grammar.has(Feature.BRACKET_LOGARITHM) && !ahead(grammar.power()).lookingAt() && skip("(")) {
            return List.of(new FunctionOfUnit(word.group(), enclosed(grammar.has(Feature.FACTOR_IN_FUNCTION), ")"),
                    Rational.ONE));
        }
        SimpleUnit unit = Vocabulary.read(word.group(), syntax);
        return List.of(raised(guessing ? Vocabulary.guess(unit) : unit, start));
    }

    private UnitExpression enclosed(boolean withFactor, String close) {
        int open = index - 1;
        if (++depth > Limits.MAX_DEPTH) {
            throw error(Kind.LIMIT, open, "is nested more than " + Limits.MAX_DEPTH + " deep");
        }
        UnitExpression inner = new UnitExpression(withFactor ? factor() : Factor.ONE, terms());
        if (!skip(close)) {
            throw index < text.length() ? unexpected()
                    : UnitException.at(Kind.SYNTAX, text.substring(open, open + 1), open, "is never closed");
        }
        depth--;
        return inner;
    }

    private SimpleUnit quotedUnit(Matcher quoted, int start) {
        UnitPrefix prefix = Arrays.stream(UnitPrefix.values())
                .filter(si -> !si.isBinary() && si.symbol().equals(quoted.group(1))).findFirst().orElse(null);
        if (prefix == null && !quoted.group(1).isEmpty()) {
            throw UnitException.at(Kind.SYNTAX, quoted.group(1), start, "is not an SI prefix");
        }
        return new SimpleUnit(prefix, null, quoted.group(2), Rational.ONE, quoted.group(), false);
    }

    private SimpleUnit raised(SimpleUnit unit, int start) {
        Matcher power = match(grammar.power());
        Rational exponent = power == null ? Rational.ONE : number(power.group(1), start);
        exponentTotal = exponentTotal.add(exponent.abs());
        if (exponentTotal.compareTo(MAX_EXPONENT) > 0) {
            throw error(Kind.LIMIT, start, "takes the exponents past their limit of " + Limits.MAX_EXPONENT);
        }
        return unit.withExponent(exponent);
    }

    /** An integer, a decimal or a fraction, with or without parentheses. */
    private Rational number(String written, int start) {
        String[] parts = written.replaceAll("[() ]", "").split("/", -1);
        if (parts.length == 1) {
            return Rational.of(new BigDecimal(parts[0]));
        }
        BigInteger denominator = new BigInteger(parts[1]);
        if (denominator.signum() == 0) {
            throw error(Kind.SYNTAX, start, "divides by zero");
        }
        return Rational.of(new BigInteger(parts[0]), denominator);
    }

    private UnitException unexpected() {
        return UnitException.at(Kind.SYNTAX, text.substring(index, index + 1), index,
                "is not allowed there in " + syntax);
    }

    /** An error about the text from an index up to the present one. */
    private UnitException error(Kind kind, int start, String complaint) {
        return UnitException.at(kind, text.substring(start, index), start, complaint);
    }

    private boolean skip(String literal) {
        boolean found = text.startsWith(literal, index);
        index += found ? literal.length() : 0;
        return found;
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
        return pattern.matcher(text).region(index, text.length());
    }
}
