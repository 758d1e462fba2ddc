package io.github.tsmlcheck.unit.syntax;

import io.github.tsmlcheck.unit.UnitException;

/** A way to write units, as IVOA's "Units in the VO" 1.1 describes it. */
public enum Syntax {
    /** {@code km.s**-1} */
    VOUNITS("VOUnits"),
    /** {@code km s-1} */
    FITS("FITS"),
    /** {@code km /s} */
    OGIP("OGIP"),
    /** {@code km/s} */
    CDS("CDS");

    private final String title;

    Syntax(String title) {
        this.title = title;
    }

    /**
     * Parses a string. An unknown or deprecated unit and a forbidden prefix are no error; a {@link Check} finds them.
     *
     * @throws UnitException with the position of the offending part
     */
    public UnitExpression parse(String text) {
        return ExpressionParser.parse(text, this, false);
    }

    /** Parses a string, and guesses at unknown units: plurals, "sec", "degree" and the other syntaxes' symbols. */
    public UnitExpression parseGuessing(String text) {
        return ExpressionParser.parse(text, this, true);
    }

    /**
     * Writes a string that reads back as an equal expression.
     *
     * @throws UnitException of kind {@code INEXPRESSIBLE} if there is none
     */
    public String write(UnitExpression expression) {
        return ExpressionWriter.write(expression, this);
    }

    /** Writes one term alone, as {@link #write(UnitExpression)} does. */
    public String write(UnitTerm term) {
        return write(term.toExpression());
    }

    /** The name as its standard spells it. */
    @Override
    public String toString() {
        return title;
    }
}
