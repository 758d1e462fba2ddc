package io.github.tsmlcheck.unit;

import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, with a positive denominator. Immutable. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final double BITS_PER_FIVE = Math.log(5) / Math.log(2);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long value) {
        return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw divisionByZero();
        }
        if (denominator.equals(BigInteger.ONE)) {
            return new Rational(numerator, denominator);
        }
        BigInteger common = gcd(numerator, denominator.abs());
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(quotient(numerator, divisor), quotient(denominator, divisor));
    }

    /** The exact value of a decimal, which must be within {@link Limits#MAX_DIGITS}. */
    public static Rational of(BigDecimal value) {
        int scale = value.scale();
        if (scale > Limits.MAX_DIGITS || (long) value.precision() - scale > Limits.MAX_DIGITS) {
            throw new UnitException(Kind.LIMIT, "the number has more than " + Limits.MAX_DIGITS + " digits");
        }
        return scale <= 0
                ? new Rational(value.toBigInteger(), BigInteger.ONE)
                : of(value.unscaledValue(), powerOfTen(scale));
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Whether a decimal with finitely many digits has this value. */
    public boolean isDecimal() {
        return decimalPlaces() >= 0;
    }

    public Rational add(Rational other) {
        if (isInteger() && other.isInteger()) {
            return new Rational(numerator.add(other.numerator), BigInteger.ONE);
        }
        return of(numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        // Cancelling crosswise first keeps a long product from taking the divisor of two huge numbers at each step.
        BigInteger first = gcd(numerator, other.denominator);
        BigInteger second = gcd(other.numerator, denominator);
        return new Rational(quotient(numerator, first).multiply(quotient(other.numerator, second)),
                quotient(denominator, second).multiply(quotient(other.denominator, first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.reciprocal());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational pow(int exponent) {
        if (isOne()) {
            return this;
        }
        Rational base = exponent < 0 ? reciprocal() : this;
        int size = Math.absExact(exponent);
        return size == 1 ? base : new Rational(base.numerator.pow(size), base.denominator.pow(size));
    }

    /** The exact value if a decimal can hold it, else the value rounded to the given precision. */
    public BigDecimal toDecimal(MathContext precision) {
        if (isInteger()) {
            return new BigDecimal(numerator);
        }
        int scale = decimalPlaces();
        return scale < 0 ? round(precision)
                : new BigDecimal(numerator.multiply(quotient(powerOfTen(scale), denominator)), scale);
    }

    /** The value rounded to the given precision, without trailing zeros after the decimal point. */
    public BigDecimal round(MathContext precision) {
        if (precision.getPrecision() == 0 && !isDecimal()) {
            throw new UnitException(Kind.UNDEFINED_VALUE, "the result has no exact decimal form");
        }
        BigDecimal value = new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
        BigDecimal shortest = value.stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
    }

    public double doubleValue() {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128).doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Such as {@code 12} or {@code -5/9}. */
    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }

    /** Nearly all sizes of units fit a long, where this is several times as fast as BigInteger's own. */
    private static BigInteger gcd(BigInteger any, BigInteger positive) {
        if (positive.equals(BigInteger.ONE)) {
            return positive;
        }
        if (!fitsLong(any) || !fitsLong(positive)) {
            return any.gcd(positive);
        }
        long a = Math.abs(any.longValue());
        long b = positive.longValue();
        while (a != 0) {
            long rest = b % a;
            b = a;
            a = rest;
        }
        return BigInteger.valueOf(b);
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return dividend;
        }
        return fitsLong(dividend) && fitsLong(divisor)
                ? BigInteger.valueOf(dividend.longValue() / divisor.longValue()) : dividend.divide(divisor);
    }

    /** BigDecimal keeps a table of these, and BigInteger does not. */
    private static BigInteger powerOfTen(int exponent) {
        return BigDecimal.ONE.setScale(exponent).unscaledValue();
    }

    private static boolean fitsLong(BigInteger number) {
        return number.bitLength() < Long.SIZE - 1;
    }

    private boolean isOne() {
        return numerator.equals(denominator);
    }

    private Rational reciprocal() {
        if (signum() == 0) {
            throw divisionByZero();
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    /** The digits after the decimal point; -1 if they never end, because the denominator is not 2^a * 5^b. */
    private int decimalPlaces() {
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.shiftRight(twos);
        // At most one power of five has a given length in bits.
        int fives = (int) (odd.bitLength() / BITS_PER_FIVE);
        return FIVE.pow(fives).equals(odd) ? Math.max(twos, fives) : -1;
    }

    private static UnitException divisionByZero() {
        return new UnitException(Kind.UNDEFINED_VALUE, "division by zero is undefined");
    }
}
