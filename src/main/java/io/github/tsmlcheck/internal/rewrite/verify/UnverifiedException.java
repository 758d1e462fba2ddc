package io.github.tsmlcheck.internal.rewrite.verify;

import java.io.IOException;

/** A rewritten document does not say what its source said, and so must not be used. The message is for the user. */
public final class UnverifiedException extends IOException {
    private static final long serialVersionUID = 1;

    UnverifiedException(String difference) {
        super("The result fails its verification: " + difference + ".");
    }

    public static UnverifiedException malformed(Exception cause) {
        return new UnverifiedException(
                "it is not well-formed: " + String.valueOf(cause.getMessage()).replaceFirst("\\.$", ""));
    }
}
