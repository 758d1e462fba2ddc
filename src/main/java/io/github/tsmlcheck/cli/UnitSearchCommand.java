package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.internal.units.UnitQuestions;
import io.github.tsmlcheck.internal.units.UnitWords;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "search", description = "List the UCUM codes for a name, a synonym or a kind of quantity.")
final class UnitSearchCommand implements Callable<Integer> {
    @ParentCommand
    private UnitCommand parent;

    @Parameters(paramLabel = "WORD", arity = "1..*", description = "Such as pound, cumec or pressure.")
    private List<String> words;

    @Override
    public Integer call() throws IOException {
        String query = String.join(" ", words);
        List<UnitQuestions.Match> units = UnitQuestions.search(query);
        if (units.isEmpty()) {
            throw new CommandException(ExitStatus.FAILED, "No unit matches " + UnitWords.quoted(query) + '.');
        }
        int width = units.stream().mapToInt(unit -> unit.code().length()).max().orElseThrow() + 2;
        try (Output out = Output.standard(parent.streams())) {
            for (UnitQuestions.Match unit : units) {
                out.println(unit.code() + " ".repeat(width - unit.code().length()) + unit.name()
                        + unit.property().map(property -> "; " + property).orElse(""));
            }
        }
        return ExitStatus.PASSED;
    }
}
