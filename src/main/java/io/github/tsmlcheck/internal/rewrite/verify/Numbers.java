package io.github.tsmlcheck.internal.rewrite.verify;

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
        for (int i = 0; i < word.length(); i++) {
            if ("0123456789.-+eE".indexOf(word.charAt(i)) < 0) {
                return null;
            }
        }
        try {
            // Adding zero makes -0 equal to 0 in a set.
            return word.isEmpty() ? null : Double.parseDouble(word) + 0.0;
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
