package io.github.tsmlcheck.cli.common;

/** Ends a command with one line on standard error. The message is a sentence for the user. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    /** Ends with {@link ExitStatus#TROUBLE}. */
    public CommandException(String message) {
        this(ExitStatus.TROUBLE, message);
    }

    public CommandException(int status, String message) {
        super(message);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
