package io.github.tsmlcheck.validation;

import io.github.tsmlcheck.internal.report.DocumentReport;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** What a {@link Validator} found in one document. Immutable; it does not keep the document. */
public final class Report {
    private final DocumentReport found;
    private final List<Finding> findings;

    Report(DocumentReport found) {
        this.found = found;
        findings = found.findings().stream().map(Finding::new).toList();
    }

    /** The file name, as it was given. */
    public String name() {
        return found.name();
    }

    public Verdict verdict() {
        return Verdict.valueOf(found.verdict().name());
    }

    /** The listed findings in document order: for each id, up to the validator's cap. */
    public List<Finding> findings() {
        return findings;
    }

    /** The true number of findings for each id, listed or not, sorted by id. */
    public Map<String, Long> counts() {
        return found.counts();
    }

    /** The true number of findings of one severity, listed or not. */
    public long count(Severity severity) {
        return found.count(severity.internal());
    }

    public long seriesChecked() {
        return found.coverage().series();
    }

    public long pointsChecked() {
        return found.coverage().points();
    }

    public long linksChecked() {
        return found.coverage().links();
    }

    /** Writes the report as SVRL in UTF-8, and leaves the stream open. */
    public void writeSvrl(OutputStream out) throws IOException {
        found.writeSvrl(out);
    }
}
