package io.github.tsmlcheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaPageTest {
    @Test
    void theExampleIsThisCodeAndPrintsWhatThePageSays() throws IOException {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);

        Validator validator = Validator.builder().ignore(List.of("xlink-title")).build();
        Report report = validator.validate(Path.of("test-documents/examples/discharge-with-faults.xml"));
        for (Finding finding : report.findings()) {
            out.println(finding.line() + " " + finding.id() + " " + finding.suggestion().orElse("-"));
        }
        out.println(report.verdict());

        String[] blocks = Files.readString(Path.of("docs/java.md")).split("```\\w*\n");
        assertThat(Path.of("src/test/java/io/github/tsmlcheck/validation/JavaPageTest.java")).content()
                .contains(blocks[1].indent(8));
        assertThat(printed.toString()).isEqualToNormalizingNewlines(blocks[3]);
    }
}
