package io.github.tsmlcheck.internal.delivery;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** The document on standard input. */
record StandardInput(InputStream in) implements Source {
    @Override
    public String name() {
        return "-";
    }

    @Override
    public Path shortName() {
        return Path.of("stdin");
    }

    @Override
    public Optional<Path> file() {
        return Optional.empty();
    }

    @Override
    public DocumentReport check(Checker checker) {
        return checker.check(in, name());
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
