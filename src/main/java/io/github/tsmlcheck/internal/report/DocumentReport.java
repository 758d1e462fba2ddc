package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.ChecksMade;
import io.github.tsmlcheck.internal.findings.Coverage;
import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that was found in one document, from which every format is written. It does not keep the document. */
public record DocumentReport(String name, Verdict verdict, Coverage coverage, ChecksMade checksMade,
        Findings.Outcome outcome, Illustrations illustrations) {

    /** In document order. */
    public List<ListedFinding> findings() {
        return outcome.listed();
    }

    /** The true number of findings for each id, listed or not, sorted by id. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new TreeMap<>();
        outcome.totals().forEach(total -> counts.put(total.id(), total.count()));
        return Collections.unmodifiableMap(counts);
    }

    public long count(Severity severity) {
        return outcome.count(severity);
    }

    /** Writes UTF-8, and leaves the stream open. */
    public void writeSvrl(OutputStream out) throws IOException {
        SvrlWriter.write(this, out);
    }

    public DocumentReport with(Illustrations added) {
        return new DocumentReport(name, verdict, coverage, checksMade, outcome, added);
    }
}
