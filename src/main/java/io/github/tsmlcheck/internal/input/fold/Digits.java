package io.github.tsmlcheck.internal.input.fold;

import java.util.Arrays;

/** Hides the digits of a text where one is as good as another. */
final class Digits {
    /** Stands for any digit. No XML document holds this character. */
    static final char MASK = '\0';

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
}
