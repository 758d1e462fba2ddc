package io.github.tsmlcheck.internal.findings;

import java.util.Locale;

/** How much a finding matters, most serious first. */
public enum Severity {
    /** A requirement is broken. */
    ERROR,
    /** A recommendation is not followed, or something is probably a mistake. */
    WARNING,
    /** A check did not run. */
    INFO;

    /** The word that reports use, which is also the Schematron role. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Severity ofRole(String role) {
        return switch (role) {
            case "warning" -> WARNING;
            case "info" -> INFO;
            default -> ERROR;
        };
    }
}
