package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One factor of a unit, once parentheses and division are resolved: {@code kg/(m2.s)} has kg, m to the power -2 and
 * s to the power -1. It is a prefixed atom or a number; an annotation that stands alone is on the number 1.
 *
 * @param number 1 where there is an atom
 */
public record Component(@Nullable Prefix prefix, @Nullable Atom atom, BigInteger number, int exponent,
        @Nullable String annotation) {

    static List<Component> of(Term term) {
        List<Component> components = new ArrayList<>();
        collect(term, 1, null, components);
        return components;
    }

    private static void collect(@Nullable Term term, int sign, @Nullable String annotation, List<Component> into) {
        if (term instanceof Term.Symbol symbol) {
            into.add(new Component(symbol.prefix(), symbol.atom(), BigInteger.ONE, sign * symbol.exponent(),
                    annotation));
            return;
        }
        if (term instanceof Term.Factor factor) {
            into.add(new Component(null, null, factor.value(), sign, annotation));
            return;
        }
        if (term instanceof Term.Annotation annotated) {
            collect(annotated.term(), sign, annotated.text(), into);
        } else if (term instanceof Term.Product product) {
            collect(product.left(), sign, null, into);
            collect(product.right(), sign, null, into);
        } else if (term instanceof Term.Quotient quotient) {
            collect(quotient.left(), sign, null, into);
            collect(quotient.right(), -sign, null, into);
        } else if (term instanceof Term.Group group) {
            collect(group.term(), sign, null, into);
        }
        // The annotation of a group goes to its last component, unless that has its own.
        if (annotation != null && term != null && into.get(into.size() - 1).annotation == null) {
            Component last = into.remove(into.size() - 1);
            into.add(new Component(last.prefix, last.atom, last.number, last.exponent, annotation));
        } else if (annotation != null) {
            into.add(new Component(null, null, BigInteger.ONE, sign, annotation));
        }
    }

    Component withExponent(int newExponent) {
        return new Component(prefix, atom, number, newExponent, annotation);
    }

    /** The prefix or the number, before the exponent is applied. */
    Rational multiplier() {
        return prefix != null ? prefix.factor() : Rational.of(number, BigInteger.ONE);
    }

    /** Whether this is the number 1, with or without an annotation. */
    boolean isUnity() {
        return atom == null && number.equals(BigInteger.ONE);
    }
}
