package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.report.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Loads the classes that ordinary runs need, for the launcher to put in a class-data-sharing archive. */
final class ClassPreloader {
    private ClassPreloader() {
    }

    public static void main(String[] args) throws IOException {
        for (Format format : List.of(Format.TEXT, Format.SVRL, Format.JSON)) {
            run("validate", "--format", format.toString(), "-");
        }
        run("unit", "check", "m3/s", "cumec");
        run("unit", "convert", "1", "Cel", "K");
    }

    private static void run(String... args) throws IOException {
        try (InputStream in = Objects.requireNonNull(ClassPreloader.class.getResourceAsStream("preloaded.xml"))) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Main.run(new Streams(in, nowhere, new PrintStream(nowhere, false, StandardCharsets.UTF_8),
                    Streams.Terminals.NONE, Map.of()), args);
        }
    }
}
