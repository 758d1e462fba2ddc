package io.github.tsmlcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Xml;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RulesCommandTest {
    @Test
    void listsEveryAssertionAndTheFindingsOfJava() {
        Run run = Run.of("rules");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(Xml.strings(Xml.parse(Path.of("target/classes/io/github/tsmlcheck/rules/tsmlcheck.sch")),
                        "//sch:assert ! ('\n  ' || @id || ' ')"))
                .containsPattern("schema.missing-attribute +error").containsPattern("schema.not-checked +info")
                .containsPattern("well-formed.cut-off +error").containsPattern("input.too-deep +info")
                .containsPattern("vocabulary-references.unresolvable +warning");
    }

    @Test
    void explainsARuleWithItsRequirementInEachStandard() {
        assertThat(Run.of("rules", "xlink-title").out())
                .contains("Local links are left alone", "xlink-title.missing  warning  A link to a term has no title",
                        "http://www.opengis.net/spec/waterml/2.0/rec/xsd-xml-rules/xlink-title\n",
                        "http://www.opengis.net/spec/tsml/1.0/req/xsd-xml-rules/xlink-title\n")
                .doesNotContain("time-zone");
    }

    @Test
    void explainsOneId() {
        assertThat(Run.of("rules", "time-zone.point").out()).contains("time-zone.point")
                .doesNotContain("time-zone.instant");
    }

    @Test
    void anUnknownRuleIsWrongUsage() {
        assertThat(Run.of("rules", "TimeZone"))
                .isEqualTo(new Run(2, "", "tsmlcheck: There is no rule 'TimeZone'; did you mean time-zone?\n"));
    }
}
