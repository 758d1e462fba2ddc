package io.github.tsmlcheck.internal.findings;

import java.util.Locale;

/** Which rules run. */
public enum Phase {
    /** Every requirement and recommendation, and the checks of our own. */
    ALL,
    /** The seven rules of the requirements class {@code xsd-xml-rules}, without XML Schema. */
    XML_RULES,
    /** Everything but the warnings. */
    REQUIREMENTS,
    /** All, and the warnings {@code plausibility.*} of what is allowed but surprises those who ingest it. */
    STRICT;

    /** The id of the Schematron phase. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
