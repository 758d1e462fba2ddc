package io.github.tsmlcheck.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.Svrl;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.testing.Xml;
import io.github.tsmlcheck.validation.Phase;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlunit.assertj3.XmlAssert;

/** Each test document gives exactly the findings that it states. */
class TestDocumentsTest {
    @ParameterizedTest
    @MethodSource("io.github.tsmlcheck.testing.TestDocument#all")
    void givesTheStatedFindingsAndNoOthers(TestDocument document) throws IOException {
        Report report = validator(document).build().validate(document.open(), "test.xml");
        byte[] svrl = svrl(report);
        List<String> found = Svrl.idsAndPlaces(Xml.parse(svrl), Xml.parse(document.content()));
        List<TestDocument.Expectation> expected = document.expectations();

        assertThat(found).as("%s: %s", document, report.findings())
                .containsExactlyInAnyOrderElementsOf(expected.stream().map(e -> e.id() + " " + e.path()).toList());
        XmlAssert inSvrl = XmlAssert.assertThat(svrl).withNamespaceContext(Map.of("svrl", Xml.SVRL));
        for (TestDocument.Expectation expectation : expected) {
            int position = found.indexOf(expectation.id() + " " + expectation.path()) + 1;
            String failed = "/*/svrl:failed-assert[" + position + "]";
            inSvrl.valueByXPath(failed + "/*[@role = 'line']").asInt().isPositive();
            inSvrl.valueByXPath(failed + "/*[@role = 'column']").asInt().isPositive();
            inSvrl.valueByXPath(failed + "/svrl:text").matches("\\S.*\\S\\.").doesNotContain("  ");
            if (expectation.says() != null) {
                inSvrl.valueByXPath(failed + "/svrl:text").contains(expectation.says());
            }
            if (expectation.suggestion() != null) {
                inSvrl.valueByXPath(failed + "/*[@role = 'suggestion']").isEqualTo(expectation.suggestion());
            }
        }
    }

    private static Validator.Builder validator(TestDocument document) {
        return Validator.builder().phase(Phase.valueOf(document.phase().toUpperCase(Locale.ROOT).replace('-', '_')))
                .schema(!document.withoutSchema());
    }

    private static byte[] svrl(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeSvrl(out);
        return out.toByteArray();
    }
}
