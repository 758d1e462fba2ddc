package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.validation.Finding;
import io.github.tsmlcheck.validation.Report;
import io.github.tsmlcheck.validation.Severity;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** One line for each finding, in the form that compilers use and editors can follow. */
final class TextReport implements ReportWriter {
    private static final String BOLD = "1";
    private static final String FAINT = "2";

    private final Output out;
    private final boolean colour;

    TextReport(Output out, boolean colour) {
        this.out = out;
        this.colour = colour;
    }

    @Override
    public void write(Report report) throws IOException {
        String file = Text.oneLine(report.name());
        Map<String, Long> listed = new HashMap<>();
        for (Finding finding : report.findings()) {
            listed.put(finding.id(), listed.getOrDefault(finding.id(), 0L) + 1);
            String place = finding.line() > 0 ? file + ":" + finding.line() + ":" + finding.column() : file;
            out.println(paint(BOLD, place + ":") + " " + paint(style(finding.severity()), finding.severity() + ":")
                    + " " + Text.oneLine(finding.message()) + " " + label(finding.id()));
        }
        for (Map.Entry<String, Long> count : report.counts().entrySet()) {
            long more = count.getValue() - listed.getOrDefault(count.getKey(), 0L);
            if (more > 0) {
                out.println(paint(BOLD, file + ":") + " and " + Text.number(more)
                        + " more; --max-per-rule 0 lists all. " + label(count.getKey()));
            }
        }
    }

    @Override
    public void finish(Totals totals) throws IOException {
        out.println(paint(BOLD, totals.sentence()));
    }

    private String label(String id) {
        return paint(FAINT, "[" + Text.oneLine(id) + "]");
    }

    private String paint(String style, String text) {
        return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
    }

    private static String style(Severity severity) {
        return switch (severity) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case INFO -> "1;36";
        };
    }
}
