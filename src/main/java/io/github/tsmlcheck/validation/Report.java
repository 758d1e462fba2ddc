package io.github.tsmlcheck.validation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a {@link Validator} found in one document. Immutable; it does not keep the document. */
public final class Report {
    private final String name;
    private final Phase phase;
    private final Verdict verdict;
    private final Coverage coverage;
    private final boolean schemaApplied;
    private final Findings.Outcome outcome;

    Report(String name, Phase phase, Verdict verdict, Coverage coverage, boolean schemaApplied,
            Findings.Outcome outcome) {
        this.name = name;
        this.phase = phase;
        this.verdict = verdict;
        this.coverage = coverage;
        this.schemaApplied = schemaApplied;
        this.outcome = outcome;
    }

    /** The file name, as it was given. */
    public String name() {
        return name;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** The listed findings in document order: for each id, up to the validator's cap. */
    public List<Finding> findings() {
        return outcome.listed();
    }

    /** The true number of findings for each id, listed or not, sorted by id. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new TreeMap<>();
        outcome.totals().forEach(total -> counts.put(total.id(), total.count()));
        return Collections.unmodifiableMap(counts);
    }

    /** The true number of findings of one severity, listed or not. */
    public long count(Severity severity) {
        return outcome.count(severity);
    }

    public long seriesChecked() {
        return coverage.series();
    }

    public long pointsChecked() {
        return coverage.points();
    }

    public long linksChecked() {
        return coverage.links();
    }

    /** Writes the report as SVRL in UTF-8, and leaves the stream open. */
    public void writeSvrl(OutputStream out) throws IOException {
        SvrlWriter.write(this, out);
    }

    Phase phase() {
        return phase;
    }

    Coverage coverage() {
        return coverage;
    }

    /** Whether the document was validated against the XML Schemas. */
    boolean schemaApplied() {
        return schemaApplied;
    }

    Findings.Outcome outcome() {
        return outcome;
    }
}
