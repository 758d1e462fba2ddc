package io.github.tsmlcheck.internal.findings;

import org.jspecify.annotations.Nullable;

/** The test is the failed assertion's XPath, which SVRL demands; it is empty for a check made in Java. */
public record Wording(String message, @Nullable String requirement, @Nullable String suggestion, String test) {
    public Wording(String message) {
        this(message, null, null, "");
    }
}
