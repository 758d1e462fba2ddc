package io.github.tsmlcheck.unit.syntax;

/** What can be asked of a unit or an expression that has parsed. An expression passes if all its terms do. */
public enum Check {
    /** The syntax has a symbol for the unit, or knows the function, and no guess was needed. */
    RECOGNISED,
    /** The syntax has a symbol for the unit, which may have been guessed. */
    RECOGNISED_WITH_GUESSES,
    /** The syntax has a symbol for the unit and does not deprecate it. */
    RECOMMENDED,
    /** The unit has no prefix, or one that the syntax allows on it. A unit that the syntax lacks passes. */
    CONSTRAINTS_SATISFIED,
    /** Both {@link #RECOMMENDED} and {@link #CONSTRAINTS_SATISFIED}. */
    CONFORMANT
}
