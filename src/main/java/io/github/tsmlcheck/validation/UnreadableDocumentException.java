package io.github.tsmlcheck.validation;

/** A document that gave no tree to check. It becomes the one finding of its report. */
final class UnreadableDocumentException extends Exception {
    private static final long serialVersionUID = 1;

    private final String id;
    private final Verdict verdict;
    private final int line;
    private final int column;

    /** Line and column are 0 where the cause has no place in the text. */
    UnreadableDocumentException(String id, Verdict verdict, int line, int column, String message) {
        super(message);
        this.id = id;
        this.verdict = verdict;
        this.line = line;
        this.column = column;
    }

    Verdict verdict() {
        return verdict;
    }

    void addTo(Findings findings) {
        findings.refuse(id, verdict == Verdict.INVALID ? Severity.ERROR : Severity.INFO, line, column,
                String.valueOf(getMessage()));
    }
}
