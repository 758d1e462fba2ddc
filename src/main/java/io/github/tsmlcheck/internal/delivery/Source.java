package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One document of a run, or something that stands in for documents and could not be opened. */
public interface Source {
    /** What its report calls it. */
    String name();

    /** A relative path for a report of its own, which never leads out of the folder that it is resolved in. */
    Path shortName();

    /** The file that it is, or lies in. */
    Optional<Path> file();

    DocumentReport check(Checker checker);

    /** A generous guess at the heap that checking it takes, in bytes. */
    long memoryNeed();

    /** Its bytes once more, if they can be had again and are no more than a limit. */
    Optional<byte[]> readAgain(int maxBytes) throws IOException;

    /** Its name in the archive that {@link #file} is. */
    default Optional<String> entryName() {
        return Optional.empty();
    }
}
