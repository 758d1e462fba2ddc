package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.unit.UnitException;
import io.github.tsmlcheck.unit.advice.Suggestion;
import io.github.tsmlcheck.unit.advice.UnitAdvisor;
import io.github.tsmlcheck.unit.syntax.Syntax;
import io.github.tsmlcheck.unit.syntax.Translator;
import io.github.tsmlcheck.unit.ucum.Ucum;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** {@code tsmlcheck unit}, and what its subcommands share. */
@Command(name = "unit", description = "Check, convert, search for and translate units.",
        synopsisSubcommandLabel = "COMMAND", subcommands = {
            UnitCheckCommand.class, UnitConvertCommand.class, UnitSearchCommand.class, UnitTranslateCommand.class})
final class UnitCommand {
    static final String SYNTAXES = "ucum, vounits, fits, ogip or cds";

    private static final int LONGEST_ECHO = 80;

    private final Streams streams;

    UnitCommand(Streams streams) {
        this.streams = streams;
    }

    Streams streams() {
        return streams;
    }

    /** The syntax that an option names; absent for UCUM. */
    static Optional<Syntax> syntax(String option, String name) {
        try {
            return Translator.syntax(name);
        } catch (UnitException e) {
            throw new CommandException(option + " takes " + SYNTAXES + ", not " + quoted(name) + '.');
        }
    }

    /** Parses a UCUM code. An invalid one ends the command, and a false friend gets a warning. */
    Unit parse(String code) {
        Unit unit;
        try {
            unit = Ucum.parse(code);
        } catch (UnitException e) {
            throw new CommandException(ExitStatus.FAILED, quoted(code) + " is not a UCUM code: "
                    + UnitAdvisor.problem(code).orElseThrow() + advice(UnitAdvisor.suggest(code)) + '.');
        }
        if (UnitAdvisor.isFalseFriend(code)) {
            streams.complain("Warning: " + quoted(code) + " means " + meaning(unit)
                    + advice(UnitAdvisor.probablyMeant(code)) + '.');
        }
        return unit;
    }

    static String meaning(Unit unit) {
        boolean number = unit.components().stream().allMatch(component -> component.atom() == null);
        return number ? "the bare number " + unit.factor() : unit.displayName();
    }

    static String described(Suggestion suggestion) {
        return quoted(suggestion.code()) + " (" + Ucum.parse(suggestion.code()).displayName() + ')';
    }

    static String sentence(UnitException error) {
        String clause = String.valueOf(error.getMessage());
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + '.';
    }

    static String quoted(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_ECHO;
        return '"' + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_ECHO)) + "...") + '"';
    }

    private static String advice(List<Suggestion> suggestions) {
        return suggestions.isEmpty() ? ""
                : suggestions.stream().map(UnitCommand::described).collect(Collectors.joining(" or ", "; write ", ""));
    }
}
