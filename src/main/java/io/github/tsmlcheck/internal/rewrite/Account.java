package io.github.tsmlcheck.internal.rewrite;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What fix and convert tell the user, in lines like those of findings. Changes have their places in the input. */
public final class Account {
    private final StringBuilder text = new StringBuilder();

    private Account() {
    }

    /** What was changed, what remains, and which options would mend some of that. */
    public static String ofFix(Rewritten result, DocumentReport remaining, String input, String output) {
        Account account = new Account();
        account.add(result.notes(), "fixed", input);
        account.add(remaining, output);
        account.add(result.hints(), "fixed", input);
        account.add("Made " + Phrases.count(placesDone(result), "change") + ". The result is " + remaining.verdict()
                + ", with " + Phrases.count(remaining.count(Severity.ERROR), "error") + " and "
                + Phrases.count(remaining.count(Severity.WARNING), "warning") + ".");
        return account.text.toString();
    }

    /** A line for each series, and their count if any was converted. */
    public static String ofConvert(Rewritten result, String input) {
        Account account = new Account();
        account.add(result.notes(), "converted", input);
        if (placesDone(result) > 0) {
            account.add("Converted " + Phrases.number(placesDone(result)) + " of "
                    + Phrases.number(result.notes().stream().mapToLong(AccountLine::places).sum()) + " series.");
        }
        return account.text.toString();
    }

    /** One sentence on a finding that keeps a document from being rewritten at all. */
    public static String ofRefusal(ListedFinding finding, String input) {
        return place(input, finding) + ": " + finding.message() + " Nothing was written. [" + finding.id() + "]";
    }

    private void add(List<AccountLine> lines, String verb, String input) {
        for (AccountLine line : lines) {
            add(input + ":" + line.line() + ":" + line.column() + ": " + (line.done() ? verb : "left") + ": "
                    + line.message());
        }
    }

    private void add(DocumentReport report, String output) {
        Map<String, Long> unlisted = new LinkedHashMap<>(report.counts());
        for (ListedFinding finding : report.findings()) {
            unlisted.merge(finding.id(), -1L, Long::sum);
            add(place(output, finding) + ": " + finding.severity() + ": " + finding.message() + " [" + finding.id()
                    + "]");
        }
        unlisted.forEach((id, more) -> {
            if (more > 0) {
                add(output + ": and " + Phrases.number(more) + " more; validate lists them. [" + id + "]");
            }
        });
    }

    private void add(String line) {
        text.append(Phrases.oneLine(line)).append('\n');
    }

    private static long placesDone(Rewritten result) {
        return result.notes().stream().filter(AccountLine::done).mapToLong(AccountLine::places).sum();
    }

    private static String place(String file, ListedFinding finding) {
        return file + (finding.line() > 0 ? ":" + finding.line() + ":" + finding.column() : "");
    }
}
