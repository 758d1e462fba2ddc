package io.github.tsmlcheck.internal.report;

import java.io.IOException;

/** Writes the reports of a run as they come, in order, and keeps little: an archive may hold any number. */
public interface ReportWriter {
    void write(DocumentReport report) throws IOException;

    /** Writes what marks the output as whole. A run that is cut short does not call it. */
    default void finish(Totals totals) throws IOException {
    }
}
