package io.github.tsmlcheck.web.http;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A body or an answer in memory. It grows only as bytes come, and throws a {@link Problem} if there is no room. */
public final class Buffer extends OutputStream {
    private static final int SMALLEST_BLOCK = 1 << 12;
    private static final int LARGEST_BLOCK = 1 << 18;

    private final Allowance.Share share;
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private ByteBuffer last = ByteBuffer.allocate(0);
    private long size;

    Buffer(Allowance.Share share) {
        this.share = share;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        write(ByteBuffer.wrap(bytes, offset, length));
    }

    void write(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            if (!last.hasRemaining()) {
                int capacity = (int) Math.min(Math.max(size, SMALLEST_BLOCK), LARGEST_BLOCK);
                share.take(capacity);
                last = ByteBuffer.allocate(capacity);
                blocks.add(last);
            }
            int length = Math.min(bytes.remaining(), last.remaining());
            last.put(bytes.slice(bytes.position(), length));
            bytes.position(bytes.position() + length);
            size += length;
        }
    }

    long size() {
        return size;
    }

    List<ByteBuffer> blocks() {
        return blocks.stream().map(block -> block.duplicate().flip()).toList();
    }

    /** Hands over the content in one piece, and keeps none of it. */
    byte[] take() {
        ByteBuffer whole = ByteBuffer.allocate(Math.toIntExact(size));
        blocks().forEach(whole::put);
        discard();
        return whole.array();
    }

    void discard() {
        blocks.clear();
    }
}
