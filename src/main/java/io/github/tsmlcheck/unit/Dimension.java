package io.github.tsmlcheck.unit;

import java.util.Collections;
import java.util.Map;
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
    public static final Dimension NONE = new Dimension(new TreeMap<>());

    private final SortedMap<String, Rational> exponents;

    private Dimension(SortedMap<String, Rational> exponents) {
        this.exponents = exponents;
    }

    public static Dimension of(String base) {
        SortedMap<String, Rational> exponents = new TreeMap<>();
        exponents.put(base, Rational.ONE);
        return new Dimension(exponents);
    }

    /** The exponents other than zero, by base. */
    public SortedMap<String, Rational> exponents() {
        return Collections.unmodifiableSortedMap(exponents);
    }

    public Rational exponent(String base) {
        return exponents.getOrDefault(base, Rational.ZERO);
    }

    public boolean isNone() {
        return exponents.isEmpty();
    }

    public Dimension multiply(Dimension other) {
        if (isNone() || other.isNone()) {
            return isNone() ? other : this;
        }
        SortedMap<String, Rational> product = new TreeMap<>(exponents);
        for (Map.Entry<String, Rational> entry : other.exponents.entrySet()) {
            Rational sum = exponent(entry.getKey()).add(entry.getValue());
            if (sum.signum() == 0) {
                product.remove(entry.getKey());
            } else {
                product.put(entry.getKey(), sum);
            }
        }
        return new Dimension(product);
    }

    public Dimension divide(Dimension other) {
        return multiply(other.pow(Rational.ONE.negate()));
    }

    public Dimension pow(Rational power) {
        if (isNone() || power.signum() == 0) {
            return NONE;
        }
        SortedMap<String, Rational> raised = new TreeMap<>();
        for (Map.Entry<String, Rational> entry : exponents.entrySet()) {
            raised.put(entry.getKey(), entry.getValue().multiply(power));
        }
        return new Dimension(raised);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that && exponents.equals(that.exponents);
    }

    @Override
    public int hashCode() {
        return exponents.hashCode();
    }

    /** Such as {@code m3.s-1}, {@code L(1/2)} or, for a pure number, {@code 1}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(".").setEmptyValue("1");
        exponents.forEach((base, power) -> text.add(
                power.equals(Rational.ONE) ? base : base + (power.isInteger() ? power : "(" + power + ")")));
        return text.toString();
    }
}
