package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.Arguments;
import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.Destination;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.check.Checker;
import io.github.tsmlcheck.internal.delivery.Batch;
import io.github.tsmlcheck.internal.delivery.Source;
import io.github.tsmlcheck.internal.findings.Catalogue;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Format;
import io.github.tsmlcheck.internal.report.Totals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", sortOptions = false, abbreviateSynopsis = true,
        description = "Check documents, and say what to change in them.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every document passed.",
            "1:There are findings at or above --fail-on, or XML that is not well-formed.",
            "2:Something could not be checked, or the usage is wrong. This outranks 1."})
final class ValidateCommand implements Callable<Integer> {
    private static final Duration PROGRESS_DELAY = Duration.ofSeconds(2);

    private final Streams streams;
    private final Profile profile;

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR|-",
            description = "Documents, plain or gzipped; folders and ZIP files to search; - for standard input.")
    private List<Path> arguments = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: summary on a terminal, and otherwise text.")
    private @Nullable String format;

    @Option(names = {"-o", "--output"}, paramLabel = "PATH",
            description = "Write the report to this file. For the SVRL of several documents, a folder.")
    private String output = "-";

    @Option(names = "--phase", paramLabel = "PHASE", description = "all (the default); xml-rules, the seven XML "
            + "encoding rules alone; requirements, which leaves out warnings; or strict, which adds those on what "
            + "surprises ingesters.")
    private String phase = "all";

    @Option(names = "--fail-on", paramLabel = "SEVERITY", description = "error (the default) or warning.")
    private String failOn = "error";

    @Option(names = "--ignore", paramLabel = "RULE|ID", split = ",", hideParamSyntax = true,
            description = "Leave out a rule (xlink-title) or one id (time-zone.point). Repeat it, or use commas.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--max-per-rule", paramLabel = "N",
            description = "List at most N findings of each id in a document; 0 lists all. Default: 100.")
    private @Nullable String maxPerRule;

    @Option(names = "--max-size", paramLabel = "SIZE",
            description = "Refuse a document that is larger, once unpacked. Default: 2G.")
    private @Nullable String maxSize;

    @Option(names = {"-j", "--jobs"}, paramLabel = "N",
            description = "Check N documents at a time. Default: the number of processors.")
    private @Nullable String jobs;

    @Option(names = "--no-schema", description = "Leave out XML Schema validation.")
    private boolean noSchema;

    @Option(names = "--catalog", paramLabel = "FILE",
            description = "An XML catalog that leads to local schemas of extensions.")
    private @Nullable Path catalog;

    @Option(names = "--rules", paramLabel = "OWN.sch", description = "Also run this Schematron. It may be repeated.")
    private List<Path> rules = new ArrayList<>();

    @Option(names = "--offline", description = "Refuse own rules every address on the network.")
    private boolean offline;

    @Option(names = "--resolve-links", description = "Ask, over the network, whether vocabulary links resolve.")
    private boolean resolveLinks;

    @Option(names = "--allow-private-addresses",
            description = "Let --resolve-links reach loopback, link-local and private addresses.")
    private boolean allowPrivateAddresses;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Format.values()).map(Format::toString).iterator();
        }
    }

    ValidateCommand(Streams streams, Profile profile) {
        this.profile = profile;
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Format chosen = format != null ? Arguments.oneOf("--format", format, List.of(Format.values()))
                : streams.terminals().out() && output.equals("-") ? Format.SUMMARY : Format.TEXT;
        Severity threshold = Arguments.oneOf("--fail-on", failOn, List.of(Severity.ERROR, Severity.WARNING));
        int threads = jobs == null ? Runtime.getRuntime().availableProcessors() : Arguments.atLeast("--jobs", jobs, 1);
        Checker checker = checker(chosen);
        List<Source> sources = Arguments.sources(arguments, streams);
        boolean several = arguments.size() > 1 || Files.isDirectory(arguments.get(0))
                || !sources.get(0).name().equals(arguments.get(0).toString());

        Totals totals = new Totals();
        FixAdvice advice = new FixAdvice(checker, profile);
        try (Destination destination = Destination.open(output, chosen, settings(threshold), sources, several, streams);
                Progress progress = new Progress(streams, sources.size(), PROGRESS_DELAY);
                Batch batch = new Batch(sources, threads, Runtime.getRuntime().maxMemory(),
                        source -> source.check(checker))) {
            for (Source source : sources) {
                progress.awaiting(source.file().isEmpty() ? "standard input" : source.name());
                DocumentReport report = batch.next();
                progress.hide();
                totals.add(report);
                if (chosen == Format.SUMMARY) {
                    advice.consider(source, report);
                }
                destination.write(source, report);
            }
            destination.finish(totals, advice.lines());
        }
        if (!output.equals("-")) {
            streams.err().print(totals.sentence() + "\n");
        }
        if (totals.hasUnchecked()) {
            return ExitStatus.TROUBLE;
        }
        return totals.fails(threshold) ? ExitStatus.FAILED : ExitStatus.PASSED;
    }

    private Map<String, String> settings(Severity threshold) {
        Map<String, String> settings = new HashMap<>();
        settings.put("fail-on", threshold.toString());
        settings.put("version", Main.version());
        if (maxPerRule != null) {
            settings.put("max-per-rule", Integer.toString(Arguments.atLeast("--max-per-rule", maxPerRule, 0)));
        }
        return settings;
    }

    /** A misspelt word would ignore nothing, and the user would not know why. Own rules may have any id. */
    private List<String> rulesToIgnore() {
        List<String> words = ignored.stream().map(String::strip).toList();
        if (!words.isEmpty() && rules.isEmpty()) {
            Set<String> known = Catalogue.rulesAndIds();
            for (String word : words) {
                if (!known.contains(word)) {
                    throw new CommandException("--ignore names \"" + word
                            + "\", which is no rule or id; 'tsmlcheck rules' lists them.");
                }
            }
        }
        return words;
    }

    private Checker checker(Format chosen) {
        CheckOptions options = new CheckOptions()
                .phase(Arguments.oneOf("--phase", phase, List.of(Phase.values())))
                .ignore(rulesToIgnore())
                .detail(chosen.detail())
                .profile(profile)
                .schema(!noSchema)
                .offline(offline)
                .resolveLinks(resolveLinks)
                .allowPrivateAddresses(allowPrivateAddresses);
        if (allowPrivateAddresses && !resolveLinks) {
            throw new CommandException("--allow-private-addresses has no effect without --resolve-links.");
        }
        if (catalog != null) {
            options.catalog(catalog);
        }
        rules.forEach(options::rules);
        if (maxPerRule != null) {
            options.maxPerRule(Arguments.atLeast("--max-per-rule", maxPerRule, 0));
        }
        if (maxSize != null) {
            options.maxBytes(Arguments.size("--max-size", maxSize));
        }
        try {
            return options.build();
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }
}
