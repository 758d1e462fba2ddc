package io.github.tsmlcheck.cli;

/** Ends a command with one line on standard error. The message is a sentence for the user. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    /** Ends with {@link ExitStatus#TROUBLE}. */
    CommandException(String message) {
        this(ExitStatus.TROUBLE, message);
    }

    CommandException(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
