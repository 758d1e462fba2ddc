package io.github.tsmlcheck.internal.findings;

/** Line and column count from 1, and are 0 where unknown. The path is an XPath to the element or attribute. */
public record Place(int line, int column, String path) {
}
