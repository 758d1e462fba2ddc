package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds the documents that a user's arguments name. */
public final class Sources {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final List<Source> found = new ArrayList<>();

    private Sources() {
    }

    /**
     * The documents in the order of the arguments, and by name within a folder or an archive. A folder that cannot be
     * listed, or that was named and holds no document, stands for itself, and so gets a report that says unchecked.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<Source> find(List<Path> arguments, InputStream standardInput) {
        if (Collections.frequency(arguments, STANDARD_INPUT) > 1) {
            throw new IllegalArgumentException("Standard input can be read only once; give - once.");
        }
        Sources sources = new Sources();
        for (Path argument : arguments) {
            if (argument.toString().isEmpty()) {
                throw new IllegalArgumentException("A file name is empty; write . for the current folder.");
            }
            int before = sources.found.size();
            if (argument.equals(STANDARD_INPUT)) {
                sources.found.add(new StandardInput(standardInput));
            } else if (Files.isDirectory(argument)) {
                sources.search(argument, argument, new HashSet<>());
            }
            if (sources.found.size() == before) {
                sources.add(argument, lastName(argument));
            }
        }
        return sources.found;
    }

    /** Whether bytes that begin so are a ZIP archive. */
    public static boolean isZip(byte[] start) {
        return start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] < ' ' && start[3] == start[2] + 1;
    }

    /** The documents of a ZIP archive that is held in memory, and that may unpack to so many bytes in all. */
    public static List<Source> inArchive(String name, byte[] zip, long maxTotalBytes) {
        return ZipArchive.inMemory(name, zip, maxTotalBytes).sources();
    }

    private static Path lastName(Path path) {
        return Objects.requireNonNullElse(path.toAbsolutePath().normalize().getFileName(), Path.of("root"));
    }

    private void search(Path top, Path folder, Set<Path> visited) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            if (visited.add(folder.toRealPath())) {
                listing.forEach(entries::add);
            }
        } catch (IOException | DirectoryIteratorException e) {
            found.add(new FileSource(folder, lastName(folder)));
        }
        Collections.sort(entries);
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (DocumentNames.isSkipped(name)) {
                continue;
            }
            Path shortName = entry.subpath(top.getNameCount(), entry.getNameCount());
            if (Files.isDirectory(entry)) {
                search(top, entry, visited);
            } else if (DocumentNames.isDocument(name) || (DocumentNames.isArchive(name) && isZip(entry))) {
                add(entry, shortName);
            } else if (DocumentNames.isArchive(name)) {
                found.add(new RefusedSource(entry.toString(), shortName, Optional.of(entry), notZip(entry)));
            }
        }
    }

    private void add(Path file, Path shortName) {
        if (isZip(file)) {
            found.addAll(ZipArchive.inFile(file, shortName).sources());
        } else {
            found.add(new FileSource(file, shortName));
        }
    }

    /** By its content, or by its name, so that one that is damaged from its first byte is called so. */
    private static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return isZip(in.readNBytes(4)) || file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        } catch (IOException e) {
            return false;
        }
    }

    private static UnreadableDocumentException notZip(Path file) {
        return UnreadableDocumentException.unchecked("archive", Files.isReadable(file)
                ? "This archive is not a ZIP file, so nothing in it is checked; unpack it, or pack it as ZIP."
                : "This archive cannot be read, so nothing in it is checked.");
    }
}
