package io.github.tsmlcheck.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import net.sf.saxon.tree.tiny.Statistics;

/**
 * Estimates the size of a document's tree from samples of its bytes. Left alone, Saxon doubles the tree's arrays as
 * they fill, which can take twice the memory, and then sizes the next trees by the largest so far.
 */
final class TreeSize {
    private static final int SAMPLES = 256;
    private static final int SAMPLE_BYTES = 4096;
    private static final int STRIDE = 16 * SAMPLE_BYTES;
    /** Covers the error of sampling, and the pointer that Saxon adds after every ten siblings. */
    private static final double MARGIN = 1.12;
    /** Bytes per node, where there are no samples. */
    private static final int USUAL_SPACING = 32;
    private static final int SMALL_FILE = 1 << 18;
    /** In the arrays of the tree. */
    private static final int BYTES_PER_NODE = 27;

    private final boolean keepsLayout;
    private long length;
    private long sampled;
    private long nodes;
    private long attributes;

    TreeSize(boolean keepsLayout) {
        this.keepsLayout = keepsLayout;
    }

    /** Samples a plain file evenly. */
    void sample(SeekableByteChannel file) throws IOException {
        length = file.size();
        if (length < (long) SAMPLES * SAMPLE_BYTES) {
            return;
        }
        ByteBuffer sample = ByteBuffer.allocate(SAMPLE_BYTES);
        for (int i = 0; i < SAMPLES; i++) {
            count(sample.array(), file.position(length / SAMPLES * i).read(sample.clear()));
        }
    }

    /** Reads a stream to its end. */
    void sample(InputStream in) throws IOException {
        byte[] block = new byte[STRIDE];
        for (int read = in.readNBytes(block, 0, STRIDE); read > 0; read = in.readNBytes(block, 0, STRIDE)) {
            length += read;
            count(block, Math.min(read, SAMPLE_BYTES));
        }
    }

    static Statistics unknown() {
        return small(0);
    }

    /** For a file of this length that is expected to fold. */
    static Statistics small(long length) {
        return new Statistics(capacity((double) Math.min(length, SMALL_FILE) / USUAL_SPACING), capacity(0), 16, 0);
    }

    /** For a tree that has this share of the document's nodes. */
    Statistics statistics(double share) {
        double scale = sampled == 0 ? 0 : share * MARGIN * length / sampled;
        double expectedNodes = sampled == 0 ? (double) length / USUAL_SPACING : nodes * scale;
        return new Statistics(capacity(expectedNodes), capacity(attributes * scale), 16, 0);
    }

    /** The share is that of the start, and the rest may fold better: a guess must not be what exhausts the heap. */
    Statistics statisticsIfTheyFit(double share) {
        Statistics expected = statistics(share);
        return bytes(expected) < Runtime.getRuntime().maxMemory() / 3 * 2 ? expected : unknown();
    }

    /** Whether the whole tree would leave most of the heap free. */
    boolean fitsEasily() {
        return bytes(statistics(1)) < Runtime.getRuntime().maxMemory() / 8;
    }

    private static long bytes(Statistics tree) {
        return BYTES_PER_NODE * (tree.getAverageNodes() + (long) tree.getAverageAttributes());
    }

    private static int capacity(double expected) {
        return (int) Math.min(expected + 64, 1 << 30);
    }

    private void count(byte[] bytes, int end) {
        byte previous = 0;
        boolean inText = false;
        for (int i = 0; i < end; i++) {
            byte b = bytes[i];
            if (b == 0) {
                continue; // The other half of a UTF-16 character.
            }
            if (previous == '<' && b != '/') {
                nodes++;
            } else if (previous == '=' && (b == '"' || b == '\'')) {
                attributes++;
            }
            if (b == '<' || b == '>') {
                nodes += b == '<' && inText ? 1 : 0;
                inText = false;
            } else if (keepsLayout || b > ' ' || b < 0) {
                inText = true;
            }
            previous = b;
        }
        sampled += Math.max(end, 0);
    }
}
