package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A ZIP archive, read in place. It is open only while its documents are being checked. Thread-safe. */
final class ZipArchive {
    static final int MAX_ENTRIES = 100_000;
    private static final long MAX_TOTAL_BYTES = 32L << 30;
    /** The others need libraries of their own. Windows uses the third for large files. */
    private static final List<Integer> METHODS = List.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(), ZipMethod.BZIP2.getCode());

    private final String name;
    private final Path shortName;
    private final Optional<Path> file;
    private final Opener opener;
    private final long maxTotalBytes;
    private final AtomicLong unpacked = new AtomicLong();
    private @Nullable ZipFile zip;
    private List<ZipArchiveEntry> entries = List.of();
    private int unread;

    private interface Opener {
        SeekableByteChannel open() throws IOException;
    }

    private ZipArchive(String name, Path shortName, Optional<Path> file, Opener opener, long maxTotalBytes) {
        this.name = name;
        this.shortName = shortName;
        this.file = file;
        this.opener = opener;
        this.maxTotalBytes = maxTotalBytes;
    }

    static ZipArchive inFile(Path file, Path shortName) {
        return new ZipArchive(file.toString(), shortName, Optional.of(file), () -> Files.newByteChannel(file),
                MAX_TOTAL_BYTES);
    }

    static ZipArchive inMemory(String name, byte[] bytes, long maxTotalBytes) {
        return new ZipArchive(name, Path.of("archive"), Optional.empty(), () -> new SeekableInMemoryByteChannel(bytes),
                maxTotalBytes);
    }

    /** Its documents by name; or, if there are none to be had, the archive itself with the reason. */
    synchronized List<Source> sources() {
        try (ZipFile listed = open()) {
            return list(listed);
        } catch (UnreadableDocumentException e) {
            return List.of(new RefusedSource(name, shortName, file, e));
        } catch (IOException | RuntimeException e) {
            return List.of(new RefusedSource(name, shortName, file, refusal("The ZIP archive is damaged, cut off or"
                    + " one part of several, so nothing in it is checked; fetch or pack it again.")));
        }
    }

    Optional<Path> file() {
        return file;
    }

    /** Opens an entry that {@link #sources} listed. The caller then calls {@link #release}, whatever happens. */
    synchronized VerifiedEntry read(int index, boolean again) throws IOException {
        unread += again ? 1 : 0;
        if (zip == null) {
            zip = open();
            entries = Collections.list(zip.getEntries());
        }
        if (index >= entries.size()) {
            throw new IOException("The archive has changed.");
        }
        return new VerifiedEntry(zip.getInputStream(entries.get(index)), entries.get(index));
    }

    synchronized void release() {
        if (--unread <= 0 && zip != null) {
            ZipFile.closeQuietly(zip);
            zip = null;
            entries = List.of();
        }
    }

    /** Counts what gzipped entries unpack to, which the archive's own list cannot tell. */
    void count(long bytes) throws UnreadableDocumentException {
        if (unpacked.addAndGet(bytes) > maxTotalBytes) {
            throw tooMuch();
        }
    }

    static UnreadableDocumentException refusal(String message) {
        return UnreadableDocumentException.unchecked("archive", message);
    }

    private ZipFile open() throws IOException {
        SeekableByteChannel channel = opener.open();
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private List<Source> list(ZipFile listed) throws UnreadableDocumentException {
        List<ZipArchiveEntry> all = Collections.list(listed.getEntries());
        if (all.size() > MAX_ENTRIES) {
            throw overLimit("has more than " + Phrases.number(MAX_ENTRIES) + " entries");
        }
        if (listed.getEntry("[Content_Types].xml") != null || listed.getEntry("mimetype") != null) {
            throw refusal("The file is an office document, so it is not checked; give the XML of the series.");
        }
        List<Source> sources = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            source(listed, all.get(index), index).ifPresent(sources::add);
        }
        if (sources.isEmpty()) {
            throw refusal("Nothing in this archive was checked, as no name in it ends in .xml or .xml.gz.");
        }
        List<ZipEntrySource> readable =
                sources.stream().filter(ZipEntrySource.class::isInstance).map(ZipEntrySource.class::cast).toList();
        if (readable.stream().mapToDouble(ZipEntrySource::size).sum() > (double) maxTotalBytes) {
            throw tooMuch();
        }
        unread = readable.size();
        sources.sort(Comparator.comparing(source -> source.name().replace('/', '\0')));
        return sources;
    }

    private Optional<Source> source(ZipFile listed, ZipArchiveEntry entry, int index) {
        String entryName = EntryNames.of(entry);
        boolean nested = DocumentNames.isArchive(entryName);
        if (!(nested || DocumentNames.isDocument(entryName))
                || Stream.of(entryName.split("/")).anyMatch(DocumentNames::isSkipped)) {
            return Optional.empty();
        }
        String fullName = name + "!/" + entryName;
        Path path = EntryNames.below(Path.of(shortName + "!"), entryName);
        String obstacle = nested ? "This is an archive inside an archive, so nothing in it is checked; unpack it."
                : entry.getGeneralPurposeBit().usesEncryption()
                        ? "The entry is encrypted, so it is not checked; unpack it with its password."
                : entry.isUnixSymlink() ? "The entry is a symbolic link, so it is not checked; pack the file itself."
                : !METHODS.contains(entry.getMethod()) || !listed.canReadEntryData(entry)
                        ? "The entry is packed by an unusual method, so it is not checked; pack it with Deflate."
                : "";
        return Optional.of(obstacle.isEmpty()
                ? new ZipEntrySource(this, index, fullName, path, entryName, entry.getSize())
                : new RefusedSource(fullName, path, file, refusal(obstacle)));
    }

    private UnreadableDocumentException tooMuch() {
        return overLimit("unpacks to more than " + Phrases.number(maxTotalBytes) + " bytes");
    }

    private static UnreadableDocumentException overLimit(String excess) {
        return UnreadableDocumentException.unchecked("too-large",
                "The archive " + excess + ", which is the limit, so this is not checked; split it.");
    }
}
