package io.github.tsmlcheck.unit;

import io.github.tsmlcheck.unit.UnitException.Kind;
import java.util.Locale;

/** The bounds that keep every operation quick, whatever the input. They hold in all syntaxes. */
public final class Limits {
    /** The characters in an expression. */
    public static final int MAX_LENGTH = 1000;
    /** The brackets that are open at once. */
    public static final int MAX_DEPTH = 32;
    /** The exponents of an expression, added up without their signs. */
    public static final int MAX_EXPONENT = 500;
    /** The digits of a number on either side of the decimal point, when it is written out in full. */
    public static final int MAX_DIGITS = 5000;

    private Limits() {
    }

    /** Refuses a text that is too long, or that holds anything but printable ASCII and spaces. */
    public static void checkText(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new UnitException(Kind.LIMIT,
                    "the unit has " + text.length() + " characters, and the limit is " + MAX_LENGTH, MAX_LENGTH + 1);
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                throw foreignCharacter(text.codePointAt(i), i);
            }
        }
    }

    private static UnitException foreignCharacter(int codePoint, int index) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED, Character.PRIVATE_USE,
                    Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                new UnitException(Kind.SYNTAX, String.format(Locale.ROOT,
                        "the character U+%04X at position %d is not printable ASCII", codePoint, index + 1), index + 1);
            default -> UnitException.at(Kind.SYNTAX, Character.toString(codePoint), index, "is not ASCII");
        };
    }
}
