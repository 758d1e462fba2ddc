package io.github.tsmlcheck.web.http;

/** The memory for the bodies and answers of all requests. Thread-safe. */
final class Allowance {
    private final long total;
    private long taken;

    Allowance(long total) {
        this.total = total;
    }

    synchronized long taken() {
        return taken;
    }

    /** What one request holds, until it has been answered. */
    final class Share {
        private long own;

        void take(long bytes) {
            synchronized (Allowance.this) {
                if (own + bytes > total) {
                    throw Problem.tooLarge("The answer is too large for this server's memory; send fewer or smaller"
                            + " documents, or ask for fewer findings.");
                }
                if (taken + bytes > total) {
                    throw Problem.busy("The server holds as many documents as its memory allows; try again shortly.");
                }
                own += bytes;
                taken += bytes;
            }
        }

        void giveBack() {
            synchronized (Allowance.this) {
                taken -= own;
                own = 0;
            }
        }
    }
}
