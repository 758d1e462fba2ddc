package io.github.tsmlcheck.unit;

import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A product of powers of named bases. Immutable. UCUM's bases are its base units ({@code m s g rad K C cd}) and its
 * arbitrary units; those of the other syntaxes are {@code L M T I Th N J}.
 */
public final class Dimension {
    /** The dimension of a pure number. */
    public static final Dimension NONE = new Dimension(new Power[0]);

    private record Power(String base, Rational exponent) {
    }

    /** Sorted by base, without exponents of zero. Merging arrays is what keeps the making of a converter quick. */
    private final Power[] powers;

    private Dimension(Power[] powers) {
        this.powers = powers;
    }

    public static Dimension of(String base) {
        return new Dimension(new Power[] {new Power(base, Rational.ONE)});
    }

    /** The exponents other than zero, by base. */
    public SortedMap<String, Rational> exponents() {
        SortedMap<String, Rational> exponents = new TreeMap<>();
        for (Power power : powers) {
            exponents.put(power.base(), power.exponent());
        }
        return Collections.unmodifiableSortedMap(exponents);
    }

    public Rational exponent(String base) {
        for (Power power : powers) {
            if (power.base().equals(base)) {
                return power.exponent();
            }
        }
        return Rational.ZERO;
    }

    public boolean isNone() {
        return powers.length == 0;
    }

    public Dimension multiply(Dimension other) {
        if (isNone() || other.isNone()) {
            return isNone() ? other : this;
        }
        Power[] merged = new Power[powers.length + other.powers.length];
        int size = 0;
        int next = 0;
        for (Power power : powers) {
            while (next < other.powers.length && other.powers[next].base().compareTo(power.base()) < 0) {
                merged[size++] = other.powers[next++];
            }
            Power product = next < other.powers.length && other.powers[next].base().equals(power.base())
                    ? new Power(power.base(), power.exponent().add(other.powers[next++].exponent())) : power;
            if (product.exponent().signum() != 0) {
                merged[size++] = product;
            }
        }
        while (next < other.powers.length) {
            merged[size++] = other.powers[next++];
        }
        return new Dimension(Arrays.copyOf(merged, size));
    }

    public Dimension divide(Dimension other) {
        return multiply(other.pow(Rational.ONE.negate()));
    }

    public Dimension pow(Rational exponent) {
        if (isNone() || exponent.signum() == 0) {
            return NONE;
        }
        Power[] raised = new Power[powers.length];
        for (int i = 0; i < raised.length; i++) {
            raised[i] = new Power(powers[i].base(), powers[i].exponent().multiply(exponent));
        }
        return new Dimension(raised);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that && Arrays.equals(powers, that.powers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers);
    }

    /** Such as {@code m3.s-1}, {@code L(1/2)} or, for a pure number, {@code 1}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(".").setEmptyValue("1");
        exponents().forEach((base, power) -> text.add(
                power.equals(Rational.ONE) ? base : base + (power.isInteger() ? power : "(" + power + ")")));
        return text.toString();
    }
}
