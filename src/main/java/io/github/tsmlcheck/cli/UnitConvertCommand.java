package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Substance;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "convert", description = "Convert a value from one UCUM unit to another.")
final class UnitConvertCommand implements Callable<Integer> {
    private static final int MAX_DIGITS = 1000;

    @ParentCommand
    private UnitCommand parent;

    @Parameters(index = "0", paramLabel = "VALUE", description = "A number, such as -40, 2.5 or 1e-3.")
    private String value;

    @Parameters(index = "1", paramLabel = "FROM", description = "Its UCUM code.")
    private String from;

    @Parameters(index = "2", paramLabel = "TO", description = "The UCUM code of the result.")
    private String to;

    @Option(names = "--molar-mass", paramLabel = "G_PER_MOL", description = "To convert between mass and moles.")
    private @Nullable String molarMass;

    @Option(names = "--charge", paramLabel = "N", description = "To convert between moles and equivalents.")
    private @Nullable Integer charge;

    @Option(names = "--digits", paramLabel = "N",
            description = "The significant digits of a result that is not exact (default: ${DEFAULT-VALUE}).")
    private int digits = Converter.DEFAULT_PRECISION.getPrecision();

    @Override
    public Integer call() throws IOException {
        if (digits < 1 || digits > MAX_DIGITS) {
            throw new CommandException("--digits takes 1 to " + MAX_DIGITS + ", not " + digits + '.');
        }
        BigDecimal number = number("VALUE", value);
        Substance substance = substance();
        Unit source = parent.parse(from);
        Unit target = parent.parse(to);
        try (Output out = Output.standard(parent.streams())) {
            Converter converter =
                    substance == null ? source.converterTo(target) : source.converterTo(target, substance);
            converter.assumption().ifPresent(assumption ->
                    parent.streams().complain("Warning: " + assumption + "; give the true one with --charge."));
            out.println(converter.convert(number, new MathContext(digits, RoundingMode.HALF_EVEN)).toPlainString()
                    + ' ' + target);
        } catch (UnitException e) {
            throw new CommandException(ExitStatus.FAILED, UnitCommand.sentence(e));
        }
        return ExitStatus.PASSED;
    }

    private @Nullable Substance substance() {
        try {
            Substance weighed = molarMass == null ? null : Substance.ofMolarMass(number("--molar-mass", molarMass));
            if (charge == null) {
                return weighed;
            }
            return weighed == null ? Substance.ofCharge(charge) : weighed.withCharge(charge);
        } catch (UnitException e) {
            throw new CommandException(UnitCommand.sentence(e));
        }
    }

    private static BigDecimal number(String role, String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new CommandException(role + " must be a number such as 2.5 or 1e-3, not "
                    + UnitCommand.quoted(text) + '.');
        }
    }
}
