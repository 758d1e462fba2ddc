package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.syntax.Grammar.Feature;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes an expression in one of the four syntaxes, or says why it cannot. */
final class ExpressionWriter {
    private final Syntax syntax;
    private final Grammar grammar;

    private ExpressionWriter(Syntax syntax) {
        this.syntax = syntax;
        this.grammar = Grammar.of(syntax);
    }

    static String write(UnitExpression expression, Syntax syntax) {
        ExpressionWriter writer = new ExpressionWriter(syntax);
        String text = writer.string(expression);
        // A factor can run into the unit after it: in CDS, 2.5 before x10 begins to look like another number.
        if (!readBack(text, syntax::parse).equals(expression)) {
            throw writer.refusal("would read \"" + text + "\" as another unit");
        }
        return text;
    }

    /** Parses a text of our own making, in which a position would mean nothing to the caller. */
    static <T> T readBack(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (UnitException e) {
            UnitException error = e.kind() == Kind.LIMIT
                    ? new UnitException(Kind.LIMIT, "the result would be past the limits on length or exponents")
                    : new UnitException(Kind.INEXPRESSIBLE, "the result, \"" + text + "\", would not be valid");
            error.initCause(e);
            throw error;
        }
    }

    private String string(UnitExpression expression) {
        boolean plain = expression.exactFactor().equals(Factor.ONE);
        if (expression.size() == 0) {
            if (!plain || Grammar.dimensionless(syntax).isEmpty()) {
                throw refusal(plain ? "has no way to say that there is no unit" : "has no factor without a unit");
            }
            return Grammar.dimensionless(syntax).get(0);
        }
        return factor(expression.exactFactor()) + terms(expression.terms(), plain && grammar.has(Feature.RECIPROCAL));
    }

    private String factor(Factor factor) {
        if (factor.equals(Factor.ONE)) {
            return "";
        }
        Rational power = factor.powerOfTen();
        if (grammar.has(Feature.ONLY_POWERS_OF_TEN) && !factor.isPowerOfTen()) {
            throw refusal("has only powers of ten as factors, and not " + factor.toDecimal());
        }
        if (!grammar.has(Feature.ONLY_POWERS_OF_TEN) && factor.isModest()) {
            return factor.toDecimal().toPlainString();
        }
        String mantissa = factor.mantissa().toPlainString();
        return switch (syntax) {
            case VOUNITS -> factor.isPowerOfTen() ? "10" + power(power) : mantissa + 'e' + power;
            case FITS -> "10^" + exponent(power) + ' ';
            case OGIP -> "10**(" + power + ") ";
            case CDS -> (factor.isPowerOfTen() ? "" : mantissa + (mantissa.contains(".") ? "x" : ".0x"))
                    + (power.signum() > 0 ? "10+" : "10") + power(power);
        };
    }

    private String terms(List<UnitTerm> terms, boolean reciprocalAllowed) {
        if (grammar.has(Feature.FREE_DIVISION)) {
            return freelyDivided(terms);
        }
        // A function takes no exponent, so those that divide go behind the one solidus.
        List<UnitTerm> above = terms.stream().filter(term -> !isDividingFunction(term)).toList();
        List<UnitTerm> below = terms.stream().filter(ExpressionWriter::isDividingFunction)
                .map(UnitTerm::reciprocal).toList();
        if (above.isEmpty() && !reciprocalAllowed) {
            throw refusal("needs a unit before it can divide by a function");
        }
        return product(above) + switch (below.size()) {
            case 0 -> "";
            case 1 -> '/' + product(below);
            default -> "/(" + product(below) + ')';
        };
    }

    private String freelyDivided(List<UnitTerm> terms) {
        // Readers of CDS disagree on what follows a solidus, so it is kept for a last and only divisor.
        boolean oneDivisor = terms.stream().filter(term -> term.exponent().signum() < 0).count() == 1;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < terms.size(); i++) {
            UnitTerm term = terms.get(i);
            boolean divide = term.exponent().signum() < 0 && (syntax == Syntax.OGIP || isDividingFunction(term)
                    || (oneDivisor && i > 0 && i == terms.size() - 1));
            if (i > 0 && (syntax == Syntax.OGIP || !divide)) {
                text.append(separator());
            }
            text.append(divide ? '/' + term(term.reciprocal()) : term(term));
        }
        return text.toString();
    }

    private String product(List<UnitTerm> terms) {
        return terms.stream().map(this::term).collect(Collectors.joining(separator()));
    }

    private String separator() {
        return syntax == Syntax.FITS || syntax == Syntax.OGIP ? " " : ".";
    }

    private String term(UnitTerm term) {
        return term instanceof SimpleUnit unit
                ? word(unit) + (unit.exponent().equals(Rational.ONE) ? "" : power(unit.exponent()))
                : function((FunctionOfUnit) term);
    }

    private String function(FunctionOfUnit function) {
        Factor factor = function.operand().exactFactor();
        if (!factor.equals(Factor.ONE) && !grammar.has(Feature.FACTOR_IN_FUNCTION)) {
            throw refusal("allows no factor inside a function");
        }
        String operand = factor(factor) + terms(function.operand().terms(), false);
        if (!grammar.has(Feature.BRACKET_LOGARITHM)) {
            return function.name() + '(' + operand + ')';
        }
        if (!function.is(KnownFunction.LOG)) {
            throw refusal("has no function but the logarithm, and so no \"" + function.name() + '"');
        }
        return '[' + operand + ']';
    }

    /** The first spelling that reads back as the unit: in FITS a peta-year is Pyr, since Pa is the pascal. */
    private String word(SimpleUnit unit) {
        List<String> symbols = unit.definition().map(known -> known.symbols(syntax)).orElse(List.of(unit.symbol()));
        if (symbols.isEmpty()) {
            throw refusal("has no symbol for the " + unit.name());
        }
        boolean quotable = grammar.has(Feature.QUOTED_UNITS) && unit.definition().isEmpty();
        for (String symbol : quotable && unit.isQuoted() ? List.<String>of() : symbols) {
            String word = unit.prefixSymbol() + symbol;
            if (Vocabulary.read(word, syntax).withExponent(unit.exponent()).equals(unit)) {
                return word;
            }
        }
        if (!quotable) {
            throw refusal("would read \"" + unit.prefixSymbol() + symbols.get(0) + "\" as another unit");
        }
        return unit.prefixSymbol() + '\'' + unit.symbol() + '\'';
    }

    private String power(Rational exponent) {
        if (syntax == Syntax.CDS && !exponent.isInteger()) {
            throw refusal("has only whole exponents, and not " + exponent);
        }
        return switch (syntax) {
            case VOUNITS -> "**" + exponent(exponent);
            case OGIP -> "**(" + exponent + ')';
            case FITS, CDS -> exponent(exponent);
        };
    }

    private static String exponent(Rational exponent) {
        return exponent.isInteger() ? exponent.toString() : "(" + exponent + ')';
    }

    private static boolean isDividingFunction(UnitTerm term) {
        return term instanceof FunctionOfUnit && term.exponent().signum() < 0;
    }

    private UnitException refusal(String predicate) {
        return new UnitException(Kind.INEXPRESSIBLE, syntax + " " + predicate);
    }
}
