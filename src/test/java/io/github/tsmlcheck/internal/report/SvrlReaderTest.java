package io.github.tsmlcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.helger.schematron.svrl.SVRLHelper;
import com.helger.schematron.svrl.SVRLMarshaller;
import io.github.tsmlcheck.testing.TestDocument;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SvrlReaderTest {
    /** The reader validates against its schema for SVRL, and gives null for a report that fails. */
    @Test
    void phSchematronReadsEveryReportWhole() throws IOException {
        Validator validator = Validator.create();
        SVRLMarshaller reader = new SVRLMarshaller();
        for (TestDocument document : TestDocument.all()) {
            Report report = validator.validate(document.open(), "test.xml");
            ByteArrayOutputStream svrl = new ByteArrayOutputStream();
            report.writeSvrl(svrl);

            assertThat(reader.read(svrl.toByteArray())).as("%s", document).isNotNull().satisfies(output ->
                    assertThat(SVRLHelper.getAllFailedAssertions(output))
                            .map(failed -> failed.getID() + " " + failed.getRole() + " " + failed.getText())
                            .isEqualTo(report.findings().stream()
                                    .map(each -> each.id() + " " + each.severity() + " " + each.message()).toList()));
        }
    }
}
