package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that fix and convert share, by which the user states what a document cannot prove. */
final class Statements {
    @Option(names = "--assume-unit", paramLabel = "WRITTEN=CODE", description = "What a unit means as it is written "
            + "here, such as 'ft3/s=[ft_i]3/s'. May be repeated.")
    private List<String> units = new ArrayList<>();

    @Option(names = "--no-data", paramLabel = "NUMBER", description = "A number that marks a gap, such as -9999 or "
            + "NaN; none if no other number does; nil if a null without a reason is a missing value. May be repeated.")
    private List<String> gaps = new ArrayList<>();

    Assumed with(@Nullable String zone, @Nullable String time) {
        try {
            return Assumed.stated(zone, time, units, gaps);
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }
}
