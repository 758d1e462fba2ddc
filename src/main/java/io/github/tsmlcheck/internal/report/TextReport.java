package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** One line for each finding, in the form that compilers use and editors can follow. */
final class TextReport implements ReportWriter {
    private final OutputStream out;
    private final Paint paint;

    TextReport(OutputStream out, boolean colour) {
        this.out = out;
        paint = new Paint(colour);
    }

    @Override
    public void write(DocumentReport report) throws IOException {
        String file = Phrases.oneLine(report.name());
        Map<String, Long> listed = new HashMap<>();
        for (ListedFinding finding : report.findings()) {
            listed.put(finding.id(), listed.getOrDefault(finding.id(), 0L) + 1);
            String place = finding.line() > 0 ? file + ":" + finding.line() + ":" + finding.column() : file;
            println(paint.bold(place + ":") + " " + paint.as(finding.severity(), finding.severity() + ":")
                    + " " + Phrases.oneLine(finding.message()) + " " + label(finding.id()));
        }
        for (Map.Entry<String, Long> count : report.counts().entrySet()) {
            long more = count.getValue() - listed.getOrDefault(count.getKey(), 0L);
            if (more > 0) {
                println(paint.bold(file + ":") + " and " + Phrases.number(more)
                        + " more; --max-per-rule 0 lists all. " + label(count.getKey()));
            }
        }
    }

    @Override
    public void finish(Totals totals) throws IOException {
        println(paint.bold(totals.sentence()));
    }

    private void println(String line) throws IOException {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private String label(String id) {
        return paint.faint("[" + Phrases.oneLine(id) + "]");
    }
}
