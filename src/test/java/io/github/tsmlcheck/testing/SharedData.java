package io.github.tsmlcheck.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Third-party test data, which lies outside the checkout. Without it a test is skipped, and in CI fails. */
public final class SharedData {
    private static final Path ROOT = Path.of("../shared/data");

    private SharedData() {
    }

    public static Path resolve(String relativePath) {
        if (System.getenv("CI") == null) {
            assumeTrue(Files.isDirectory(ROOT), ROOT + " is absent");
        }
        assertTrue(Files.isDirectory(ROOT), ROOT + " is absent");
        return ROOT.resolve(relativePath);
    }

    /** The XML files at any depth below a folder, sorted. */
    public static List<Path> documents(String folder) {
        try (Stream<Path> files = Files.walk(resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
