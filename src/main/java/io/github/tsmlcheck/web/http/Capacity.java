package io.github.tsmlcheck.web.http;

import java.time.Duration;

/**
 * What a server takes on.
 *
 * @param maxBody the bytes of one request
 * @param heldBytes the memory for all bodies and answers together
 * @param workBytes the memory for all running work together
 * @param queue how many requests may wait for one of the jobs
 * @param patience how long a client may be silent
 */
public record Capacity(long maxBody, long heldBytes, long workBytes, int jobs, int queue, Duration patience) {
    /** For the compiled rules, the schemas and the unit tables. */
    private static final long RESIDENT_BYTES = 96L << 20;
    private static final long LEAST_SPARE_BYTES = 32L << 20;
    private static final long LARGEST_BODY = 1L << 30;
    private static final int QUEUE = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final long LEAST_BYTES_PER_SECOND = 4096;

    /** Shares out a heap. The limit on a body is lowered to what that can hold. */
    public static Capacity of(long heapBytes, long maxBody, int jobs) {
        long spare = Math.max(heapBytes - RESIDENT_BYTES, LEAST_SPARE_BYTES) >> 23 << 23;
        return new Capacity(Math.min(maxBody, Math.min(spare / 8, LARGEST_BODY)), spare / 4, spare / 2, jobs, QUEUE,
                PATIENCE);
    }

    /** The time that a client has to send or take so many bytes. */
    Duration timeFor(long bytes) {
        return patience.plusSeconds(bytes / LEAST_BYTES_PER_SECOND);
    }
}
