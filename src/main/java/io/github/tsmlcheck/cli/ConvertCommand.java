package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.validation.Revision;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", sortOptions = false, sortSynopsis = false,
        description = "Convert the series of a document to another unit.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:At least one series is in the unit, and the document was written.",
            "1:No series can be converted, the unit is invalid or the document is not well-formed.",
            "2:Something could not be read or written, or the usage is wrong."})
final class ConvertCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE|-", description = "A document, plain or gzipped; - for standard input.")
    private Path input = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "UNIT", description = "A UCUM code, such as '[ft_i]3/s'.")
    private String unit = "";

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "PATH",
            description = "Where to write it: a file, which may be the input, or - for standard output.")
    private Path output = Path.of("");

    ConvertCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Rewrite rewrite = new Rewrite(input, output, streams);
        Revision revision;
        try {
            revision = rewrite.read(source -> Revision.convert(source, unit));
        } catch (IllegalArgumentException e) {
            throw new CommandException(ExitStatus.FAILED, String.valueOf(e.getMessage()));
        }
        int series = revision.notes().size();
        long converted = revision.notes().stream().filter(Revision.Note::done).count();
        rewrite.tell(revision, "converted");
        if (converted == 0) {
            rewrite.finish();
            throw new CommandException(ExitStatus.FAILED, (series == 0
                    ? input + " holds no series of TimeseriesML or WaterML 2.0 (validate says more)"
                    : "No series can be converted to \"" + unit + "\"") + ", so nothing was written.");
        }
        rewrite.write(revision);
        rewrite.tell("Converted " + Phrases.number(converted) + " of " + Phrases.number(series) + " series.");
        rewrite.finish();
        return ExitStatus.PASSED;
    }
}
