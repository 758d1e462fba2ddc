package io.github.tsmlcheck.unit.ucum;

import java.math.BigDecimal;
import java.math.MathContext;

/** The elementary functions that BigDecimal lacks. The last few digits are unreliable: callers add guard digits. */
final class DecimalMath {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal SMALL = new BigDecimal("0.1");

    private DecimalMath() {
    }

    static BigDecimal exp(BigDecimal x, MathContext precision) {
        if (x.abs().compareTo(SMALL) > 0) {
            return exp(x.divide(TWO), precision).pow(2, precision);
        }
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 1; matters(term, sum, precision); n++) {
            term = term.multiply(x).divide(BigDecimal.valueOf(n), precision);
            sum = sum.add(term, precision);
        }
        return sum;
    }

    static BigDecimal ln(BigDecimal x, MathContext precision) {
        BigDecimal excess = x.subtract(BigDecimal.ONE);
        if (excess.abs().compareTo(SMALL) > 0) {
            return ln(x.round(precision).sqrt(precision), precision).multiply(TWO);
        }
        BigDecimal ratio = excess.divide(x.add(BigDecimal.ONE), precision);
        return oddSeries(ratio, ratio.pow(2, precision), precision).multiply(TWO);
    }

    static BigDecimal atan(BigDecimal x, MathContext precision) {
        BigDecimal square = x.pow(2, precision);
        if (x.abs().compareTo(SMALL) > 0) {
            BigDecimal secant = square.add(BigDecimal.ONE, precision).sqrt(precision);
            return atan(x.divide(secant.add(BigDecimal.ONE), precision), precision).multiply(TWO);
        }
        return oddSeries(x, square.negate(), precision);
    }

    /** The tangent of an acute angle. */
    static BigDecimal tan(BigDecimal x, MathContext precision) {
        return trigonometricSeries(x, 1, precision).divide(trigonometricSeries(x, 0, precision), precision);
    }

    /** The sum of x * ratio^k / (2k + 1). */
    private static BigDecimal oddSeries(BigDecimal x, BigDecimal ratio, MathContext precision) {
        BigDecimal sum = x;
        BigDecimal power = x;
        for (int n = 3; matters(power, sum, precision); n += 2) {
            power = power.multiply(ratio, precision);
            sum = sum.add(power.divide(BigDecimal.valueOf(n), precision), precision);
        }
        return sum;
    }

    /** The cosine from the power 0, or the sine from the power 1. */
    private static BigDecimal trigonometricSeries(BigDecimal x, int firstPower, MathContext precision) {
        BigDecimal ratio = x.pow(2, precision).negate();
        BigDecimal term = x.pow(firstPower);
        BigDecimal sum = term;
        for (long n = firstPower + 2L; matters(term, sum, precision); n += 2) {
            term = term.multiply(ratio).divide(BigDecimal.valueOf(n * (n - 1)), precision);
            sum = sum.add(term, precision);
        }
        return sum;
    }

    private static boolean matters(BigDecimal term, BigDecimal sum, MathContext precision) {
        return term.abs().compareTo(sum.abs().scaleByPowerOfTen(-precision.getPrecision())) > 0;
    }
}
