package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.Arguments;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Batch;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.profile.DraftProfile;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Print a profile to start from, which lists a publisher's own spellings.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The profile was printed.",
            "2:It was printed without the documents that could not be checked, or the usage is wrong."})
final class InitCommand implements Callable<Integer> {
    /** A spelling is seen only in a finding that is listed. */
    private static final int LISTED_PER_ID = 20_000;

    private final Streams streams;

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR|-",
            description = "Documents of one publisher; folders and ZIP files to search; - for standard input.")
    private List<Path> arguments = new ArrayList<>();

    InitCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        DraftProfile draft = new DraftProfile();
        Checker checker = new CheckOptions().phase(Phase.STRICT).schema(false).maxPerRule(LISTED_PER_ID).adviser(draft)
                .build();
        List<Source> sources = Arguments.sources(arguments, streams);
        int status = ExitStatus.PASSED;
        try (Batch batch = new Batch(sources, Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory(), source -> source.check(checker))) {
            for (Source source : sources) {
                DocumentReport report = batch.next();
                if (report.coverage().standards().isEmpty() && !report.findings().isEmpty()) {
                    streams.complain(source.name() + " is left out: " + report.findings().get(0).message());
                    status = ExitStatus.TROUBLE;
                } else if (report.counts().values().stream().anyMatch(count -> count > LISTED_PER_ID)) {
                    streams.complain(source.name() + " has so many findings that its later spellings may be missing.");
                }
            }
        }
        try (Output out = Output.standard(streams)) {
            out.print(draft.text());
        }
        return status;
    }
}
