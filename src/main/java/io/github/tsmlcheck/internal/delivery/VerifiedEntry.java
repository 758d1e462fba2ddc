package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The bytes of a ZIP entry, held against the size and the checksum that the archive states for them. */
final class VerifiedEntry extends CheckedInputStream {
    private final ZipArchiveEntry entry;
    private long count;
    private boolean damaged;

    VerifiedEntry(InputStream in, ZipArchiveEntry entry) {
        super(in, new CRC32());
        this.entry = entry;
    }

    static UnreadableDocumentException damage() {
        return ZipArchive.refusal("The entry is damaged, so it is not checked; fetch or pack the archive again.");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = -1;
        try {
            read = super.read(buffer, offset, length);
        } catch (IOException | RuntimeException e) {
            damaged = true;
        }
        count += Math.max(read, 0);
        damaged |= count > entry.getSize()
                || (read < 0 && (count < entry.getSize() || getChecksum().getValue() != entry.getCrc()));
        if (damaged) {
            throw damage();
        }
        return read;
    }
}
