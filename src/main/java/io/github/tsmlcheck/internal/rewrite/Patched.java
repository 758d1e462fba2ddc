package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.input.DocumentSource;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A document that is held as ranges of its source with new bytes between them, since most of it has not changed. */
final class Patched implements DocumentSource {
    private static final int PATCHES_IN_BLOCK = 4096;

    private final byte[] source;
    private final List<Block> blocks = new ArrayList<>();
    /** The range of the source that comes after the last patch. */
    private int start;
    private int end;

    /** A patch is three numbers: the start and the end of a range of the source, and the end of its new bytes. */
    private static final class Block {
        private final int[] patches = new int[3 * PATCHES_IN_BLOCK];
        private byte[] bytes = new byte[0];
        private int size;
        private int length;
    }

    Patched(byte[] source) {
        this.source = source;
    }

    static Patched unchanged(byte[] source) {
        Patched all = new Patched(source);
        all.copy(0, source.length);
        all.insert(source, 0, 0);
        return all;
    }

    /** Goes on with a range of the source. */
    void copy(int from, int to) {
        if (from != end) {
            insert(source, 0, 0);
            start = from;
        }
        end = to;
    }

    /** Goes on with new bytes. The document ends with the last of these. */
    void insert(byte[] bytes, int from, int to) {
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).size == 3 * PATCHES_IN_BLOCK) {
            blocks.add(new Block());
        }
        Block block = blocks.get(blocks.size() - 1);
        int length = block.length + to - from;
        if (length > block.bytes.length) {
            block.bytes = Arrays.copyOf(block.bytes, Math.max(length, block.length + block.length / 2));
        }
        System.arraycopy(bytes, from, block.bytes, block.length, to - from);
        block.length = length;
        block.patches[block.size++] = start;
        block.patches[block.size++] = end;
        block.patches[block.size++] = length;
        start = end;
    }

    /** Goes on with what takes the place of a range of the source. */
    void replace(int from, int to, byte[] bytes, int length) {
        int head = Arrays.mismatch(source, from, to, bytes, 0, length);
        if (head < 0) {
            copy(from, to);
            return;
        }
        int tail = 0;
        while (head + tail < Math.min(to - from, length) && source[to - 1 - tail] == bytes[length - 1 - tail]) {
            tail++;
        }
        copy(from, from + head);
        insert(bytes, head, length - tail);
        start = to - tail;
        end = to;
    }

    @Override
    public InputStream reopen() {
        return new Reading();
    }

    private final class Reading extends InputStream {
        private int block;
        private int patch;
        private boolean isInSource;
        private byte[] piece = source;
        private int at;
        private int limit;

        @Override
        public int read() {
            return hasMore() ? piece[at++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, buffer.length);
            int read = 0;
            while (read < length && hasMore()) {
                int count = Math.min(length - read, limit - at);
                System.arraycopy(piece, at, buffer, offset + read, count);
                at += count;
                read += count;
            }
            return read == 0 && length > 0 ? -1 : read;
        }

        private boolean hasMore() {
            while (at == limit && block < blocks.size()) {
                Block current = blocks.get(block);
                isInSource = !isInSource;
                if (isInSource) {
                    piece = source;
                    at = current.patches[patch];
                    limit = current.patches[patch + 1];
                } else {
                    piece = current.bytes;
                    at = patch == 0 ? 0 : current.patches[patch - 1];
                    limit = current.patches[patch + 2];
                    patch = (patch + 3) % current.size;
                    block += patch == 0 ? 1 : 0;
                }
            }
            return at < limit;
        }
    }
}
