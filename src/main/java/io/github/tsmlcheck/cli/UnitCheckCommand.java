package io.github.tsmlcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.units.UnitQuestions;
import io.github.tsmlcheck.internal.units.UnitVerdict;
import io.github.tsmlcheck.internal.units.UnitWords;
import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.syntax.Syntax;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "Say whether unit codes are valid, and what to write instead.")
final class UnitCheckCommand implements Callable<Integer> {
    enum Format { TEXT, JSON }

    @ParentCommand
    private UnitCommand parent;

    @Option(names = "--syntax", paramLabel = "SYNTAX", description = UnitQuestions.SYNTAXES + " (default: ucum).")
    private String syntaxName = "ucum";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    @Option(names = "--guess", description = "In a syntax other than UCUM, guess at units such as secs and degrees.")
    private boolean guess;

    @Parameters(paramLabel = "CODE", arity = "1..*", description = "A code, or - for one a line on standard input.")
    private List<String> codes;

    private int checked;
    private boolean anyInvalid;

    @Override
    public Integer call() throws IOException {
        Optional<Syntax> syntax = parent.ask(units -> units.syntaxToCheck(syntaxName, guess));
        try (Output out = Output.standard(parent.streams())) {
            for (String code : codes) {
                if (code.equals("-")) {
                    checkStandardInput(syntax, out);
                } else {
                    check(code, syntax, out);
                }
            }
            if (checked == 0) {
                throw new CommandException("Standard input held no code to check.");
            }
            out.print(format == Format.JSON ? "\n]\n" : "");
        }
        return anyInvalid ? ExitStatus.FAILED : ExitStatus.PASSED;
    }

    private void checkStandardInput(Optional<Syntax> syntax, Output out) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(parent.streams().in(), UTF_8));
        String line = lines.readLine();
        if (line != null && line.startsWith("\uFEFF")) {
            line = line.substring(1);
        }
        for (; line != null; line = lines.readLine()) {
            check(line, syntax, out);
            if (!lines.ready()) {
                out.flush();
            }
        }
    }

    private void check(String code, Optional<Syntax> syntax, Output out) throws IOException {
        UnitVerdict verdict = UnitVerdict.of(code, syntax, guess);
        if (format == Format.JSON) {
            out.print((checked == 0 ? "[\n" : ",\n") + verdict.toJson());
        } else {
            printText(verdict, out);
        }
        checked++;
        anyInvalid |= !verdict.valid();
    }

    private static void printText(UnitVerdict verdict, Output out) throws IOException {
        String messages = String.join("; ", verdict.messages());
        String outcome = messages.isEmpty() ? "valid: " + verdict.meaning() : "valid, but " + messages;
        out.println(Phrases.oneLine(UnitWords.quoted(verdict.code()) + " is "
                + (verdict.valid() ? outcome : "invalid: " + messages)));
        String lead = "  write ";
        for (Suggestion suggestion : verdict.suggestions()) {
            out.println(Phrases.oneLine(lead + UnitWords.described(suggestion)
                    + (verdict.valid() ? "" : ": " + suggestion.reason())));
            lead = "  or ";
        }
    }
}
