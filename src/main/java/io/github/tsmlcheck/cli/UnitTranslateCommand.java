package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.internal.units.UnitQuestions;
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

    @Option(names = "--from", required = true, paramLabel = "SYNTAX", description = UnitQuestions.SYNTAXES + '.')
    private String from;

    @Option(names = "--to", required = true, paramLabel = "SYNTAX", description = UnitQuestions.SYNTAXES + '.')
    private String to;

    @Parameters(paramLabel = "TEXT", description = "The unit.")
    private String text;

    @Override
    public Integer call() throws IOException {
        String translation = parent.ask(units -> units.translate(text, from, to));
        try (Output out = Output.standard(parent.streams())) {
            out.println(translation);
        }
        return ExitStatus.PASSED;
    }
}
