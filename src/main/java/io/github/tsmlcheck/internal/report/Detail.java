package io.github.tsmlcheck.internal.report;

/** How much of a document itself its report holds. Each step costs more than the one before. */
public enum Detail {
    NONE, SOURCE_LINES, SOURCE_LINES_AND_PLOTS
}
