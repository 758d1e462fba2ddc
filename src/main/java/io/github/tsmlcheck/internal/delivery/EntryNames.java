package io.github.tsmlcheck.internal.delivery;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Reads the name of a ZIP entry as its maker meant it, and makes a harmless path of it. */
final class EntryNames {
    /** In characters, each of which may take three bytes of a file system's 255. */
    private static final int MAX_SEGMENT = 78;
    private static final int MAX_SEGMENTS = 12;

    private EntryNames() {
    }

    /**
     * macOS writes UTF-8, decomposed, without the flag that says so. Windows writes backslashes, and a DOS code page
     * that it does not name; ZIP's specification says 437.
     */
    static String of(ZipArchiveEntry entry) {
        String name = entry.getName();
        if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
            ByteBuffer raw = ByteBuffer.wrap(entry.getRawName());
            try {
                name = StandardCharsets.UTF_8.newDecoder().decode(raw).toString();
            } catch (CharacterCodingException e) {
                name = new String(entry.getRawName(), Charset.forName("IBM437"));
            }
        }
        return Normalizer.normalize(name.replace('\\', '/'), Normalizer.Form.NFC).replaceFirst("^(\\.?/)+", "");
    }

    /** A path below a folder, whatever the name holds, and one that every system can write. */
    static Path below(Path folder, String name) {
        List<String> segments = Stream.of(name.split("/")).filter(segment -> !segment.isEmpty()).toList();
        Path path = folder;
        for (String segment : segments.subList(Math.max(segments.size() - MAX_SEGMENTS, 0), segments.size())) {
            String safe = segment.substring(Math.max(segment.length() - MAX_SEGMENT, 0))
                    .replaceAll("[\\p{C}<>:\"|?*]|[. ]$", "_")
                    .replaceFirst("(?i)^(con|prn|aux|nul|com[0-9]|lpt[0-9])(?=\\.|$)", "_$1");
            try {
                path = path.resolve(safe);
            } catch (InvalidPathException e) {
                path = path.resolve(safe.replaceAll("[^ -~]", "_"));
            }
        }
        return path;
    }
}
