package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** The sums over the documents of a run. */
public final class Totals {
    private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
    private long documents;
    private long errors;
    private long warnings;
    private long series;
    private long points;
    private long links;

    public void add(DocumentReport report) {
        verdicts.put(report.verdict(), verdicts.getOrDefault(report.verdict(), 0L) + 1);
        documents++;
        errors += report.count(Severity.ERROR);
        warnings += report.count(Severity.WARNING);
        series += report.coverage().series();
        points += report.coverage().points();
        links += report.coverage().links();
    }

    long documents() {
        return documents;
    }

    public boolean hasUnchecked() {
        return verdicts.containsKey(Verdict.UNCHECKED);
    }

    public boolean fails(Severity failOn) {
        return errors > 0 || (failOn == Severity.WARNING && warnings > 0);
    }

    /** The closing line of a run. */
    public String sentence() {
        StringJoiner outcomes = new StringJoiner(", ");
        for (Map.Entry<Verdict, Long> verdict : verdicts.entrySet()) {
            outcomes.add((documents == 1 ? "" : Phrases.number(verdict.getValue()) + " ") + verdict.getKey());
        }
        return Phrases.count(documents, "document") + ": " + outcomes + "; "
                + Phrases.count(errors, "error") + ", " + Phrases.count(warnings, "warning") + ". Checked "
                + Phrases.number(series) + " series, " + Phrases.count(points, "point") + " and "
                + Phrases.count(links, "link") + ".";
    }
}
