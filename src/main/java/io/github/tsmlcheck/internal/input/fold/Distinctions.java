package io.github.tsmlcheck.internal.input.fold;

import org.jspecify.annotations.Nullable;

/**
 * What a rewrite tells apart besides what the rules do. With these, lists are not folded, and measurements are alike
 * only if they differ in no more than an ISO 8601 time, a number as their value, and the digits of a comment.
 */
public interface Distinctions {
    /** Whether a value is like none but itself. */
    boolean setsApart(double number);

    /** The same for clock times, in seconds since 1970, that are alike; null for one that is like none but itself. */
    @Nullable String eraOf(long localSeconds);
}
