package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a document: unpacked if they are gzip, and cut off at the size limit. Its source stays open. */
public final class DocumentBytes extends InputStream {
    private final InputStream in;
    private final long limit;
    private long count;

    /** Lends a stream to gzip, which would close it, and would take a pause in a pipe for the end of the last part. */
    private static final class Lent extends PushbackInputStream {
        Lent(InputStream in) {
            super(in, 2);
        }

        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() {
        }
    }

    public DocumentBytes(InputStream source, long limit) throws IOException {
        this.limit = limit;
        Lent lent = new Lent(source);
        byte[] start = lent.readNBytes(2);
        lent.unread(start);
        try {
            boolean gzip = start.length == 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
            in = gzip ? new GZIPInputStream(lent, 1 << 14) : lent;
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    static UnreadableDocumentException tooLarge(long limit) {
        return unchecked("too-large", String.format(Locale.ROOT,
                "The document is larger than the limit of %,d bytes, so it is not checked; raise the limit with"
                        + " --max-size.", limit));
    }

    public boolean isPacked() {
        return in instanceof GZIPInputStream;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read;
        try {
            read = in.read(buffer, offset, length);
        } catch (EOFException | ZipException e) {
            throw isPacked() ? damaged(e) : e;
        }
        count += Math.max(read, 0);
        if (count > limit) {
            throw tooLarge(limit);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static UnreadableDocumentException damaged(IOException cause) {
        return unchecked("gzip", "The gzip data is " + (cause instanceof EOFException ? "cut off" : "damaged")
                + ", so the document is not checked; fetch or compress it again.");
    }
}
