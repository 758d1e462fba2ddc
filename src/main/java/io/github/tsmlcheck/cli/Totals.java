package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Severity;
import io.github.tsmlcheck.validation.Verdict;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** The sums over the documents of a run, and the exit status that follows from them. */
final class Totals {
    private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
    private long documents;
    private long errors;
    private long warnings;
    private long series;
    private long points;
    private long links;

    void add(Report report) {
        verdicts.put(report.verdict(), verdicts.getOrDefault(report.verdict(), 0L) + 1);
        documents++;
        errors += report.count(Severity.ERROR);
        warnings += report.count(Severity.WARNING);
        series += report.seriesChecked();
        points += report.pointsChecked();
        links += report.linksChecked();
    }

    int exitStatus(Severity failOn) {
        if (verdicts.containsKey(Verdict.UNCHECKED)) {
            return ExitStatus.TROUBLE;
        }
        return errors > 0 || (failOn == Severity.WARNING && warnings > 0) ? ExitStatus.FAILED : ExitStatus.PASSED;
    }

    /** The closing line of a run. */
    String sentence() {
        StringJoiner outcomes = new StringJoiner(", ");
        for (Map.Entry<Verdict, Long> verdict : verdicts.entrySet()) {
            outcomes.add((documents == 1 ? "" : Text.number(verdict.getValue()) + " ") + verdict.getKey());
        }
        return Text.count(documents, "document") + ": " + outcomes + "; "
                + Text.count(errors, "error") + ", " + Text.count(warnings, "warning") + ". Checked "
                + Text.number(series) + " series, " + Text.count(points, "point") + " and "
                + Text.count(links, "link") + ".";
    }
}
