package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.rewrite.Account;
import io.github.tsmlcheck.internal.rewrite.AccountLine;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", sortOptions = false, sortSynopsis = false,
        description = "Convert the series of a document to another unit.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:At least one series is in the unit, and the document was written.",
            "1:No series can be converted, the unit is invalid or the document is not well-formed.",
            "2:Something could not be read, verified or written, or the usage is wrong."})
final class ConvertCommand implements Callable<Integer> {
    private final Streams streams;
    private final Profile profile;

    @Parameters(paramLabel = "FILE|-", description = "A document, plain or gzipped; - for standard input.")
    private Path input = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "UNIT", description = "A UCUM code, such as '[ft_i]3/s'.")
    private String unit = "";

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "PATH",
            description = "Where to write it: a file, which may be the input, or - for standard output.")
    private Path output = Path.of("");

    @Mixin
    private Statements statements = new Statements();

    ConvertCommand(Streams streams, Profile profile) {
        this.streams = streams;
        this.profile = profile;
    }

    @Override
    public Integer call() throws IOException {
        Assumed assumed = statements.with(null, null).over(profile);
        Rewrite rewrite = new Rewrite(input, output, streams);
        Rewritten result = rewrite.read(source -> Rewritten.convert(source, unit, assumed));
        String account = Account.ofConvert(result, input.toString());
        if (result.notes().stream().noneMatch(AccountLine::done)) {
            rewrite.tell(account);
            throw new CommandException(ExitStatus.FAILED, (result.notes().isEmpty()
                    ? input + " holds no series of TimeseriesML or WaterML 2.0 (validate says more)"
                    : "No series can be converted to \"" + unit + "\"") + ", so nothing was written.");
        }
        rewrite.write(result);
        rewrite.tell(account);
        return ExitStatus.PASSED;
    }
}
