package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.internal.units.UnitQuestions;
import io.github.tsmlcheck.unit.ucum.Converter;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "convert", description = "Convert a value from one UCUM unit to another.")
final class UnitConvertCommand implements Callable<Integer> {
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
        UnitQuestions.Amount amount = parent.ask(units -> units.convert(UnitQuestions.number("VALUE", value), from, to,
                units.substance(molarMass, charge), digits));
        try (Output out = Output.standard(parent.streams())) {
            out.println(amount.value() + ' ' + amount.unit());
        }
        return ExitStatus.PASSED;
    }
}
