package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.nio.file.Path;
import java.util.Optional;

/** An archive, or an entry of one, that cannot be read. It gets a report that says unchecked, and why. */
record RefusedSource(String name, Path shortName, Optional<Path> file, UnreadableDocumentException cause)
        implements Source {
    @Override
    public DocumentReport check(Checker checker) {
        return checker.refuse(name, cause);
    }

    @Override
    public long memoryNeed() {
        return 0;
    }

    @Override
    public Optional<byte[]> readAgain(int maxBytes) {
        return Optional.empty();
    }
}
