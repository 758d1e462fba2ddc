package io.github.tsmlcheck.internal.profile;

import java.nio.file.Path;

/** A profile that cannot be used. The message is a sentence for the user, and begins with the file and the line. */
public final class ProfileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The line is 0 where the fault has none. */
    ProfileException(Path file, int line, String message) {
        super(file + (line > 0 ? ":" + line : "") + ": " + message);
    }
}
