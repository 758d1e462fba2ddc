package io.github.tsmlcheck.internal.findings;

import java.util.Locale;

/** The outcome for one document. */
public enum Verdict {
    /** It was checked and has no error. It may have warnings. */
    VALID,
    /** It has an error, or is not well-formed. */
    INVALID,
    /** It could not be read, or holds something other than the standards. A finding says why. */
    UNCHECKED;

    /** The word that reports use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
