package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import java.math.BigInteger;

/** The function {@code slope * x + shift}, exact and in floating point. */
final class LinearMap {
    private static final int DOUBLE_BITS = 53;

    private final Rational slope;
    private final Rational shift;
    // The form (a * x + b) / c with whole numbers makes 32 [degF] exactly 0 Cel, where a rounded 5/9 would not.
    private final double multiplier;
    private final double addend;
    private final double divisor;

    LinearMap(Rational slope, Rational shift) {
        this.slope = slope;
        this.shift = shift;
        BigInteger shared = slope.denominator().gcd(shift.denominator());
        BigInteger a = slope.numerator().multiply(shift.denominator().divide(shared));
        BigInteger b = shift.numerator().multiply(slope.denominator().divide(shared));
        BigInteger c = slope.denominator().multiply(shift.denominator().divide(shared));
        boolean whole = a.abs().max(b.abs()).max(c).bitLength() <= DOUBLE_BITS;
        this.multiplier = whole ? a.doubleValue() : slope.doubleValue();
        this.addend = whole ? b.doubleValue() : shift.doubleValue();
        this.divisor = whole ? c.doubleValue() : 1;
    }

    Rational slope() {
        return slope;
    }

    Rational apply(Rational x) {
        return shift.signum() == 0 ? x.multiply(slope) : x.multiply(slope).add(shift);
    }

    double apply(double x) {
        return apply(x, addend);
    }

    double applySlope(double x) {
        return apply(x, 0);
    }

    private double apply(double x, double b) {
        double result = (x * multiplier + b) / divisor;
        return Double.isInfinite(result) ? x * (multiplier / divisor) : result;
    }
}
