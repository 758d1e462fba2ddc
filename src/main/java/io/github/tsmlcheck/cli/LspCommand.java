package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.lsp.Server;
import java.util.concurrent.Callable;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Be an editor's language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private static final int LONGEST_COMPLAINT = 300;

    private final Streams streams;
    private final Profile profile;

    @SuppressWarnings("UnusedVariable")
    @Option(names = "--stdio", description = "Changes nothing. Some editors add it.")
    private boolean stdio;

    LspCommand(Streams streams, Profile profile) {
        this.streams = streams;
        this.profile = profile;
    }

    @Override
    public Integer call() {
        Server server = server();
        Logger library = Logger.getLogger("org.eclipse.lsp4j");
        Handler complaints = new Complaints();
        library.setUseParentHandlers(false);
        library.addHandler(complaints);
        try {
            // The protocol gives these two statuses.
            return server.serve() ? ExitStatus.PASSED : ExitStatus.FAILED;
        } finally {
            library.removeHandler(complaints);
        }
    }

    private Server server() {
        try {
            return new Server(streams.in(), streams.out(), profile, Main.version());
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }

    /** LSP4J logs a bad message with a stack trace, and at times with all the document that it holds. */
    private final class Complaints extends Handler {
        @Override
        public void publish(LogRecord entry) {
            String message = String.valueOf(entry.getMessage());
            // It is usual to cancel a request whose answer is on its way.
            if (entry.getLevel().intValue() >= Level.WARNING.intValue() && !message.startsWith("Unmatched cancel")) {
                streams.complain(message.substring(0, Math.min(message.length(), LONGEST_COMPLAINT)));
            }
        }

        @Override
        public void flush() {
        }

        @Override
        public void close() {
        }
    }
}
