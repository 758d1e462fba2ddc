package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.validation.Revision;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fix", sortOptions = false, sortSynopsis = false,
        description = "Make the repairs that cannot alter a document's meaning, and say what remains.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The document was written, and no error remains.",
            "1:The document was written, and errors remain; or it is not well-formed.",
            "2:Something could not be read, checked or written, or the usage is wrong."})
final class FixCommand implements Callable<Integer> {
    private static final int LISTED_PER_ID = 3;

    private final Streams streams;

    @Parameters(paramLabel = "FILE|-", description = "A document, plain or gzipped; - for standard input.")
    private Path input = Path.of("");

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "PATH",
            description = "Where to write it: a file, which may be the input, or - for standard output.")
    private Path output = Path.of("");

    @Option(names = "--assume-zone", paramLabel = "ZONE", description = "Give this zone to times that have none: "
            + "Z, an offset such as +10:00 or a region such as Europe/Rome.")
    private @Nullable String zone;

    FixCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (zone != null && zone.isEmpty()) {
            throw new CommandException("--assume-zone is empty; give Z, an offset or a region.");
        }
        Rewrite rewrite = new Rewrite(input, output, streams);
        Checker checker = new CheckOptions().maxPerRule(LISTED_PER_ID).build();
        Revision revision;
        try {
            revision = rewrite.read(source -> Revision.fix(source, zone));
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
        DocumentReport remaining = checker.check(revision.document(), output.toString());
        rewrite.write(revision);
        rewrite.tell(revision, "fixed");
        tellRemaining(remaining, rewrite);
        long changes = revision.notes().stream().filter(Revision.Note::done).mapToLong(Revision.Note::places).sum();
        rewrite.tell("Made " + Phrases.count(changes, "change") + ". The result is " + remaining.verdict() + ", with "
                + Phrases.count(remaining.count(Severity.ERROR), "error") + " and "
                + Phrases.count(remaining.count(Severity.WARNING), "warning") + ".");
        rewrite.finish();
        return remaining.verdict() == Verdict.VALID ? ExitStatus.PASSED
                : remaining.verdict() == Verdict.INVALID ? ExitStatus.FAILED : ExitStatus.TROUBLE;
    }

    private static void tellRemaining(DocumentReport report, Rewrite rewrite) {
        Map<String, Long> unlisted = new HashMap<>(report.counts());
        for (ListedFinding finding : report.findings()) {
            unlisted.merge(finding.id(), -1L, Long::sum);
            rewrite.tell(Rewrite.place(report, finding) + ": " + finding.severity() + ": " + finding.message()
                    + " [" + finding.id() + "]");
        }
        for (String id : report.counts().keySet()) {
            long more = unlisted.getOrDefault(id, 0L);
            if (more > 0) {
                rewrite.tell(report.name() + ": and " + Phrases.number(more) + " more; validate lists them. [" + id
                        + "]");
            }
        }
    }
}
