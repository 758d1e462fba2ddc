package io.github.tsmlcheck.validation;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltExecutable;

/**
 * Checks TimeseriesML and WaterML 2.0 documents. Immutable and thread-safe: make one and share it.
 *
 * <p>A document that is missing or cannot be parsed is no exception. Its report says what is wrong.
 */
public final class Validator {
    /** Compiled once, in the background, from the moment that the first validator is made. */
    private final CompletableFuture<XsltExecutable> rules = RuleRun.RULES;
    private final Phase phase;
    private final Set<String> ignored;
    private final int maxPerRule;
    private final DocumentReader reader;

    private interface Input {
        XdmNode read() throws UnreadableDocumentException;
    }

    private Validator(Builder builder) {
        phase = builder.phase;
        ignored = Set.copyOf(builder.ignored);
        maxPerRule = builder.maxPerRule;
        reader = new DocumentReader(builder.maxBytes);
    }

    /** A validator that runs every check and lists up to 100 findings of each id. */
    public static Validator create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Report validate(Path file) {
        return validate(file.toString(), () -> reader.read(file));
    }

    /** Validates a stream under a name for the report. The caller closes the stream. */
    public Report validate(InputStream in, String name) {
        return validate(name, () -> reader.read(in));
    }

    private Report validate(String name, Input input) {
        try {
            return check(name, input.read());
        } catch (UnreadableDocumentException e) {
            return refusal(name, e);
        } catch (SaxonApiException e) {
            return refusal(name, new UnreadableDocumentException("input.rules-failed", Verdict.UNCHECKED, 0, 0,
                    "The rules stopped before the end, so the document is not checked: " + e.getMessage()));
        } catch (OutOfMemoryError e) {
            return refusal(name, new UnreadableDocumentException("input.out-of-memory", Verdict.UNCHECKED, 0, 0,
                    "Java ran out of memory, so the document is not checked; give it three times the size of the file,"
                            + " for example with JAVA_OPTS=-Xmx4g."));
        }
    }

    private Report check(String name, XdmNode document) throws SaxonApiException {
        Findings findings = new Findings(ignored, maxPerRule);
        Coverage coverage = new RuleRun(rules.join(), document, phase, findings).run();
        Findings.Outcome outcome = findings.outcome();
        Verdict verdict = outcome.count(Severity.ERROR) > 0 ? Verdict.INVALID
                : coverage.complete() ? Verdict.VALID : Verdict.UNCHECKED;
        return new Report(name, phase, verdict, coverage, outcome);
    }

    private Report refusal(String name, UnreadableDocumentException cause) {
        Findings findings = new Findings(ignored, maxPerRule);
        cause.addTo(findings);
        return new Report(name, phase, cause.verdict(), Coverage.NONE, findings.outcome());
    }

    /** Chooses what a validator does. Not thread-safe. */
    public static final class Builder {
        private Phase phase = Phase.ALL;
        private final Set<String> ignored = new HashSet<>();
        private int maxPerRule = 100;
        private long maxBytes = DocumentReader.DEFAULT_MAX_BYTES;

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

        public Validator build() {
            return new Validator(this);
        }
    }
}
