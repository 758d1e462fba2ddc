package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Optional;

/** A file that a request holds. Its name is only ever a label. */
final class Upload implements Source {
    private static final int LONGEST_SHORT_NAME = 100;

    private final String name;
    private final byte[] bytes;

    Upload(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    byte[] bytes() {
        return bytes;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Path shortName() {
        String end = name.substring(Math.max(name.length() - LONGEST_SHORT_NAME, 0));
        return Path.of(end.replaceAll("[^A-Za-z0-9._-]|^[.-]", "_"));
    }

    @Override
    public Optional<Path> file() {
        return Optional.empty();
    }

    @Override
    public DocumentReport check(Checker checker) {
        return checker.checkFrom(() -> new ByteArrayInputStream(bytes), name);
    }

    @Override
    public long memoryNeed() {
        return bytes.length;
    }

    @Override
    public Optional<byte[]> readAgain(int maxBytes) {
        return Optional.of(bytes).filter(all -> all.length <= maxBytes);
    }
}
