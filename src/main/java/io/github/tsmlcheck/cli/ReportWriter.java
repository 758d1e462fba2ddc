package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.validation.Report;
import java.io.IOException;

/** Writes the reports of a run as they come, in order, and keeps little: an archive may hold any number. */
interface ReportWriter {
    void write(Report report) throws IOException;

    /** Writes what marks the output as whole. A run that is cut short does not call it. */
    default void finish(Totals totals) throws IOException {
    }
}
