package io.github.tsmlcheck.internal.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Keeps what is read from a stream that cannot be opened again, packed: a series shrinks some twenty times. */
public final class RecordedStream extends InputStream implements DocumentSource {
    private final InputStream in;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final DeflaterOutputStream recording = new DeflaterOutputStream(packed, deflater, 1 << 14);

    public RecordedStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        if (value >= 0) {
            recording.write(value);
        }
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        recording.write(buffer, offset, Math.max(read, 0));
        return read;
    }

    /** Ends the recording. */
    @Override
    public InputStream reopen() throws IOException {
        recording.finish();
        return new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()));
    }

    /** The stream that is recorded stays open. */
    @Override
    public void close() {
        deflater.end();
    }
}
