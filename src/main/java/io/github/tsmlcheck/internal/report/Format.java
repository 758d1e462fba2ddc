package io.github.tsmlcheck.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;

/** The report formats of {@code validate}. A new one needs a constant here and a {@link ReportWriter}. */
public enum Format {
    TEXT, SUMMARY, SVRL, JSON, HTML, SARIF, JUNIT;

    /** The settings are the parameters of the formats that a stylesheet makes. */
    public ReportWriter open(OutputStream out, boolean colour, Map<String, String> settings) throws IOException {
        return switch (this) {
            case TEXT -> new TextReport(out, colour);
            case SUMMARY -> new SummaryReport(out, colour);
            case SVRL -> report -> report.writeSvrl(out);
            case JSON -> new JsonReport(out);
            case HTML, SARIF, JUNIT -> new StylesheetReport(toString(), settings, out);
        };
    }

    public Detail detail() {
        return switch (this) {
            case HTML -> Detail.SOURCE_LINES_AND_PLOTS;
            case SUMMARY, SARIF -> Detail.SOURCE_LINES;
            default -> Detail.NONE;
        };
    }

    /** Whether a report is about one document only, so that several need a folder of files named for the format. */
    public boolean isPerDocument() {
        return this == SVRL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
