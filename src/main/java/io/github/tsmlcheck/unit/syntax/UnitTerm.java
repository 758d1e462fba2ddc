package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.Dimension;
import io.github.tsmlcheck.unit.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One factor of a {@link UnitExpression}. Immutable. Terms are equal when they mean the same, however spelled. */
public sealed interface UnitTerm extends Comparable<UnitTerm> permits SimpleUnit, FunctionOfUnit {

    /** The power, with any division applied. That of a function is 1 or -1. */
    Rational exponent();

    /** The dimension, with the exponent applied; absent if it depends on an unknown unit. */
    Optional<Dimension> dimension();

    /** The term with its exponent negated. */
    UnitTerm reciprocal();

    /** The expression of this term alone, which can be written, typeset and translated. */
    default UnitExpression toExpression() {
        return new UnitExpression(Factor.ONE, List.of(this));
    }

    /** An arbitrary but fixed order that is consistent with {@code equals}. */
    @Override
    default int compareTo(UnitTerm other) {
        return toString().compareTo(other.toString());
    }

    boolean passes(Check check, Syntax syntax);

    /** Whether the term passes in any syntax. */
    default boolean passes(Check check) {
        return Arrays.stream(Syntax.values()).anyMatch(syntax -> passes(check, syntax));
    }

    /** Why the term is not recognised and conformant, as lower-case clauses; empty if it is. */
    List<String> problems(Syntax syntax);
}
