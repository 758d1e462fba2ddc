package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.cli.common.Streams;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    @Timeout(60)
    void showsALineOnATerminalAndErasesIt() throws InterruptedException {
        try (Progress progress = new Progress(streams(true), 5_000, Duration.ZERO)) {
            progress.awaiting("a.xml");
            while (err.size() == 0) {
                Thread.sleep(10);
            }
        }
        assertThat(err.toString(UTF_8)).contains("Checking 1 of 5,000: a.xml (").endsWith("\r\033[K");
    }

    @Test
    void showsNothingInALogOrInAShortRun() throws InterruptedException {
        try (Progress logged = new Progress(streams(false), 1, Duration.ZERO);
                Progress brief = new Progress(streams(true), 1, Duration.ofHours(1))) {
            logged.awaiting("a.xml");
            brief.awaiting("a.xml");
            Thread.sleep(300);
        }
        assertThat(err.size()).isZero();
    }

    private Streams streams(boolean terminal) {
        return new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8), new Streams.Terminals(false, terminal), Map.of());
    }
}
