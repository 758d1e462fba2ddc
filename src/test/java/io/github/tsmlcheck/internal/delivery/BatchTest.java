package io.github.tsmlcheck.internal.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final DocumentReport REPORT =
            new CheckOptions().build().check(InputStream.nullInputStream(), "a");

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void runsJobsTogetherButOnlyALittleAhead() {
        Phaser both = new Phaser(2);
        AtomicInteger checked = new AtomicInteger();
        try (Batch batch = new Batch(copies(Path.of("absent"), 5_000), 2, 1 << 30, source -> {
            if (checked.incrementAndGet() <= 2) {
                both.arriveAndAwaitAdvance();
            }
            return REPORT;
        })) {
            for (int taken = 1; taken <= 5_000; taken++) {
                batch.next();
                assertThat(checked.get()).isBetween(taken, taken + 16);
            }
        }
    }

    @Test
    void takesFilesThatFillTheHeapOneAtATime(@TempDir Path folder) throws IOException {
        Path large = Files.write(folder.resolve("large.xml"), new byte[2 << 20]);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        try (Batch batch = new Batch(copies(large, 4), 4, 5 << 20, source -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(20_000_000);
            running.decrementAndGet();
            return REPORT;
        })) {
            for (int i = 0; i < 4; i++) {
                batch.next();
            }
        }
        assertThat(most).hasValue(1);
    }

    private static List<Source> copies(Path file, int count) {
        return Collections.nCopies(count, new FileSource(file, file));
    }
}
