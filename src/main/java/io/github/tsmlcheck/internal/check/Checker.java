package io.github.tsmlcheck.internal.check;

import io.github.tsmlcheck.internal.engine.Saxon;
import io.github.tsmlcheck.internal.findings.ChecksMade;
import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Phase;
import io.github.tsmlcheck.internal.findings.Policy;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.input.DocumentReader;
import io.github.tsmlcheck.internal.input.DocumentSource;
import io.github.tsmlcheck.internal.input.RecordedStream;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import io.github.tsmlcheck.internal.links.LinkCheck;
import io.github.tsmlcheck.internal.links.LinkResolver;
import io.github.tsmlcheck.internal.report.Detail;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Illustrations;
import io.github.tsmlcheck.internal.rules.OwnRules;
import io.github.tsmlcheck.internal.rules.RuleRun;
import io.github.tsmlcheck.internal.schema.SchemaCatalog;
import io.github.tsmlcheck.internal.schema.SchemaLoader;
import io.github.tsmlcheck.internal.schema.SchemaRun;
import io.github.tsmlcheck.internal.schema.Schemas;
import io.github.tsmlcheck.internal.schema.ViolationLog;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.tree.tiny.TinyTree;
import org.jspecify.annotations.Nullable;

/** Takes a document through the stages. Immutable and thread-safe. Bad input gives a report, not an exception. */
public final class Checker {
    /** Nodes and characters: a series of about 3,000 points. */
    private static final int LARGE_TREE = 100_000;

    /** Compiled once, in the background, from the moment that the first checker is made. */
    private final CompletableFuture<XsltExecutable> rules = RuleRun.RULES;
    private final Phase phase;
    private final Policy policy;
    private final long maxBytes;
    private final Detail detail;
    private final DocumentReader reader;
    private final @Nullable SchemaLoader schemaLoader;
    private final List<OwnRules> ownRules;
    private final @Nullable LinkResolver linkResolver;

    private interface Input {
        XdmNode read() throws UnreadableDocumentException;
    }

    /** Throws IllegalArgumentException, with a message for the user, if the catalog or own rules cannot be used. */
    Checker(CheckOptions options) {
        phase = options.phase;
        policy = options.policy();
        maxBytes = options.maxBytes;
        detail = options.detail;
        reader = new DocumentReader(options.maxBytes, !options.rules.isEmpty());
        SchemaLoader loader =
                options.catalog == null ? SchemaLoader.BUNDLED : new SchemaLoader(new SchemaCatalog(options.catalog));
        schemaLoader = options.schema && phase != Phase.XML_RULES ? loader : null;
        ownRules = options.rules.stream().map(file -> new OwnRules(file, options.offline)).toList();
        linkResolver = options.resolveLinks && phase != Phase.REQUIREMENTS
                ? LinkResolver.create(options.allowPrivateAddresses) : null;
    }

    public DocumentReport check(Path file) {
        boolean illustrate = detail != Detail.NONE;
        if (illustrate && Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return check(pipe, file.toString());
            } catch (IOException e) {
                return refusal(file.toString(), DocumentReader.unreadable(e), null);
            }
        }
        return check(file.toString(), file.toAbsolutePath().normalize().toUri(), () -> reader.read(file),
                illustrate ? () -> Files.newInputStream(file) : null);
    }

    /** Checks a stream under a name for the report. The caller closes the stream. */
    public DocumentReport check(InputStream in, String name) {
        return check(in, name, null);
    }

    /** The address is what a user's rules get as the document's URI. */
    public DocumentReport check(InputStream in, String name, @Nullable URI address) {
        if (detail == Detail.NONE) {
            return check(name, address, () -> reader.read(in), null);
        }
        try (RecordedStream recorded = new RecordedStream(in)) {
            return check(name, address, () -> reader.read(recorded), recorded);
        }
    }

    public long maxBytes() {
        return maxBytes;
    }

    /** The report of a document that could not even be opened. */
    public DocumentReport refuse(String name, UnreadableDocumentException cause) {
        return refusal(name, cause, null);
    }

    /** The report is illustrated if there is a source to read again. */
    private DocumentReport check(String name, @Nullable URI address, Input input, @Nullable DocumentSource source) {
        try {
            return examine(name, address, input.read(), source);
        } catch (UnreadableDocumentException e) {
            return refusal(name, e, source);
        } catch (SaxonApiException e) {
            return refusal(name, new UnreadableDocumentException("input.rules-failed", Verdict.UNCHECKED, 0, 0,
                    "The rules stopped before the end, so the document is not checked: " + e.getMessage()), null);
        } catch (OutOfMemoryError e) {
            return refusal(name, new UnreadableDocumentException("input.out-of-memory", Verdict.UNCHECKED, 0, 0,
                    "Java ran out of memory, so the document is not checked; give it at least three times the size of"
                            + " the file, for example with JAVA_OPTS=-Xmx4g."), null);
        }
    }

    private DocumentReport examine(String name, @Nullable URI address, XdmNode document,
            @Nullable DocumentSource source) throws SaxonApiException {
        // The schemas load while the rules compile.
        Optional<CompletableFuture<Schemas>> schemas =
                schemaLoader == null ? Optional.empty() : schemaLoader.schemasFor(document.getUnderlyingNode());
        Findings findings = new Findings(policy);
        RuleRun ruleRun = new RuleRun(await(rules), document, phase, findings);
        List<NodeInfo> parts =
                schemas.isEmpty() ? List.of() : ruleRun.parts().stream().map(XdmNode::getUnderlyingNode).toList();
        Supplier<ViolationLog> schemaRun =
                () -> parts.isEmpty() ? new ViolationLog() : SchemaRun.validate(await(schemas.orElseThrow()), parts);
        CompletableFuture<ViolationLog> started = isLarge(document) ? Saxon.inBackground("schema", schemaRun) : null;
        Coverage coverage = ruleRun.run();
        ViolationLog violations = started == null ? schemaRun.get() : await(started);
        violations.addTo(findings, document.getUnderlyingNode());
        if (linkResolver != null) {
            LinkCheck.run(linkResolver, ruleRun.termLinks(), coverage, findings);
        }
        boolean complete = !findings.hasRule("namespace") && violations.isComplete();
        for (OwnRules own : ownRules) {
            complete &= own.run(document, address, phase, findings);
        }
        Findings.Outcome outcome = findings.outcome();
        Verdict verdict = outcome.count(Severity.ERROR) > 0 ? Verdict.INVALID
                : complete ? Verdict.VALID : Verdict.UNCHECKED;
        long faults = IntStream.range(0, violations.size())
                .filter(n -> violations.get(n).kind().severity() == Severity.ERROR).count();
        ChecksMade checksMade =
                new ChecksMade(phase, policy, !parts.isEmpty(), faults, linkResolver != null, complete);
        DocumentReport report = new DocumentReport(name, verdict, coverage, checksMade, outcome, Illustrations.NONE);
        XdmNode plotted = detail == Detail.SOURCE_LINES_AND_PLOTS ? document : null;
        return source == null ? report : report.with(Illustrations.of(report, findings, plotted, source, maxBytes));
    }

    /** Whether XML Schema has enough to do to repay a thread of its own. */
    private static boolean isLarge(XdmNode document) {
        TinyTree tree = (TinyTree) document.getUnderlyingNode().getTreeInfo();
        return tree.getCharacterBuffer().length() + (long) tree.getNumberOfNodes() > LARGE_TREE;
    }

    /** Running out of memory on another thread is reported as it is on this one. */
    private static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    private DocumentReport refusal(String name, UnreadableDocumentException cause, @Nullable DocumentSource source) {
        Findings findings = new Findings(policy);
        cause.addTo(findings);
        DocumentReport report = new DocumentReport(name, cause.verdict(), Coverage.NONE,
                new ChecksMade(phase, policy, false, 0, false, false), findings.outcome(), Illustrations.NONE);
        return source == null ? report : report.with(Illustrations.of(report, findings, null, source, maxBytes));
    }
}
