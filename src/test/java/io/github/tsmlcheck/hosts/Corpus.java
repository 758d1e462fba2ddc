package io.github.tsmlcheck.hosts;

import io.github.tsmlcheck.testing.TestDocument;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** What the hosts are compared on: the test documents in every standard, and those of VerdictsTest. */
final class Corpus {
    private static final Path VERDICTS = Path.of("src/test/resources/io/github/tsmlcheck/cli/verdicts");

    private Corpus() {
    }

    /** By file name. */
    static Map<String, byte[]> documents() throws IOException {
        Map<String, byte[]> documents = new TreeMap<>();
        for (TestDocument test : TestDocument.all()) {
            documents.put((test.standard() + "_" + test.file().subpath(1, 3)).replace('/', '_'), test.content());
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(VERDICTS, "*.xml")) {
            for (Path file : files) {
                documents.put("verdict_" + file.getFileName(), Files.readAllBytes(file));
            }
        }
        return documents;
    }
}
