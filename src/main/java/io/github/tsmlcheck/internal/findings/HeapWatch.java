package io.github.tsmlcheck.internal.findings;

/** Java collects garbage for minutes before it admits that a slowly filling heap is full. This says so at once. */
final class HeapWatch {
    private static final int INTERVAL = 4096;
    private static final double FULL = 0.85;

    private HeapWatch() {
    }

    /** Throws OutOfMemoryError, now and then, if little room is left after so many findings have been listed. */
    static void check(int listed) {
        if (listed % INTERVAL == 0 && isFull()) {
            System.gc();
            if (isFull()) {
                throw new OutOfMemoryError("The listed findings fill the heap.");
            }
        }
    }

    private static boolean isFull() {
        Runtime java = Runtime.getRuntime();
        return java.totalMemory() - java.freeMemory() > FULL * java.maxMemory();
    }
}
