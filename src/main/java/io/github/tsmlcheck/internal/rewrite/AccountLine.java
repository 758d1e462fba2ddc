package io.github.tsmlcheck.internal.rewrite;

/** A sentence on what was done or left in so many places, and where the first of them is in the source. */
public record AccountLine(boolean done, int line, int column, long places, String message) {
}
