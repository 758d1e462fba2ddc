package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.report.DocumentReport;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Checks documents on several threads and hands out the reports in order. It works only a little way ahead. */
public final class Batch implements AutoCloseable {
    private static final int AHEAD_PER_JOB = 8;

    private final Iterator<Source> waiting;
    private final Function<Source, DocumentReport> check;
    private final ExecutorService workers;
    private final long window;
    private final Deque<CompletableFuture<DocumentReport>> started = new ArrayDeque<>();
    private final int heapMegabytes;
    /** Files that fit in the heap one at a time must not fail because they were checked together. */
    private final Semaphore freeMegabytes;

    public Batch(List<Source> sources, int jobs, long heapBytes, Function<Source, DocumentReport> check) {
        this.waiting = sources.iterator();
        this.check = check;
        window = (long) jobs * AHEAD_PER_JOB;
        heapMegabytes = (int) Math.min(heapBytes >> 20, Integer.MAX_VALUE);
        freeMegabytes = new Semaphore(heapMegabytes, true);
        workers = Executors.newFixedThreadPool(jobs, task -> {
            Thread thread = new Thread(task, "tsmlcheck job");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Waits for the report of the next source. */
    public DocumentReport next() {
        while (started.size() < window && waiting.hasNext()) {
            Source source = waiting.next();
            started.add(CompletableFuture.supplyAsync(() -> checkWithinHeap(source), workers));
        }
        return started.remove().join();
    }

    private DocumentReport checkWithinHeap(Source source) {
        int megabytes = (int) Math.min(source.memoryNeed() >> 20, heapMegabytes);
        freeMegabytes.acquireUninterruptibly(megabytes);
        try {
            return check.apply(source);
        } finally {
            freeMegabytes.release(megabytes);
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
