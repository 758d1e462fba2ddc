package io.github.tsmlcheck.web.http;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A few threads, a short queue, and the memory that they share. */
final class Workers implements AutoCloseable {
    private final ThreadPoolExecutor threads;
    private final int megabytes;
    /** Fair, so that small documents cannot keep a large one waiting for ever. */
    private final Semaphore freeMegabytes;

    Workers(Capacity capacity) {
        megabytes = Math.toIntExact(capacity.workBytes() >> 20);
        freeMegabytes = new Semaphore(megabytes, true);
        threads = new ThreadPoolExecutor(capacity.jobs(), capacity.jobs(), 0, TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(capacity.queue()), task -> {
                    Thread thread = new Thread(task, "tsmlcheck job");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Spares a client the upload of what could not be queued. */
    void requireRoom() {
        if (threads.getQueue().remainingCapacity() == 0) {
            throw full();
        }
    }

    void submit(Runnable work) {
        try {
            threads.execute(work);
        } catch (RejectedExecutionException e) {
            throw full();
        }
    }

    int running() {
        return threads.getActiveCount();
    }

    int waiting() {
        return threads.getQueue().size();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private static Problem full() {
        return Problem.busy("The server's queue is full; try again shortly.");
    }

    /** The memory that one request has reserved. */
    final class Turn implements AutoCloseable {
        private int reserved;

        void reserve(long bytes) {
            // Two that waited for more while they held some could wait for each other.
            close();
            int needed = (int) Math.min((bytes >> 20) + 1, megabytes);
            freeMegabytes.acquireUninterruptibly(needed);
            reserved = needed;
        }

        @Override
        public void close() {
            freeMegabytes.release(reserved);
            reserved = 0;
        }
    }
}
