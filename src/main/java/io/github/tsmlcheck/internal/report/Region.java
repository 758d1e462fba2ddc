package io.github.tsmlcheck.internal.report;

/** The text that is at fault. Lines and columns count from 1, columns in UTF-16 units, and the end is just after it. */
public record Region(int startLine, int startColumn, int endLine, int endColumn) {
    /** The region of a part of a text that begins at a line and column, and whose lines end in line feeds. */
    static Region of(String text, int line, int column, int from, int to) {
        return new Region(line + breaks(text, from), column(text, column, from),
                line + breaks(text, to), column(text, column, to));
    }

    private static int breaks(String text, int end) {
        return (int) text.chars().limit(end).filter(c -> c == '\n').count();
    }

    private static int column(String text, int first, int offset) {
        int lastBreak = text.lastIndexOf('\n', offset - 1);
        return lastBreak < 0 ? first + offset : offset - lastBreak;
    }
}
