package io.github.tsmlcheck.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes ZIP archives. */
public final class Zips {
    private Zips() {
    }

    /** The entries are names and texts in turn. The names are written in a charset, which is not declared. */
    public static byte[] of(Charset names, int method, String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
            for (int n = 0; n < entries.length; n += 2) {
                byte[] content = entries[n + 1].getBytes(StandardCharsets.UTF_8);
                CRC32 checksum = new CRC32();
                checksum.update(content);
                ZipEntry entry = new ZipEntry(new String(entries[n].getBytes(names), StandardCharsets.ISO_8859_1));
                entry.setMethod(method);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                zip.putNextEntry(entry);
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] of(String... entries) throws IOException {
        return of(StandardCharsets.UTF_8, ZipEntry.DEFLATED, entries);
    }
}
