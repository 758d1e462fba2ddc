package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value with its unit. Immutable. It is exact, except after a conversion on a curved scale, and is compared across
 * units: 12 [in_i] equals 1 [ft_i]. An operation without meaning throws a {@link UnitException}.
 */
public final class Quantity implements Comparable<Quantity> {
    private final Rational value;
    private final Unit unit;

    private Quantity(Rational value, Unit unit) {
        this.value = value;
        this.unit = unit;
    }

    public static Quantity of(BigDecimal value, Unit unit) {
        return new Quantity(Rational.of(value), unit);
    }

    public static Quantity of(BigDecimal value, String code) {
        return of(value, Ucum.parse(code));
    }

    public static Quantity of(long value, String code) {
        return new Quantity(Rational.of(value), Ucum.parse(code));
    }

    /** The value, to 34 digits if no decimal can hold it. */
    public BigDecimal value() {
        return value(Converter.DEFAULT_PRECISION);
    }

    /** The value, to the given precision if no decimal can hold it. */
    public BigDecimal value(MathContext precision) {
        return value.toDecimal(precision);
    }

    public Unit unit() {
        return unit;
    }

    public Quantity to(Unit target) {
        return new Quantity(unit.converterTo(target).convert(value, Converter.DEFAULT_PRECISION), target);
    }

    public Quantity to(String code) {
        return to(Ucum.parse(code));
    }

    public Quantity toBaseUnits() {
        return to(unit.canonical());
    }

    /** The sum, in this quantity's unit. Both must be on a ratio scale. */
    public Quantity add(Quantity other) {
        requireRatioScale("added");
        other.requireRatioScale("added");
        return new Quantity(value.add(other.to(unit).value), unit);
    }

    /** The difference, in this quantity's unit; that of two temperatures on scales with an offset is in kelvins. */
    public Quantity subtract(Quantity other) {
        if (hasOffset() && other.hasOffset()) {
            return toBaseUnits().subtract(other.toBaseUnits());
        }
        requireRatioScale("subtracted");
        other.requireRatioScale("subtracted");
        return new Quantity(value.subtract(other.to(unit).value), unit);
    }

    public Quantity multiply(Quantity other) {
        return new Quantity(value.multiply(other.value), unit.multiply(other.unit));
    }

    public Quantity divide(Quantity other) {
        return new Quantity(value.divide(other.value), unit.divide(other.unit));
    }

    /** Orders by size in base units, so that pH 8 is less than pH 7. The units must be commensurable. */
    @Override
    public int compareTo(Quantity other) {
        return size().compareTo(other.to(unit.canonical()).value);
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

    private Rational size() {
        return toBaseUnits().value;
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
