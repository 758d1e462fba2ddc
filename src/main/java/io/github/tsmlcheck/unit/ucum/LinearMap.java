package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The function {@code slope * x + shift}, exact and in floating point. */
final class LinearMap {
    private static final int DOUBLE_BITS = 53;

    /** The form (a * x + b) / c. In whole numbers it makes 32 [degF] exactly 0 Cel, where a rounded 5/9 would not. */
    private record Floating(double a, double b, double c) {
        double apply(double x, double addend) {
            double result = (x * a + addend) / c;
            return Double.isInfinite(result) ? x * (a / c) : result;
        }
    }

    private final Rational slope;
    private final Rational shift;
    /** Worked out on first use. Threads that race compute the same value. */
    private volatile @Nullable Floating floating;

    LinearMap(Rational slope, Rational shift) {
        this.slope = slope;
        this.shift = shift;
    }

    Rational slope() {
        return slope;
    }

    Rational apply(Rational x) {
        return shift.signum() == 0 ? x.multiply(slope) : x.multiply(slope).add(shift);
    }

    double apply(double x) {
        Floating form = floating();
        return form.apply(x, form.b());
    }

    double applySlope(double x) {
        return floating().apply(x, 0);
    }

    private Floating floating() {
        Floating form = floating;
        if (form == null) {
            BigInteger shared = slope.denominator().gcd(shift.denominator());
            BigInteger a = slope.numerator().multiply(shift.denominator().divide(shared));
            BigInteger b = shift.numerator().multiply(slope.denominator().divide(shared));
            BigInteger c = slope.denominator().multiply(shift.denominator().divide(shared));
            form = a.abs().max(b.abs()).max(c).bitLength() <= DOUBLE_BITS
                    ? new Floating(a.doubleValue(), b.doubleValue(), c.doubleValue())
                    : new Floating(slope.doubleValue(), shift.doubleValue(), 1);
            floating = form;
        }
        return form;
    }
}
