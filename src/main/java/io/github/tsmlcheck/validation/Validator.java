package io.github.tsmlcheck.validation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

/**
 * Checks TimeseriesML and WaterML 2.0 documents. Immutable and thread-safe: make one and share it.
 *
 * <p>A document that is missing or cannot be parsed is no exception. Its report says what is wrong.
 */
public final class Validator {
    /** Nodes and characters: a series of about 3,000 points. */
    private static final int LARGE_TREE = 100_000;

    /** Compiled once, in the background, from the moment that the first validator is made. */
    private final CompletableFuture<XsltExecutable> rules = RuleRun.RULES;
    private final Phase phase;
    private final Set<String> ignored;
    private final int maxPerRule;
    private final long maxBytes;
    private final boolean illustrate;
    private final DocumentReader reader;
    private final @Nullable SchemaLoader schemaLoader;
    private final List<OwnRules> ownRules;
    private final @Nullable LinkResolver linkResolver;

    private interface Input {
        XdmNode read() throws UnreadableDocumentException;
    }

    private Validator(Builder builder) {
        phase = builder.phase;
        ignored = Set.copyOf(builder.ignored);
        maxPerRule = builder.maxPerRule;
        maxBytes = builder.maxBytes;
        illustrate = builder.illustrate;
        reader = new DocumentReader(builder.maxBytes, !builder.rules.isEmpty());
        SchemaLoader loader =
                builder.catalog == null ? SchemaLoader.BUNDLED : new SchemaLoader(new SchemaCatalog(builder.catalog));
        schemaLoader = builder.schema && phase != Phase.XML_RULES ? loader : null;
        ownRules = builder.rules.stream().map(OwnRules::new).toList();
        linkResolver = builder.resolveLinks && phase != Phase.REQUIREMENTS
                ? LinkResolver.create(builder.allowPrivateAddresses) : null;
    }

    /** A validator that runs every check and lists up to 100 findings of each id. */
    public static Validator create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Report validate(Path file) {
        if (illustrate && Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return validate(pipe, file.toString());
            } catch (IOException e) {
                return refusal(file.toString(), DocumentReader.unreadable(e), null);
            }
        }
        return validate(file.toString(), () -> reader.read(file), illustrate ? () -> Files.newInputStream(file) : null);
    }

    /** Validates a stream under a name for the report. The caller closes the stream. */
    public Report validate(InputStream in, String name) {
        if (!illustrate) {
            return validate(name, () -> reader.read(in), null);
        }
        try (RecordedStream recorded = new RecordedStream(in)) {
            return validate(name, () -> reader.read(recorded), recorded);
        }
    }

    /** The report is illustrated if there is a source to read again. */
    private Report validate(String name, Input input, @Nullable DocumentSource source) {
        try {
            return check(name, input.read(), source);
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

    private Report check(String name, XdmNode document, @Nullable DocumentSource source) throws SaxonApiException {
        // The schemas load while the rules compile.
        Optional<CompletableFuture<Schemas>> schemas =
                schemaLoader == null ? Optional.empty() : schemaLoader.schemasFor(document.getUnderlyingNode());
        Findings findings = new Findings(ignored, maxPerRule);
        RuleRun ruleRun = new RuleRun(await(rules), document, phase, findings);
        List<NodeInfo> parts =
                schemas.isEmpty() ? List.of() : ruleRun.parts().stream().map(XdmNode::getUnderlyingNode).toList();
        Supplier<Violations> schemaRun =
                () -> parts.isEmpty() ? new Violations() : SchemaRun.validate(await(schemas.orElseThrow()), parts);
        CompletableFuture<Violations> started = isLarge(document) ? Saxon.inBackground("schema", schemaRun) : null;
        Coverage coverage = ruleRun.run();
        Violations violations = started == null ? schemaRun.get() : await(started);
        violations.addTo(findings, document.getUnderlyingNode());
        if (linkResolver != null) {
            LinkCheck.run(linkResolver, ruleRun.termLinks(), coverage, findings);
        }
        boolean complete = !findings.hasRule("namespace") && violations.isComplete();
        for (OwnRules own : ownRules) {
            complete &= own.run(document, phase, findings);
        }
        Findings.Outcome outcome = findings.outcome();
        Verdict verdict = outcome.count(Severity.ERROR) > 0 ? Verdict.INVALID
                : complete ? Verdict.VALID : Verdict.UNCHECKED;
        long faults = IntStream.range(0, violations.size())
                .filter(n -> violations.get(n).kind().severity() == Severity.ERROR).count();
        Conduct conduct = new Conduct(phase, ignored, !parts.isEmpty(), faults, linkResolver != null, complete);
        Report report = new Report(name, verdict, coverage, conduct, outcome, Illustrations.NONE);
        return source == null ? report : report.with(Illustrations.of(report, findings, document, source, maxBytes));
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

    private Report refusal(String name, UnreadableDocumentException cause, @Nullable DocumentSource source) {
        Findings findings = new Findings(ignored, maxPerRule);
        cause.addTo(findings);
        Report report = new Report(name, cause.verdict(), Coverage.NONE,
                new Conduct(phase, ignored, false, 0, false, false), findings.outcome(), Illustrations.NONE);
        return source == null ? report : report.with(Illustrations.of(report, findings, null, source, maxBytes));
    }

    /** Chooses what a validator does. Not thread-safe. */
    public static final class Builder {
        private Phase phase = Phase.ALL;
        private final Set<String> ignored = new HashSet<>();
        private int maxPerRule = 100;
        private long maxBytes = DocumentReader.DEFAULT_MAX_BYTES;
        private boolean schema = true;
        private @Nullable Path catalog;
        private final List<Path> rules = new ArrayList<>();
        private boolean resolveLinks;
        private boolean allowPrivateAddresses;
        private boolean illustrate;

        private Builder() {
        }

        public Builder phase(Phase phase) {
            this.phase = phase;
            return this;
        }

        /** Leaves out the findings of rules, such as {@code xlink-title}, or ids, such as {@code time-zone.instant}. */
        public Builder ignore(Collection<String> rulesOrIds) {
            ignored.addAll(rulesOrIds);
            return this;
        }

        /** Lists at most this many findings of each id; 0 lists all. The counts are complete either way. */
        public Builder maxPerRule(int maxPerRule) {
            if (maxPerRule < 0) {
                throw new IllegalArgumentException("The cap on findings is " + maxPerRule + "; give 0 or more.");
            }
            this.maxPerRule = maxPerRule;
            return this;
        }

        /** Refuses a document of more than this many bytes. */
        public Builder maxBytes(long maxBytes) {
            if (maxBytes <= 0) {
                throw new IllegalArgumentException("The size limit is " + maxBytes + "; give 1 or more.");
            }
            this.maxBytes = maxBytes;
            return this;
        }

        /** Whether to validate against the XML Schemas, as is done unless the phase is {@code xml-rules}. */
        public Builder schema(boolean schema) {
            this.schema = schema;
            return this;
        }

        /** An OASIS XML catalog that leads to local schemas of extensions, by namespace or by address. */
        public Builder catalog(Path catalog) {
            this.catalog = catalog;
            return this;
        }

        /** Adds an ISO Schematron schema of the caller's own. Call it once for each. */
        public Builder rules(Path schematron) {
            rules.add(schematron);
            return this;
        }

        /** Whether to ask, over the network, if links to vocabulary terms resolve. Off by default. */
        public Builder resolveLinks(boolean resolveLinks) {
            this.resolveLinks = resolveLinks;
            return this;
        }

        /** Whether {@link #resolveLinks} may reach loopback, link-local and private addresses. Off by default. */
        public Builder allowPrivateAddresses(boolean allowPrivateAddresses) {
            this.allowPrivateAddresses = allowPrivateAddresses;
            return this;
        }

        /** Whether the SVRL also holds what the HTML report shows of a document: source lines and plots. */
        public Builder illustrate(boolean illustrate) {
            this.illustrate = illustrate;
            return this;
        }

        /**
         * Makes the validator.
         *
         * @throws IllegalArgumentException with a message for the user, if the catalog or own rules cannot be used
         */
        public Validator build() {
            return new Validator(this);
        }
    }
}
