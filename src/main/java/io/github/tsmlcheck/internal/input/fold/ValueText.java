package io.github.tsmlcheck.internal.input.fold;

import net.sf.saxon.value.Whitespace;

/**
 * A value as it is written. The form of a number is its place among the {@link Landmarks}; that of other text is the
 * text, with its digits masked where no digits would make it right.
 *
 * @param number NaN unless the form leaves the number open
 */
record ValueText(String form, double number) {
    /** So many digits, and these powers of ten, are exact in a double, and so their quotient is rounded rightly. */
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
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
        double number = number(text, first, last);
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

    /** NaN unless the text is an xs:double in digits. Adding 0 takes the sign from -0, which nothing heeds. */
    static double number(char[] text, int start, int end) {
        int at = afterSign(text, start, end);
        long whole = 0;
        int digits = 0;
        int point = -1;
        for (; at < end && (Digits.is(text[at]) || (text[at] == '.' && point < 0)); at++) {
            if (text[at] == '.') {
                point = digits;
            } else {
                whole = 10 * whole + text[at] - '0';
                digits++;
            }
        }
        if (digits == 0 || (at < end && !isExponent(text, at, end))) {
            return Double.NaN;
        }
        if (at < end || digits > EXACT_DIGITS) {
            return Double.parseDouble(new String(text, start, end - start)) + 0;
        }
        double size = whole / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
        return text[start] == '-' ? -size + 0 : size;
    }

    private static boolean isExponent(char[] text, int start, int end) {
        int first = afterSign(text, start + 1, end);
        int at = first;
        while (at < end && Digits.is(text[at])) {
            at++;
        }
        return (text[start] == 'e' || text[start] == 'E') && at > first && at == end;
    }

    private static int afterSign(char[] text, int start, int end) {
        return start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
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
