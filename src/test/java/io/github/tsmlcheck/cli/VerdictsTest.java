package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Documents with one everyday fault each get the right verdict, one finding for each cause, and sound advice. */
class VerdictsTest {
    private static final Path FOLDER = Path.of("src/test/resources/io/github/tsmlcheck/cli/verdicts");

    @ParameterizedTest(name = "{0} in {1}")
    @CsvFileSource(resources = "verdicts/verdicts.tsv", delimiter = '\t', numLinesToSkip = 1, quoteCharacter = '`')
    void givesItsRightResult(String name, String phase, String verdict, String ids, String says) {
        Run run = Run.of("validate", "--phase", phase, FOLDER.resolve(name + ".xml"));
        List<String> findings = run.out().lines().filter(line -> line.endsWith("]")).toList();

        assertThat(run.out() + run.err()).contains("1 document: " + verdict + ";");
        assertThat(run.status() == 0).isEqualTo(verdict.equals("valid"));
        assertThat(findings).map(line -> line.substring(line.lastIndexOf('[') + 1, line.length() - 1))
                .containsExactly(ids == null ? new String[0] : ids.split(" "));
        assertThat(findings).allSatisfy(line -> assertThat(line).contains(says));
    }
}
