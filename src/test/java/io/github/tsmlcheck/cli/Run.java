package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.cli.common.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;

/** One run of the command line in this process. Arguments may be paths or numbers. */
record Run(int status, String out, String err) {
    static Run of(Object... args) {
        return withInput("", args);
    }

    static Run withInput(String input, Object... args) {
        return run(input, Streams.Terminals.NONE, Map.of(), args);
    }

    static Run onTerminal(Map<String, String> environment, Object... args) {
        return run("", new Streams.Terminals(true, true), environment, args);
    }

    private static Run run(String input, Streams.Terminals terminals, Map<String, String> environment, Object[] args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out,
                new PrintStream(err, true, UTF_8), terminals, environment);
        int status = Main.run(streams, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
