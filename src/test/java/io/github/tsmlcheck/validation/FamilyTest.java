package io.github.tsmlcheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.findings.Standards;
import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.testing.SharedData;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standards that follow another one: each is served everywhere, and judged as the one that it follows. */
class FamilyTest {
    private static final String VERSION_1_2 = "=\"http://www.opengis.net/timeseriesml/1.2\"";
    private static final String DERIVED = "derived-standard.timeseriesml-1-3";
    private static final Validator VALIDATOR = Validator.builder().phase(Phase.STRICT).maxPerRule(0).build();

    @Test
    void eachNamespaceHasItsSchemaAndOpensInOxygen() {
        assertThat(Standards.namespaces()).hasSizeGreaterThan(4)
                .isSubsetOf(Xml.strings(Xml.parse(Path.of("target/classes/io/github/tsmlcheck/schemas/catalog.xml")),
                        "//*:uri/@name"))
                .isSubsetOf(Xml.strings(Xml.parse(Path.of("dist/oxygen/tsmlcheck.exf")), "//*:addRule/@namespace"));
    }

    @Test
    void everyTestDocumentOfVersion12HasTheSameFindingsIn13() {
        List<String> documents = TestDocument.all().stream()
                .map(document -> new String(document.content(), StandardCharsets.UTF_8))
                .filter(document -> document.contains("xmlns:tsml" + VERSION_1_2) && document.contains("<tsml:"))
                .toList();
        assertThat(documents).hasSizeGreaterThan(80);
        for (int n = 0; n < documents.size(); n++) {
            assertAlikeIn13(documents.get(n), n % 2 == 0 ? "timeseriesml" : "tsml");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"timeseriesml", "tsml"})
    void theOfficialExamplesOfVersion12HaveTheSameFindingsIn13(String spelling) throws IOException {
        for (Path example : SharedData.documents("official-examples/tsml-1.2")) {
            assertAlikeIn13(Files.readString(example), spelling);
        }
    }

    private static void assertAlikeIn13(String document, String spelling) {
        Report before = Samples.validate(VALIDATOR, document);
        Report after = Samples.validate(VALIDATOR,
                document.replace(VERSION_1_2, "=\"http://www.opengis.net/" + spelling + "/1.3\""));

        assertThat(after.counts()).as(document).containsEntry(DERIVED, 1L);
        assertThat(essentials(after)).as(document).isEqualTo(essentials(before));
        assertThat(after.verdict()).as(document).isEqualTo(before.verdict());
    }

    private static List<String> essentials(Report report) {
        return report.findings().stream().filter(finding -> !finding.id().equals(DERIVED))
                .map(finding -> finding.id() + " " + finding.path() + " " + finding.requirement()).toList();
    }
}
