package io.github.tsmlcheck.internal.input.fold;

import java.util.Arrays;

/** Reads the digits of a text, or hides them where one is as good as another. */
public final class Digits {
    /** Stands for any digit. No XML document holds this character. */
    static final char MASK = '\0';
    /** So many digits, and these powers of ten, are exact in a double, and so their quotient is rounded rightly. */
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

    private Digits() {
    }

    static boolean is(char character) {
        return character >= '0' && character <= '9';
    }

    static String masked(char[] text, int start, int end) {
        char[] masked = Arrays.copyOfRange(text, start, end);
        for (int i = 0; i < masked.length; i++) {
            if (is(masked[i])) {
                masked[i] = MASK;
            }
        }
        return new String(masked);
    }

    /** NaN unless the text is an xs:double in digits. Adding 0 takes the sign from -0, which nothing heeds. */
    public static double number(char[] text, int start, int end) {
        int at = afterSign(text, start, end);
        long whole = 0;
        int digits = 0;
        int point = -1;
        for (; at < end && (is(text[at]) || (text[at] == '.' && point < 0)); at++) {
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
        while (at < end && is(text[at])) {
            at++;
        }
        return (text[start] == 'e' || text[start] == 'E') && at > first && at == end;
    }

    private static int afterSign(char[] text, int start, int end) {
        return start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
    }
}
