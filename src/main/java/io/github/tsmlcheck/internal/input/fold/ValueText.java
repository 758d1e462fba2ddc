package io.github.tsmlcheck.internal.input.fold;

import net.sf.saxon.value.Whitespace;

/**
 * A value as it is written. The form of a number is its place among the {@link Landmarks}; that of other text is the
 * text, with its digits masked where no digits would make it right.
 *
 * @param number NaN unless the form leaves the number open
 */
record ValueText(String form, double number) {
    /** Others, such as % and [, may begin a part of a URI in which digits matter. */
    private static final String HARMLESS = " \t\n\r+-.,;<>=~*'";

    static ValueText of(char[] text, int start, int end, Landmarks landmarks) {
        int first = start;
        int last = end;
        while (first < last && Whitespace.isWhite(text[first])) {
            first++;
        }
        while (first < last && Whitespace.isWhite(text[last - 1])) {
            last--;
        }
        double number = Digits.number(text, first, last);
        if (Double.isNaN(number)) {
            return new ValueText(isHarmless(text, first, last) ? Digits.masked(text, start, end)
                    : new String(text, start, end - start), Double.NaN);
        }
        String place = landmarks.placeOf(number);
        if (place == null) {
            return new ValueText(new String(text, start, end - start), Double.NaN);
        }
        return new ValueText(first == start && last == end ? place : place + ' ', number);
    }

    private static boolean isHarmless(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (!Character.isLetterOrDigit(text[i]) && HARMLESS.indexOf(text[i]) < 0) {
                return false;
            }
        }
        return true;
    }
}
