package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value with its unit. Immutable. It is exact, except after a conversion through π or on a curved scale, and is
 * compared across units: 12 [in_i] equals 1 [ft_i]. An operation without meaning throws a {@link UnitException}.
 */
public final class Quantity implements Comparable<Quantity> {
    private final Rational value;
    private final Unit unit;
    private final boolean exact;

    private Quantity(Rational value, Unit unit, boolean exact) {
        this.value = value;
        this.unit = unit;
        this.exact = exact;
    }

    public static Quantity of(BigDecimal value, Unit unit) {
        return new Quantity(Rational.of(value), unit, true);
    }

    public static Quantity of(BigDecimal value, String code) {
        return of(value, Ucum.parse(code));
    }

    public static Quantity of(long value, Unit unit) {
        return of(BigDecimal.valueOf(value), unit);
    }

    public static Quantity of(long value, String code) {
        return of(value, Ucum.parse(code));
    }

    /** The value is the decimal that the double prints as, so 0.1 is one tenth. It must be finite. */
    public static Quantity of(double value, Unit unit) {
        return of(decimal(value), unit);
    }

    /** As {@link #of(double, Unit)}. */
    public static Quantity of(double value, String code) {
        return of(value, Ucum.parse(code));
    }

    /** The value, to 34 digits if it is not exact or no decimal can hold it. */
    public BigDecimal value() {
        return value(Converter.DEFAULT_PRECISION);
    }

    /** The value, to the given precision if it is not exact or no decimal can hold it. */
    public BigDecimal value(MathContext precision) {
        return exact ? value.toDecimal(precision) : value.round(precision);
    }

    public Unit unit() {
        return unit;
    }

    public Quantity to(Unit target) {
        Converter converter = unit.converterTo(target);
        return new Quantity(converter.convert(value, Converter.DEFAULT_PRECISION), target,
                exact && converter.isExact());
    }

    public Quantity to(String code) {
        return to(Ucum.parse(code));
    }

    public Quantity toBaseUnits() {
        return to(unit.canonical());
    }

    /** The sum, in this quantity's unit. One may be a temperature with an offset, and the other a difference. */
    public Quantity add(Quantity other) {
        if (hasOffset() != other.hasOffset()) {
            Quantity difference = hasOffset() ? other : this;
            difference.requireRatioScale("added");
            return toBaseUnits().add(other.toBaseUnits()).to(unit);
        }
        requireRatioScale("added");
        other.requireRatioScale("added");
        Quantity term = other.to(unit);
        return new Quantity(value.add(term.value), unit, exact && term.exact);
    }

    /**
     * The difference, in this quantity's unit; that of two temperatures on scales with an offset is in kelvins. From
     * such a temperature, a difference may be taken.
     */
    public Quantity subtract(Quantity other) {
        if (hasOffset() && other.hasOffset()) {
            return toBaseUnits().subtract(other.toBaseUnits());
        }
        other.requireRatioScale("subtracted");
        if (!hasOffset()) {
            requireRatioScale("subtracted");
        }
        return add(other.multiply(-1));
    }

    public Quantity multiply(Quantity other) {
        return new Quantity(value.multiply(other.value), unit.multiply(other.unit), exact && other.exact);
    }

    /** This quantity times a number. It must be on a ratio scale. */
    public Quantity multiply(BigDecimal factor) {
        requireRatioScale("multiplied");
        return new Quantity(value.multiply(Rational.of(factor)), unit, exact);
    }

    public Quantity multiply(long factor) {
        return multiply(BigDecimal.valueOf(factor));
    }

    public Quantity multiply(double factor) {
        return multiply(decimal(factor));
    }

    public Quantity divide(Quantity other) {
        return new Quantity(value.divide(other.value), unit.divide(other.unit), exact && other.exact);
    }

    /** This quantity divided by a number. It must be on a ratio scale. */
    public Quantity divide(BigDecimal divisor) {
        requireRatioScale("divided");
        return new Quantity(value.divide(Rational.of(divisor)), unit, exact);
    }

    public Quantity divide(long divisor) {
        return divide(BigDecimal.valueOf(divisor));
    }

    public Quantity divide(double divisor) {
        return divide(decimal(divisor));
    }

    /** Orders by size in base units, so that pH 8 is less than pH 7. The units must be commensurable. */
    @Override
    public int compareTo(Quantity other) {
        return size().compareTo(other.to(unit.baseUnits()).value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity that && unit.isCommensurableWith(that.unit)
                && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return Objects.hash(unit.dimension(), identity());
    }

    @Override
    public String toString() {
        return value().toPlainString() + ' ' + unit;
    }

    private static BigDecimal decimal(double number) {
        if (!Double.isFinite(number)) {
            throw new UnitException(Kind.UNDEFINED_VALUE, "a quantity cannot hold " + number);
        }
        return BigDecimal.valueOf(number);
    }

    private Rational size() {
        return to(unit.baseUnits()).value;
    }

    /** The size or, as equals must not throw, the text of a value that is off its curved scale. */
    private Object identity() {
        try {
            return size();
        } catch (UnitException offTheScale) {
            return toString();
        }
    }

    private boolean hasOffset() {
        return unit.offset().orElse(Rational.ZERO).signum() != 0;
    }

    private void requireRatioScale(String participle) {
        if (!unit.meaning().isRatio()) {
            throw new UnitException(Kind.SPECIAL_UNIT, '"' + unit.code()
                    + "\" is not on a ratio scale, so its values cannot be " + participle + "; convert them first");
        }
    }
}
