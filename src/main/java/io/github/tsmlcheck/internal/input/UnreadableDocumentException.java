package io.github.tsmlcheck.internal.input;

import io.github.tsmlcheck.internal.findings.Findings;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.findings.Verdict;
import java.io.IOException;

/**
 * A document that gave no tree to check. It becomes the one finding of its report. It is an {@link IOException} so
 * that it can pass through the parser from the streams below.
 */
public final class UnreadableDocumentException extends IOException {
    private static final long serialVersionUID = 1;

    private final String id;
    private final Verdict verdict;
    private final int line;
    private final int column;

    /** Line and column are 0 where the cause has no place in the text. */
    public UnreadableDocumentException(String id, Verdict verdict, int line, int column, String message) {
        super(message);
        this.id = id;
        this.verdict = verdict;
        this.line = line;
        this.column = column;
    }

    /** Something that XML forbids. It is placed at the start of the text, until {@link #at} says otherwise. */
    static UnreadableDocumentException malformed(String kind, String message) {
        return new UnreadableDocumentException("well-formed." + kind, Verdict.INVALID, 1, 1, message);
    }

    /** Something that keeps us from reading a document that may be sound. */
    public static UnreadableDocumentException unchecked(String kind, String message) {
        return new UnreadableDocumentException("input." + kind, Verdict.UNCHECKED, 0, 0, message);
    }

    UnreadableDocumentException at(int atLine, int atColumn) {
        return new UnreadableDocumentException(id, verdict, Math.max(atLine, 1), Math.max(atColumn, 1),
                String.valueOf(getMessage()));
    }

    /** Whether the cause has a place in the text, as against the file as a whole. */
    boolean isAboutText() {
        return line > 0;
    }

    public Verdict verdict() {
        return verdict;
    }

    public void addTo(Findings findings) {
        findings.refuse(id, verdict == Verdict.INVALID ? Severity.ERROR : Severity.INFO, line, column,
                String.valueOf(getMessage()));
    }
}
