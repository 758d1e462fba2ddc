package io.github.tsmlcheck.internal.rewrite.verify;

import io.github.tsmlcheck.internal.input.fold.Digits;
import org.jspecify.annotations.Nullable;

/** Reads an xs:double, and nothing else that Java would. */
public final class Numbers {
    private Numbers() {
    }

    public static @Nullable Double parse(String word) {
        return switch (word) {
            case "NaN" -> Double.valueOf(Double.NaN);
            case "INF", "+INF" -> Double.valueOf(Double.POSITIVE_INFINITY);
            case "-INF" -> Double.valueOf(Double.NEGATIVE_INFINITY);
            default -> finite(word);
        };
    }

    private static @Nullable Double finite(String word) {
        double number = Digits.number(word.toCharArray(), 0, word.length());
        return Double.isNaN(number) ? null : number;
    }
}
