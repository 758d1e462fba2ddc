package io.github.tsmlcheck.internal.check;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;

import io.github.tsmlcheck.internal.findings.ChecksMade;
import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Folds;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Policy;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.DocumentSource;
import io.github.tsmlcheck.internal.input.RecordedStream;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.input.fold.Folding;
import io.github.tsmlcheck.internal.links.LinkCheck;
import io.github.tsmlcheck.internal.links.LinkResolver;
import io.github.tsmlcheck.internal.report.Detail;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Illustrations;
import io.github.tsmlcheck.internal.rules.OwnRules;
import io.github.tsmlcheck.internal.rules.RuleRun;
import io.github.tsmlcheck.internal.schema.BundledNamespaces;
import io.github.tsmlcheck.internal.schema.SchemaCatalog;
import io.github.tsmlcheck.internal.schema.SchemaLoader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltExecutable;
import org.jspecify.annotations.Nullable;

/** Takes a document through the stages. Immutable and thread-safe. Bad input gives a report, not an exception. */
public final class Checker {
    private final CompletableFuture<XsltExecutable> rules;
    private final boolean mayFold;
    private final Phase phase;
    private final Policy policy;
    private final long maxBytes;
    private final Detail detail;
    private final DocumentReader reader;
    private final @Nullable SchemaLoader schemaLoader;
    private final boolean hasOwnSchemas;
    private final List<OwnRules> ownRules;
    private final @Nullable LinkResolver linkResolver;

    /** Throws IllegalArgumentException, with a message for the user, if the catalog or own rules cannot be used. */
    Checker(CheckOptions options) {
        // The rules are compiled once, in the background, from the moment that the first checker is made.
        this(options, RuleRun.RULES, true);
    }

    Checker(CheckOptions options, CompletableFuture<XsltExecutable> rules, boolean mayFold) {
        this.rules = rules;
        this.mayFold = mayFold;
        phase = options.phase;
        policy = options.policy();
        maxBytes = options.maxBytes;
        detail = options.detail;
        reader = new DocumentReader(options.maxBytes, !options.rules.isEmpty());
        SchemaLoader loader =
                options.catalog == null ? SchemaLoader.BUNDLED : new SchemaLoader(new SchemaCatalog(options.catalog));
        schemaLoader = options.schema && phase != Phase.XML_RULES ? loader : null;
        hasOwnSchemas = schemaLoader != null && options.catalog != null;
        ownRules = options.rules.stream().map(file -> new OwnRules(file, options.offline)).toList();
        linkResolver = options.resolveLinks && phase != Phase.REQUIREMENTS
                ? LinkResolver.create(options.allowPrivateAddresses) : null;
    }

    public DocumentReport check(Path file) {
        URI address = file.toAbsolutePath().normalize().toUri();
        if (Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return check(pipe, file.toString(), address);
            } catch (IOException e) {
                return refusal(file.toString(), DocumentReader.unreadable(e), null);
            }
        }
        return check(new Input(file.toString(), address, true, folding -> reader.read(file, folding)),
                detail == Detail.NONE ? null : () -> Files.newInputStream(file));
    }

    /** Checks a stream under a name for the report. The caller closes the stream. */
    public DocumentReport check(InputStream in, String name) {
        return check(in, name, null);
    }

    /** The address is what a user's rules get as the document's URI. */
    public DocumentReport check(InputStream in, String name, @Nullable URI address) {
        if (detail == Detail.NONE) {
            return check(new Input(name, address, false, folding -> reader.read(in, folding)), null);
        }
        try (RecordedStream recorded = new RecordedStream(in)) {
            return check(new Input(name, address, false, folding -> reader.read(recorded, folding)), recorded);
        }
    }

    /** Checks what can be read more than once. */
    public DocumentReport checkFrom(DocumentSource source, String name) {
        return check(new Input(name, null, true, folding -> reader.readFrom(source, folding)),
                detail == Detail.NONE ? null : source);
    }

    public long maxBytes() {
        return maxBytes;
    }

    /** The report of a document that could not even be opened. */
    public DocumentReport refuse(String name, UnreadableDocumentException cause) {
        return refusal(name, cause, null);
    }

    /** The report is illustrated if there is a source to read again. */
    private DocumentReport check(Input input, @Nullable DocumentSource source) {
        try {
            DocumentReport report = examine(input, foldingFor(input), source);
            return report != null ? report : Objects.requireNonNull(examine(input, null, source));
        } catch (UnreadableDocumentException e) {
            return refusal(input.name(), e, source);
        } catch (SaxonApiException e) {
            return refusal(input.name(), unchecked("rules-failed",
                    "The rules stopped before the end, so the document is not checked: " + e.getMessage()), null);
        } catch (OutOfMemoryError e) {
            return refusal(input.name(), outOfMemory(), null);
        }
    }

    /** Null where the whole tree is needed from the start. */
    private @Nullable Folding foldingFor(Input input) {
        boolean plots = detail == Detail.SOURCE_LINES_AND_PLOTS;
        boolean mayNeedWhole = policy.maxListed() == 0 || !ownRules.isEmpty();
        // The phase strict compares every time and value, and a plot marks the findings of one tree.
        if (!mayFold || phase == Phase.STRICT || (mayNeedWhole && !input.isRepeatable())
                || (plots && !ownRules.isEmpty())) {
            return null;
        }
        return new Folding(Math.max(policy.maxListed(), 1), BundledNamespaces.standards(),
                namespace -> !hasOwnSchemas || BundledNamespaces.contain(namespace), plots);
    }

    /** Null if every finding is to be listed, and some lie on points that were left out. */
    private @Nullable DocumentReport examine(Input input, @Nullable Folding folding, @Nullable DocumentSource source)
            throws SaxonApiException, UnreadableDocumentException {
        XdmNode document = input.reading().read(folding);
        Findings findings = new Findings(policy);
        Examination ours = Examination.of(document, rules, phase, schemaLoader, findings);
        if (policy.maxListed() == 0 && findings.hasFolded()) {
            return null;
        }
        if (linkResolver != null) {
            LinkCheck.run(linkResolver, ours.rules().termLinks(), ours.coverage(), findings);
        }
        boolean complete = ours.isComplete();
        if (!ownRules.isEmpty()) {
            XdmNode whole = Folds.isFolded(document.getUnderlyingNode()) ? input.whole() : document;
            for (OwnRules own : ownRules) {
                complete &= own.run(whole, input.address(), phase, findings);
            }
        }
        Findings.Outcome outcome = findings.outcome();
        Verdict verdict = outcome.count(Severity.ERROR) > 0 ? Verdict.INVALID
                : complete ? Verdict.VALID : Verdict.UNCHECKED;
        ChecksMade checksMade = new ChecksMade(phase, policy, ours.schemaApplied(), ours.schemaFaults(),
                linkResolver != null, complete);
        DocumentReport report =
                new DocumentReport(input.name(), verdict, ours.coverage(), checksMade, outcome, Illustrations.NONE);
        XdmNode plotted = detail == Detail.SOURCE_LINES_AND_PLOTS ? document : null;
        return source == null ? report : report.with(Illustrations.of(report, findings, plotted, source, maxBytes));
    }

    /** Names what takes the room, where the options have a part in it. */
    private UnreadableDocumentException outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String advice = policy.maxListed() == 0
                ? "listing every finding takes three times the size of the file and 1 KB for each finding, so set a"
                        + " cap such as --max-per-rule 100, or give it more"
                : "give it three times the size of the file, and at least twice what it has";
        return unchecked("out-of-memory", String.format(Locale.ROOT,
                "Java ran out of its %,d MB of memory, so the document is not checked; %s, for example with"
                        + " JAVA_OPTS=-Xmx%dg.", megabytes, advice, Math.max(4, megabytes / 512 + 1)));
    }

    private DocumentReport refusal(String name, UnreadableDocumentException cause, @Nullable DocumentSource source) {
        Findings findings = new Findings(policy);
        cause.addTo(findings);
        DocumentReport report = new DocumentReport(name, cause.verdict(), Coverage.NONE,
                new ChecksMade(phase, policy, false, 0, false, false), findings.outcome(), Illustrations.NONE);
        return source == null ? report : report.with(Illustrations.of(report, findings, null, source, maxBytes));
    }
}
