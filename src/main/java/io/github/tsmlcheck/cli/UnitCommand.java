package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.units.UnitQuestions;
import io.github.tsmlcheck.internal.units.UnitRefusal;
import java.util.function.Function;
import picocli.CommandLine.Command;

/** {@code tsmlcheck unit}, and what its subcommands share. */
@Command(name = "unit", description = "Check, convert, search for and translate units.",
        synopsisSubcommandLabel = "COMMAND", subcommands = {
            UnitCheckCommand.class, UnitConvertCommand.class, UnitSearchCommand.class, UnitTranslateCommand.class})
final class UnitCommand {
    private final Streams streams;

    UnitCommand(Streams streams) {
        this.streams = streams;
    }

    Streams streams() {
        return streams;
    }

    /** A refusal ends the command, and a warning goes to standard error. */
    <T> T ask(Function<UnitQuestions, T> question) {
        try {
            return question.apply(new UnitQuestions("--", warning -> streams.complain("Warning: " + warning)));
        } catch (UnitRefusal e) {
            throw new CommandException(e.isUsage() ? ExitStatus.TROUBLE : ExitStatus.FAILED,
                    String.valueOf(e.getMessage()));
        }
    }
}
