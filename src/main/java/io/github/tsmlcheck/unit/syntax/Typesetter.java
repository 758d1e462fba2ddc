package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Rational;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Sets an expression for people to read, as a product of powers. Nothing reads these forms back. */
abstract class Typesetter {
    abstract String space();

    abstract String times();

    abstract String number(BigDecimal value);

    abstract String unit(String prefix, String symbol);

    abstract String function(String name);

    abstract String superscript(Rational exponent);

    final String set(UnitExpression expression) {
        StringJoiner text = new StringJoiner(space()).setEmptyValue("1");
        Factor factor = expression.exactFactor();
        if (!factor.isModest()) {
            text.add((factor.isPowerOfTen() ? "" : number(factor.mantissa()) + times()) + "10"
                    + superscript(factor.powerOfTen()));
        } else if (!factor.equals(Factor.ONE)) {
            text.add(number(factor.toDecimal()));
        }
        for (UnitTerm term : expression) {
            text.add(base(term) + (term.exponent().equals(Rational.ONE) ? "" : superscript(term.exponent())));
        }
        return text.toString();
    }

    private String base(UnitTerm term) {
        if (term instanceof FunctionOfUnit function) {
            return function(function.name()) + '(' + set(function.operand()) + ')';
        }
        SimpleUnit unit = (SimpleUnit) term;
        // The prefix of an unknown word is an accident of spelling.
        return unit.definition().map(known -> unit(unit.prefixSymbol(), known.symbol()))
                .orElseGet(() -> unit("", unit.prefixSymbol() + unit.symbol()));
    }

    static final class Display extends Typesetter {
        private static final Map<String, String> SIGNS =
                Map.of("Ohm", "Ω", "Angstrom", "Å", "solMass", "M☉", "solLum", "L☉", "solRad", "R☉");

        private final char decimalSeparator;

        Display(Locale locale) {
            this.decimalSeparator = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        }

        @Override
        String space() {
            return " ";
        }

        @Override
        String times() {
            return "×";
        }

        @Override
        String number(BigDecimal value) {
            return value.toPlainString().replace('.', decimalSeparator);
        }

        @Override
        String unit(String prefix, String symbol) {
            return prefix.replace("u", "μ") + SIGNS.getOrDefault(symbol, symbol);
        }

        @Override
        String function(String name) {
            return name;
        }

        @Override
        String superscript(Rational exponent) {
            if (!exponent.isInteger()) {
                return "^(" + exponent + ')';
            }
            StringBuilder text = new StringBuilder();
            exponent.toString().chars().forEach(c -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
            return text.toString();
        }
    }

    static final class Latex extends Typesetter {
        private static final Map<String, String> SIGNS = Map.of("Ohm", "\\Omega", "Angstrom", "\\mathring{A}",
                "%", "\\%", "solMass", "M_{\\odot}", "solLum", "L_{\\odot}", "solRad", "R_{\\odot}");

        @Override
        String space() {
            return "\\,";
        }

        @Override
        String times() {
            return "\\times";
        }

        @Override
        String number(BigDecimal value) {
            return value.toPlainString();
        }

        @Override
        String unit(String prefix, String symbol) {
            return function(prefix.replace("u", "\\mu ") + SIGNS.getOrDefault(symbol, symbol));
        }

        @Override
        String function(String name) {
            return "\\mathrm{" + name + '}';
        }

        @Override
        String superscript(Rational exponent) {
            return "^{" + exponent + '}';
        }
    }
}
