package io.github.tsmlcheck.lsp;

import java.util.ArrayList;
import java.util.List;

/** New text for a part of a document. */
record Splice(Span span, String text) {
    /** Editors are slow to apply many edits, and quick to apply a long one. */
    private static final int MOST = 1000;

    /**
     * What turns one text into another. While the two have as many lines there is a splice for each line that differs,
     * so that the cursor and the marks in an editor stay where they are.
     */
    static List<Splice> between(String old, String revised) {
        Lines oldLines = new Lines(old);
        Lines newLines = new Lines(revised);
        if (oldLines.count() != newLines.count()) {
            return List.of(narrowed(old, revised, 0));
        }
        List<Splice> splices = new ArrayList<>();
        for (int line = 0; line < oldLines.count(); line++) {
            String oldLine = old.substring(oldLines.start(line), oldLines.start(line + 1));
            String newLine = revised.substring(newLines.start(line), newLines.start(line + 1));
            if (!oldLine.equals(newLine)) {
                if (splices.size() == MOST) {
                    return List.of(narrowed(old, revised, 0));
                }
                splices.add(narrowed(oldLine, newLine, oldLines.start(line)));
            }
        }
        return splices;
    }

    /** Leaves out what the two texts share at each end. The old one begins at an offset of its document. */
    private static Splice narrowed(String old, String revised, int offset) {
        int shorter = Math.min(old.length(), revised.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == revised.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && old.charAt(old.length() - 1 - tail) == revised.charAt(revised.length() - 1 - tail)) {
            tail++;
        }
        Span span = new Span(head, old.length() - tail).whole(old);
        return new Splice(new Span(offset + span.start(), offset + span.end()),
                revised.substring(span.start(), span.end() + revised.length() - old.length()));
    }
}
