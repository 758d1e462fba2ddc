package io.github.tsmlcheck.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.internal.findings.Phrases;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * A command's surroundings. Commands use these and never {@code System}'s, so that tests can supply their own.
 * They write to {@code out} through {@link Output}.
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, Terminals terminals,
        Map<String, String> environment) {

    /** Which of standard output and standard error a person is watching. */
    public record Terminals(boolean out, boolean err) {
        public static final Terminals NONE = new Terminals(false, false);

        /** Java cannot ask about one stream alone, so the POSIX launcher says. It takes ANSI codes as given. */
        static Terminals ofProcess() {
            String terminals = System.getProperty("tsmlcheck.terminals", "");
            return new Terminals(terminals.contains("out"), terminals.contains("err"));
        }
    }

    public static Streams ofProcess() {
        // System.out would swallow a full disk.
        return new Streams(System.in, new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Terminals.ofProcess(), System.getenv());
    }

    /** Whether standard output takes colour. See no-color.org. */
    public boolean colour() {
        return terminals.out() && !dumb() && environment.getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Whether standard error can show a line that is rewritten in place. */
    public boolean progress() {
        return terminals.err() && !dumb();
    }

    /** Prints one line on standard error, after the program's name. */
    public void complain(String message) {
        err.print("tsmlcheck: " + Phrases.oneLine(message) + "\n");
        err.flush();
    }

    private boolean dumb() {
        return "dumb".equals(environment.get("TERM"));
    }
}
