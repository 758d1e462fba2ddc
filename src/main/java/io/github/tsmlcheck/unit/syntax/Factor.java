package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The exact number before an expression. It is not always rational: {@code 10**(1/2)}.
 *
 * @param mantissa from 1 up to but not including 10, without trailing zeros
 */
record Factor(BigDecimal mantissa, Rational powerOfTen) {
    static final Factor ONE = new Factor(BigDecimal.ONE, Rational.ZERO);

    static Factor of(BigDecimal number, Rational powerOfTen) {
        int shift = number.precision() - number.scale() - 1;
        return new Factor(number.scaleByPowerOfTen(-shift).stripTrailingZeros(), powerOfTen.add(Rational.of(shift)));
    }

    /** The factor for a number that a decimal can hold. */
    static Factor of(Rational number) {
        // Eight bits for each character are more than any factor within the limits needs.
        if (Math.max(number.numerator().bitLength(), number.denominator().bitLength()) > 8 * Limits.MAX_LENGTH) {
            throw new UnitException(Kind.LIMIT, "the factor is too long to be written");
        }
        return of(number.toDecimal(MathContext.UNLIMITED), Rational.ZERO);
    }

    boolean isPowerOfTen() {
        return mantissa.compareTo(BigDecimal.ONE) == 0;
    }

    /** Whether the number is best written without a power, as 25.4 and 0.01 are. */
    boolean isModest() {
        return powerOfTen.isInteger() && powerOfTen.abs().compareTo(Rational.of(2)) <= 0;
    }

    /** The number, if the power of ten is whole. */
    BigDecimal toDecimal() {
        return mantissa.scaleByPowerOfTen(powerOfTen.numerator().intValueExact());
    }

    double doubleValue() {
        return powerOfTen.isInteger() ? toDecimal().doubleValue() : StrictMath.pow(10, log());
    }

    double log() {
        return StrictMath.log10(mantissa.round(MathContext.DECIMAL128).doubleValue()) + powerOfTen.doubleValue();
    }

    @Override
    public String toString() {
        return mantissa.toPlainString() + "*10^" + powerOfTen;
    }
}
