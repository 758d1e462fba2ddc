package io.github.tsmlcheck.internal.findings;

/**
 * How much of a document the rules looked at.
 *
 * @param standards the standards met, separated by spaces, as in their requirement URIs: {@code waterml/2.0}
 * @param classes the requirements classes that applied, separated by spaces
 */
public record Coverage(long series, long points, long links, String standards, String classes) {
    public static final Coverage NONE = new Coverage(0, 0, 0, "", "");
}
