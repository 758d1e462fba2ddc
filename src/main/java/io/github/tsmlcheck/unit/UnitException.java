package io.github.tsmlcheck.unit;

/**
 * The one error of the unit library. Its message is a short lower-case clause without a final stop, fit to be set
 * inside a sentence.
 */
public final class UnitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** What went wrong. More kinds may be added. */
    public enum Kind {
        /** The text breaks the grammar. */
        SYNTAX,
        /** A symbol is not a unit, or has a prefix that its unit does not take. */
        UNKNOWN_UNIT,
        /** The operation has no meaning for a unit that is not on a ratio scale, such as the degree Celsius. */
        SPECIAL_UNIT,
        /** The input is beyond one of the {@link Limits}. */
        LIMIT,
        /** Two units do not measure the same kind of thing. */
        INCOMMENSURABLE,
        /** The value has no counterpart, as with the logarithm of zero or a division by zero. */
        UNDEFINED_VALUE,
        /** The target syntax cannot say what the unit means. */
        INEXPRESSIBLE,
        /** A name is not that of a syntax. */
        UNKNOWN_SYNTAX,
        /** A name is not that of a kind of quantity. */
        UNKNOWN_PROPERTY
    }

    private final Kind kind;
    private final int position;

    public UnitException(Kind kind, String message) {
        this(kind, message, 0);
    }

    public UnitException(Kind kind, String message, int position) {
        super(message);
        this.kind = kind;
        this.position = position;
    }

    /** An error that reads {@code "part" at position N complaint}, for a part that begins at a zero-based index. */
    public static UnitException at(Kind kind, String part, int index, String complaint) {
        String shown = part.length() > 40 ? part.substring(0, 37) + "..." : part;
        return new UnitException(kind, '"' + shown + "\" at position " + (index + 1) + ' ' + complaint, index + 1);
    }

    public Kind kind() {
        return kind;
    }

    /** Where the offending part of the text begins, counted from 1; 0 if the error concerns no one part. */
    public int position() {
        return position;
    }
}
