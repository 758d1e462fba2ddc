package io.github.tsmlcheck.internal.report;

import java.io.IOException;
import java.util.List;

/** Writes the reports of a run as they come, in order, and keeps little: an archive may hold any number. */
public interface ReportWriter {
    void write(DocumentReport report) throws IOException;

    /** Offers lines on what to do next, which only a format for people shows. */
    default void advise(List<String> lines) {
    }

    /** Writes what marks the output as whole. A run that is cut short does not call it. */
    default void finish(Totals totals) throws IOException {
    }
}
