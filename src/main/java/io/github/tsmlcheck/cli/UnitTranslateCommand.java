package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.syntax.Translator;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "translate", description = "Write a unit in another syntax.")
final class UnitTranslateCommand implements Callable<Integer> {
    @ParentCommand
    private UnitCommand parent;

    @Option(names = "--from", required = true, paramLabel = "SYNTAX", description = UnitCommand.SYNTAXES + '.')
    private String from;

    @Option(names = "--to", required = true, paramLabel = "SYNTAX", description = UnitCommand.SYNTAXES + '.')
    private String to;

    @Parameters(paramLabel = "TEXT", description = "The unit.")
    private String text;

    @Override
    public Integer call() throws IOException {
        UnitCommand.syntax("--to", to);
        if (UnitCommand.syntax("--from", from).isEmpty()) {
            parent.parse(text);
        }
        try (Output out = Output.standard(parent.streams())) {
            out.println(Translator.translate(text, from, to));
        } catch (UnitException e) {
            throw new CommandException(ExitStatus.FAILED,
                    "Cannot translate " + UnitCommand.quoted(text) + ": " + e.getMessage() + '.');
        }
        return ExitStatus.PASSED;
    }
}
