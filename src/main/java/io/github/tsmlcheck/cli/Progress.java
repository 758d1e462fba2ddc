package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.findings.Phrases;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A line on a terminal's standard error that says how far a long run is. A short run never shows it. */
final class Progress implements AutoCloseable {
    private static final String ERASE = "\r\033[K";
    private static final long REFRESH_MILLIS = 200;
    /** The line has to fit in one row, or it cannot be erased. */
    private static final int NAME_WIDTH = 32;

    private final Streams streams;
    private final int total;
    private final long start = System.nanoTime();
    private final @Nullable Timer timer;
    private int position;
    private @Nullable String name;
    private boolean shown;

    Progress(Streams streams, int total, Duration delay) {
        this.streams = streams;
        this.total = total;
        timer = streams.progress() ? new Timer("tsmlcheck progress", true) : null;
        if (timer != null) {
            timer.schedule(new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            }, delay.toMillis(), REFRESH_MILLIS);
        }
    }

    /** Says that the run now waits for the next document. */
    synchronized void awaiting(String document) {
        position++;
        name = document;
    }

    /** Clears the line for other output, until the next call of {@link #awaiting}. */
    synchronized void hide() {
        name = null;
        if (shown) {
            streams.err().print(ERASE);
            streams.err().flush();
            shown = false;
        }
    }

    private synchronized void draw() {
        if (name == null) {
            return;
        }
        String label = Phrases.oneLine(name);
        if (label.length() > NAME_WIDTH) {
            label = "..." + label.substring(label.length() - NAME_WIDTH + 3);
        }
        streams.err().print(ERASE + "Checking "
                + (total > 1 ? Phrases.number(position) + " of " + Phrases.number(total) + ": " : "") + label
                + " (" + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s)");
        streams.err().flush();
        shown = true;
    }

    @Override
    public void close() {
        if (timer != null) {
            timer.cancel();
        }
        hide();
    }
}
