package io.github.tsmlcheck.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what is read from a stream, unless that is more than there is room for. */
final class RewindableStream extends InputStream {
    /** What it takes to keep a piece, besides its bytes. */
    private static final int OVERHEAD = 64;

    private final InputStream in;
    private final List<InputStream> pieces = new ArrayList<>();
    private long room;

    RewindableStream(InputStream in, long room) {
        this.in = in;
        this.room = room;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        if (read > 0) {
            room -= read + OVERHEAD;
            if (room < 0) {
                pieces.clear();
            } else {
                pieces.add(new ByteArrayInputStream(Arrays.copyOfRange(buffer, offset, offset + read)));
            }
        }
        return read;
    }

    /** All that was read, once more; null if it was too much. */
    @Nullable InputStream rewound() {
        return room < 0 ? null : new SequenceInputStream(Collections.enumeration(pieces));
    }
}
