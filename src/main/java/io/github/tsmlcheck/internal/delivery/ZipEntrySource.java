package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.input.DocumentBytes;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** A document in a ZIP archive. The size is the one that the archive states, and reading holds it to that. */
record ZipEntrySource(ZipArchive archive, int index, String name, Path shortName, String entry, long size)
        implements Source {
    @Override
    public Optional<Path> file() {
        return archive.file();
    }

    @Override
    public Optional<String> entryName() {
        return Optional.of(entry);
    }

    @Override
    public DocumentReport check(Checker checker) {
        try (InputStream packed = archive.read(index, false);
                InputStream unpacked = new DocumentBytes(packed, checker.maxBytes())) {
            DocumentReport report = checker.check(counted(unpacked), name, address());
            if (size <= checker.maxBytes()) {
                // Damage can look like bad XML. Only the checksum, at the end, tells them apart.
                packed.transferTo(OutputStream.nullOutputStream());
            }
            return report;
        } catch (UnreadableDocumentException e) {
            return checker.refuse(name, e);
        } catch (IOException e) {
            return checker.refuse(name, VerifiedEntry.damage());
        } finally {
            archive.release();
        }
    }

    @Override
    public long memoryNeed() {
        return DocumentNames.memoryNeed(entry, size);
    }

    @Override
    public Optional<byte[]> readAgain(int maxBytes) throws IOException {
        if (DocumentNames.likelySize(entry, size) > maxBytes) {
            return Optional.empty();
        }
        try (InputStream in = archive.read(index, true)) {
            return Optional.of(in.readAllBytes());
        } finally {
            archive.release();
        }
    }

    /** What own rules see as the document's URI. */
    private @Nullable URI address() {
        return file().map(zip -> URI.create("jar:" + zip.toAbsolutePath().normalize().toUri() + "!/"
                + URLEncoder.encode(entry, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/")))
                .orElse(null);
    }

    private InputStream counted(InputStream document) {
        return new ProxyInputStream(document) {
            @Override
            protected void afterRead(int bytes) throws IOException {
                archive.count(Math.max(bytes, 0));
            }
        };
    }
}
