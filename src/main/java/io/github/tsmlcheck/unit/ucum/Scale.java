package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.Rational;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;

/** The pair of functions between a special unit and its proper unit (UCUM §21), exact and in floating point. */
sealed interface Scale {
    Linear RATIO = new Linear(Rational.ZERO);

    Rational toProper(Rational value, MathContext precision);

    Rational fromProper(Rational value, MathContext precision);

    double toProper(double value);

    double fromProper(double value);

    /** The scale for a function name in the UCUM table. */
    static Scale named(String function) {
        return switch (function) {
            case "Cel" -> new Linear(Rational.of(27_315, 100));
            case "degF" -> new Linear(Rational.of(45_967, 100));
            case "degRe" -> new Linear(Rational.of(21_852, 100));
            case "ln" -> new Logarithmic(Logarithmic.NATURAL, 1);
            case "ld" -> new Logarithmic(2, 1);
            case "lg" -> new Logarithmic(10, 1);
            case "lgTimes2" -> new Logarithmic(10, 2);
            case "pH", "hpX" -> new Logarithmic(10, -1);
            case "hpC" -> new Logarithmic(100, -1);
            case "hpM" -> new Logarithmic(1000, -1);
            case "hpQ" -> new Logarithmic(50_000, -1);
            case "tanTimes100", "100tan" -> new Tangent();
            case "sqrt" -> new SquareRoot();
            default -> throw new IllegalStateException("The UCUM table names an unknown function, " + function);
        };
    }

    /** A scale whose zero lies {@code offset} proper units above the proper zero. */
    record Linear(Rational offset) implements Scale {
        @Override
        public Rational toProper(Rational value, MathContext precision) {
            return value.add(offset);
        }

        @Override
        public double toProper(double value) {
            return offset.signum() == 0 ? value : value + offset.doubleValue();
        }

        @Override
        public Rational fromProper(Rational value, MathContext precision) {
            return value.subtract(offset);
        }

        @Override
        public double fromProper(double value) {
            return offset.signum() == 0 ? value : value - offset.doubleValue();
        }
    }

    /** A multiple of a logarithm. */
    record Logarithmic(int base, int multiple) implements Scale {
        static final int NATURAL = 0;

        @Override
        public Rational toProper(Rational value, MathContext precision) {
            Rational exponent = value.divide(Rational.of(multiple));
            BigDecimal natural = exponent.round(precision).multiply(logOfBase(precision), precision);
            if (natural.abs().doubleValue() > Limits.MAX_DIGITS) {
                throw new UnitException(Kind.LIMIT, "the result is too far from 1 to be written out");
            }
            return base != NATURAL && exponent.isInteger()
                    ? Rational.of(base).pow(exponent.numerator().intValueExact())
                    : Rational.of(DecimalMath.exp(natural, precision));
        }

        @Override
        public double toProper(double value) {
            return base == NATURAL ? StrictMath.exp(value / multiple) : StrictMath.pow(base, value / multiple);
        }

        @Override
        public Rational fromProper(Rational value, MathContext precision) {
            requirePositive(value.signum());
            BigDecimal log = DecimalMath.ln(value.toDecimal(precision), precision);
            return Rational.of(log.divide(logOfBase(precision), precision)).multiply(Rational.of(multiple));
        }

        @Override
        public double fromProper(double value) {
            requirePositive(value);
            // Adding zero turns a negative zero into zero.
            return 0.0 + multiple
                    * (base == NATURAL ? StrictMath.log(value) : StrictMath.log10(value) / StrictMath.log10(base));
        }

        private BigDecimal logOfBase(MathContext precision) {
            return base == NATURAL ? BigDecimal.ONE : DecimalMath.ln(BigDecimal.valueOf(base), precision);
        }

        private static void requirePositive(double value) {
            if (value <= 0) {
                throw new UnitException(Kind.UNDEFINED_VALUE, "only a value above zero has a logarithm");
            }
        }
    }

    /** A hundred times the tangent of an angle in radians. */
    record Tangent() implements Scale {
        private static final Rational HUNDRED = Rational.of(100);

        @Override
        public Rational toProper(Rational value, MathContext precision) {
            return Rational.of(DecimalMath.atan(value.divide(HUNDRED).round(precision), precision));
        }

        @Override
        public double toProper(double value) {
            return StrictMath.atan(value / 100);
        }

        @Override
        public Rational fromProper(Rational value, MathContext precision) {
            requireAcute(value.doubleValue());
            return Rational.of(DecimalMath.tan(value.round(precision), precision)).multiply(HUNDRED);
        }

        @Override
        public double fromProper(double value) {
            requireAcute(value);
            return 100 * StrictMath.tan(value);
        }

        private static void requireAcute(double angle) {
            if (Math.abs(angle) >= Math.PI / 2) {
                throw new UnitException(Kind.UNDEFINED_VALUE, "only an angle of less than 90 degrees has a slope");
            }
        }
    }

    /** The square root. */
    record SquareRoot() implements Scale {
        @Override
        public Rational toProper(Rational value, MathContext precision) {
            requireNotNegative(value.signum());
            return value.pow(2);
        }

        @Override
        public double toProper(double value) {
            requireNotNegative(value);
            return value * value;
        }

        @Override
        public Rational fromProper(Rational value, MathContext precision) {
            requireNotNegative(value.signum());
            return Rational.of(value.round(precision).sqrt(precision));
        }

        @Override
        public double fromProper(double value) {
            requireNotNegative(value);
            return Math.sqrt(value);
        }

        private static void requireNotNegative(double value) {
            if (value < 0) {
                throw new UnitException(Kind.UNDEFINED_VALUE, "a scale of square roots has no negative values");
            }
        }
    }
}
