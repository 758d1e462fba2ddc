import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Validator;
import java.math.BigDecimal;
import java.nio.file.Path;

/** Validates a document and converts a unit. */
final class Consumer {
    public static void main(String[] arguments) {
        Report report = Validator.create().validate(Path.of(arguments[0]));
        System.out.println(report.verdict());
        report.findings().forEach(finding -> System.out.println(finding.id()));
        System.out.println(Ucum.convert(new BigDecimal("12.5"), "[ft_i]", "m").toPlainString());
    }
}
