package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import io.github.tsmlcheck.unit.ucum.Atom;
import io.github.tsmlcheck.unit.ucum.Component;
import io.github.tsmlcheck.unit.ucum.Quantity;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Builds the UCUM code of an expression term by term, and gathers every number into one factor before them. */
final class ToUcum {
    private final StringBuilder units = new StringBuilder();
    private Rational number = Rational.ONE;

    private ToUcum() {
    }

    static Unit translate(UnitExpression expression) {
        ToUcum builder = new ToUcum();
        builder.add(expression, Rational.ONE);
        String code = written(builder.number) + builder.units;
        return code.isEmpty() ? Unit.ONE
                : ExpressionWriter.readBack(code.startsWith(".") ? code.substring(1) : code, Ucum::parse);
    }

    private void add(UnitExpression expression, Rational power) {
        Factor factor = expression.exactFactor();
        number = number.multiply(Rational.of(10).pow(whole(factor.powerOfTen().multiply(power))));
        if (!factor.isPowerOfTen()) {
            number = number.multiply(Rational.of(factor.mantissa()).pow(whole(power)));
        }
        for (UnitTerm term : expression) {
            Rational exponent = term.exponent().multiply(power);
            if (term instanceof SimpleUnit unit) {
                add(unit, whole(exponent));
            } else if (term instanceof FunctionOfUnit function) {
                if (!function.is(KnownFunction.SQRT)) {
                    throw refusal("UCUM has no counterpart of " + function.name() + '('
                            + function.operand().toDisplayString() + ')');
                }
                add(function.operand(), exponent.divide(Rational.of(2)));
            }
        }
    }

    private void add(SimpleUnit unit, int exponent) {
        Quantity size = unit.definition().orElseThrow(() -> refusal('"' + unit.spelling()
                + (unit.isLost() ? "\" says that the unit was lost" : "\" is not a known unit"))).inUcum();
        if (size.unit().isSpecial()) {
            throw refusal("in UCUM the " + unit.name() + " is not on a ratio scale and must stand alone");
        }
        List<Component> components = size.unit().components();
        Atom only = components.size() == 1 && size.value().compareTo(BigDecimal.ONE) == 0
                ? components.get(0).atom() : null;
        boolean keepsPrefix = only != null && only.isMetric()
                && Ucum.prefixes().stream().anyMatch(prefix -> prefix.code().equals(unit.prefixSymbol()));
        Rational multiple = keepsPrefix ? Rational.ONE : unit.prefix().map(UnitPrefix::factor).orElse(Rational.ONE);
        number = number.multiply(multiple.multiply(Rational.of(size.value())).pow(exponent));
        for (Component component : components) {
            int power = component.exponent() * exponent;
            Atom atom = component.atom();
            if (atom == null) {
                units.append(((power < 0 ? "/{" : ".{") + component.annotation() + '}').repeat(Math.abs(power)));
            } else {
                units.append('.').append(keepsPrefix ? unit.prefixSymbol() : "").append(atom.code())
                        .append(power == 1 ? "" : power);
            }
        }
    }

    /** A number as UCUM operators and integers: 25.4 is {@code .254.10*-1}. */
    private static String written(Rational number) {
        if (!number.isDecimal()) {
            return written(Rational.of(number.numerator(), BigInteger.ONE)) + '/' + number.denominator();
        }
        BigDecimal decimal = Factor.of(number).toDecimal();
        if (decimal.scale() <= 0 && decimal.scale() > -3) {
            return number.equals(Rational.ONE) ? "" : "." + decimal.toPlainString();
        }
        return (decimal.unscaledValue().equals(BigInteger.ONE) ? "" : "." + decimal.unscaledValue())
                + ".10*" + -decimal.scale();
    }

    private static int whole(Rational exponent) {
        if (!exponent.isInteger()) {
            throw refusal("UCUM has only whole exponents, and not " + exponent);
        }
        return exponent.numerator().intValueExact();
    }

    private static UnitException refusal(String reason) {
        return new UnitException(Kind.INEXPRESSIBLE, reason);
    }
}
