package io.github.tsmlcheck.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** The lists of what has been released. A later build may add to each, and may take nothing away. */
public final class Released {
    static final Path FOLDER = Path.of("src/test/resources/released");

    private Released() {
    }

    /** Also leaves today's list in target/surface/, to be copied over the stored one at a release. */
    public static void assertKept(String list, Collection<String> current) throws IOException {
        TreeSet<String> sorted = new TreeSet<>(current);
        Files.write(Files.createDirectories(Path.of("target/surface")).resolve(list), sorted);
        List<String> released = Files.readAllLines(FOLDER.resolve(list));
        assertThat(released).as(list).isNotEmpty();
        assertThat(released.stream().filter(line -> !sorted.contains(line)))
                .as("released in %s, and now gone or changed", list).isEmpty();
    }
}
