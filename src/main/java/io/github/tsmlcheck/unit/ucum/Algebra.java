package io.github.tsmlcheck.unit.ucum;

import io.github.tsmlcheck.unit.Limits;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.UnitException.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Products of powers of units, written with like components merged: {@code m/s} times {@code m2} is {@code m3/s}. */
final class Algebra {
    private Algebra() {
    }

    /** The unit {@code left * right^exponent}. */
    static Unit product(Unit left, Unit right, int exponent) {
        Map<Component, Long> powers = new LinkedHashMap<>();
        gather(left, 1, powers);
        gather(right, exponent, powers);
        if (powers.values().stream().mapToLong(Math::abs).sum() > Limits.MAX_EXPONENT) {
            throw new UnitException(Kind.LIMIT, "the exponents of the result exceed " + Limits.MAX_EXPONENT);
        }
        List<Term> above = new ArrayList<>();
        List<Term> below = new ArrayList<>();
        powers.forEach((base, power) -> (power > 0 ? above : below).addAll(terms(base, Math.abs(power.intValue()))));
        Term result = null;
        for (Term term : above) {
            result = result == null ? term : new Term.Product(result, term);
        }
        for (Term term : below) {
            result = new Term.Quotient(result, term);
        }
        Unit unit = result == null ? Unit.ONE : new Unit(result);
        if (unit.code().length() > Limits.MAX_LENGTH) {
            throw new UnitException(Kind.LIMIT, "the result has more than " + Limits.MAX_LENGTH + " characters");
        }
        return unit;
    }

    private static void gather(Unit unit, long exponent, Map<Component, Long> powers) {
        if (unit.isSpecial()) {
            throw new UnitException(Kind.SPECIAL_UNIT,
                    '"' + unit.code() + "\" is not on a ratio scale and cannot be multiplied, divided or raised");
        }
        for (Component component : unit.components()) {
            if (!component.isUnity() || component.annotation() != null) {
                powers.merge(component.withExponent(1), component.exponent() * exponent, Long::sum);
            }
        }
    }

    /** One term for an atom. A number or an annotation takes no exponent, and is repeated. */
    private static List<Term> terms(Component base, int exponent) {
        Atom atom = base.atom();
        String annotation = base.annotation();
        Term bare = atom != null ? new Term.Symbol(base.prefix(), atom, exponent) : new Term.Factor(base.number());
        Term term = annotation == null ? bare : new Term.Annotation(base.isUnity() ? null : bare, annotation);
        return Collections.nCopies(atom != null ? Math.min(exponent, 1) : exponent, term);
    }
}
