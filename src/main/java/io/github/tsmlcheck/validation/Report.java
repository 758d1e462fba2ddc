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
    private final Verdict verdict;
    private final Coverage coverage;
    private final Conduct conduct;
    private final Findings.Outcome outcome;
    private final Illustrations illustrations;

    Report(String name, Verdict verdict, Coverage coverage, Conduct conduct, Findings.Outcome outcome,
            Illustrations illustrations) {
        this.name = name;
        this.verdict = verdict;
        this.coverage = coverage;
        this.conduct = conduct;
        this.outcome = outcome;
        this.illustrations = illustrations;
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

    Report with(Illustrations added) {
        return new Report(name, verdict, coverage, conduct, outcome, added);
    }

    Coverage coverage() {
        return coverage;
    }

    Conduct conduct() {
        return conduct;
    }

    Illustrations illustrations() {
        return illustrations;
    }

    Findings.Outcome outcome() {
        return outcome;
    }
}
