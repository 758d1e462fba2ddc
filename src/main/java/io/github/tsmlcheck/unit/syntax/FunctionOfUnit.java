package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A function of an expression: {@code log(Hz)} labels the numbers log10(x / 1 Hz). */
public final class FunctionOfUnit implements UnitTerm {
    private final String name;
    private final UnitExpression operand;
    private final Rational exponent;

    FunctionOfUnit(String name, UnitExpression operand, Rational exponent) {
        this.name = name;
        this.operand = operand;
        this.exponent = exponent;
    }

    /** The name as written; "log" for the square brackets of CDS. */
    public String name() {
        return name;
    }

    /** Absent if no syntax knows the name. */
    public Optional<KnownFunction> function() {
        return KnownFunction.of(name);
    }

    public UnitExpression operand() {
        return operand;
    }

    @Override
    public Rational exponent() {
        return exponent;
    }

    /** A square root halves the exponents of its operand. Any other function gives a pure number. */
    @Override
    public Optional<Dimension> dimension() {
        return is(KnownFunction.SQRT)
                ? operand.dimension().map(dimension -> dimension.pow(exponent.divide(Rational.of(2))))
                : Optional.of(Dimension.NONE);
    }

    @Override
    public FunctionOfUnit reciprocal() {
        return new FunctionOfUnit(name, operand, exponent.negate());
    }

    @Override
    public boolean passes(Check check, Syntax syntax) {
        return (check == Check.CONSTRAINTS_SATISFIED || isKnownIn(syntax)) && operand.passes(check, syntax);
    }

    @Override
    public List<String> problems(Syntax syntax) {
        List<String> problems = new ArrayList<>(operand.problems(syntax));
        if (!isKnownIn(syntax)) {
            problems.add(0, '"' + name + "\" is not a function in " + syntax);
        }
        return problems;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionOfUnit that && name.equals(that.name) && exponent.equals(that.exponent)
                && operand.equals(that.operand);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, operand, exponent);
    }

    /** The debugging form, such as {@code log(Hz^1)^1}, with the operand in canonical order. */
    @Override
    public String toString() {
        return name + '(' + operand.key() + ")^" + exponent;
    }

    boolean is(KnownFunction function) {
        return name.equals(function.symbol());
    }

    private boolean isKnownIn(Syntax syntax) {
        return function().filter(known -> known.isKnownIn(syntax)).isPresent();
    }
}
