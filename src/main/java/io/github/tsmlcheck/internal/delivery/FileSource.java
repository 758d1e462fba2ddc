package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file, a named pipe, or a folder that gave no document. */
record FileSource(Path path, Path shortName) implements Source {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }

    @Override
    public DocumentReport check(Checker checker) {
        return checker.check(path);
    }

    @Override
    public long memoryNeed() {
        return DocumentNames.memoryNeed(name(), path.toFile().length());
    }

    @Override
    public Optional<byte[]> readAgain(int maxBytes) throws IOException {
        return Files.isRegularFile(path) && DocumentNames.likelySize(name(), Files.size(path)) <= maxBytes
                ? Optional.of(Files.readAllBytes(path)) : Optional.empty();
    }
}
