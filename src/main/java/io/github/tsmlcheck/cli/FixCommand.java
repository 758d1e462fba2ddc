package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.Account;
import io.github.tsmlcheck.internal.rewrite.Assumed;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fix", sortOptions = false, sortSynopsis = false,
        description = "Make the repairs that cannot alter a document's meaning, and say what remains.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The document was written, and no error remains.",
            "1:The document was written, and errors remain; or it is not well-formed or in no known namespace.",
            "2:Something could not be read, checked, verified or written, or the usage is wrong."})
final class FixCommand implements Callable<Integer> {
    private final Streams streams;
    private final Profile profile;

    @Parameters(paramLabel = "FILE|-", description = "A document, plain or gzipped; - for standard input.")
    private Path input = Path.of("");

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "PATH",
            description = "Where to write it: a file, which may be the input, or - for standard output.")
    private Path output = Path.of("");

    @Option(names = "--assume-zone", paramLabel = "ZONE", description = "Give this zone to times that have none: "
            + "Z, an offset such as +10:00 or a region such as Europe/Rome.")
    private @Nullable String zone;

    @Option(names = "--assume-time", paramLabel = "hh:mm:ss", description = "Give this time of day to bare dates.")
    private @Nullable String time;

    @Mixin
    private Statements statements = new Statements();

    FixCommand(Streams streams, Profile profile) {
        this.streams = streams;
        this.profile = profile;
    }

    @Override
    public Integer call() throws IOException {
        Assumed assumed = statements.with(zone, time).over(profile);
        Rewrite rewrite = new Rewrite(input, output, streams);
        Rewritten result = rewrite.read(source -> Rewritten.fix(source, assumed));
        if (!result.isInScope()) {
            throw outOfScope(result.report());
        }
        DocumentReport remaining = profile.equals(Profile.NONE) ? result.report()
                : checker().check(result.document(), output.toString());
        rewrite.write(result);
        rewrite.tell(Account.ofFix(result, remaining, input.toString(), output.toString()));
        return remaining.verdict() == Verdict.VALID ? ExitStatus.PASSED
                : remaining.verdict() == Verdict.INVALID ? ExitStatus.FAILED : ExitStatus.TROUBLE;
    }

    /** A profile decides what counts among the findings that remain. It has no say in the verification. */
    private Checker checker() {
        try {
            return new CheckOptions().profile(profile).maxPerRule(Rewritten.LISTED_PER_ID).build();
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }

    private CommandException outOfScope(DocumentReport report) {
        String why = report.findings().stream().findFirst()
                .map(finding -> Account.ofRefusal(finding, input.toString()))
                .orElse(input + " holds nothing of TimeseriesML or WaterML 2.0, so nothing was written.");
        return new CommandException(report.verdict() == Verdict.INVALID ? ExitStatus.FAILED : ExitStatus.TROUBLE, why);
    }
}
