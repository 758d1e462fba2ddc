package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import java.util.List;

/**
 * What a unit means (UCUM §§20 to 22): the value x stands for {@code scale.toProper(step * x) * factor} base units.
 *
 * @param numbers the powers of mol, eq and [pi] that went into the factor. UCUM takes them for plain numbers, but a
 *     substance gives the first two another size, and the last makes a result inexact.
 * @param step the prefixes and numbers that scale a special unit; 1 on a ratio scale, where they are in the factor
 */
record Meaning(Rational factor, Dimension dimension, Dimension numbers, Scale scale, Rational step) {
    static final String MOLE = "mol";
    static final String EQUIVALENT = "eq";
    static final String PI = "[pi]";

    private static final Meaning UNITY = of(Dimension.NONE);

    static Meaning of(Dimension dimension) {
        return new Meaning(Rational.ONE, dimension, Dimension.NONE, Scale.RATIO, Rational.ONE);
    }

    static Meaning of(List<Component> components) {
        Meaning product = UNITY;
        Atom special = null;
        for (Component component : components) {
            Atom atom = component.atom();
            Meaning base;
            if (atom == null) {
                base = UNITY;
            } else if (atom.isSpecial()) {
                special = atom;
                base = UNITY;
            } else {
                base = atom.meaning();
            }
            product = product.times(base.times(component.multiplier()), component.exponent());
        }
        // The parser lets only numbers stand beside a special unit.
        if (special != null) {
            Meaning proper = special.meaning();
            return new Meaning(proper.factor, proper.dimension, proper.numbers.multiply(product.numbers),
                    proper.scale, product.factor);
        }
        return product;
    }

    Meaning times(Rational number) {
        return number.equals(Rational.ONE) ? this
                : new Meaning(factor.multiply(number), dimension, numbers, scale, step);
    }

    Meaning times(Meaning other, int exponent) {
        if (exponent == 1 && factor.equals(Rational.ONE) && dimension.isNone() && numbers.isNone() && isRatio()) {
            return other;
        }
        Rational power = Rational.of(exponent);
        return new Meaning(factor.multiply(other.factor.pow(exponent)), dimension.multiply(other.dimension.pow(power)),
                numbers.multiply(other.numbers.pow(power)), scale, step);
    }

    boolean isRatio() {
        return scale instanceof Scale.Linear linear && linear.offset().signum() == 0;
    }

    Meaning on(Scale specialScale) {
        return new Meaning(factor, dimension, numbers, specialScale, step);
    }

    /** Records that this is the meaning of an atom, if it is one of the {@link #numbers}. */
    Meaning noting(String code) {
        return code.equals(MOLE) || code.equals(EQUIVALENT) || code.equals(PI)
                ? new Meaning(factor, dimension, numbers.multiply(Dimension.of(code)), scale, step) : this;
    }
}
