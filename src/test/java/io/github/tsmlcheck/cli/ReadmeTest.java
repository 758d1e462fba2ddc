package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static final Path README = Path.of("README.md");
    private static final String EXAMPLES = "test-documents/examples/";

    @Test
    void theFirstCommandPasses() throws IOException {
        assertThat(Files.readString(README)).contains("./tsmlcheck validate " + EXAMPLES + "river-level.xml");
        assertThat(Run.of("validate", EXAMPLES + "river-level.xml").status()).isZero();
    }

    @Test
    void theSampleReportIsWhatTheCommandPrints() throws IOException {
        String printed = Run.of("validate", "--format", "summary", EXAMPLES + "discharge-with-faults.xml").out();

        assertThat(Files.readString(README)).contains("```text\n" + printed.replace(EXAMPLES, "") + "```");
    }

    @Test
    void everyPageOfTheManualIsLinkedAndEveryLinkLeadsToAFile() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).toList();
            assertThat(linksIn(README)).containsAll(pages).allMatch(Files::exists);
            for (Path page : pages) {
                assertThat(linksIn(page)).as("%s", page).allMatch(Files::exists);
            }
        }
    }

    private static List<Path> linksIn(Path page) throws IOException {
        return Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)").matcher(Files.readString(page)).results()
                .map(link -> page.resolveSibling(link.group(1))).toList();
    }
}
