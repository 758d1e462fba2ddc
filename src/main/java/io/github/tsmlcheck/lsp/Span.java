package io.github.tsmlcheck.lsp;

/** A part of a text, by the offset of its first UTF-16 unit and that just after its last. */
record Span(int start, int end) {
    static Span at(int offset) {
        return new Span(offset, offset);
    }

    String of(String text) {
        return text.substring(start, end);
    }

    /** A cursor at either end counts. */
    boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }

    /** Widens it, if need be, so that it parts neither a surrogate pair nor a CR from its LF. */
    Span whole(String text) {
        return new Span(isInsidePair(text, start) ? start - 1 : start, isInsidePair(text, end) ? end + 1 : end);
    }

    private static boolean isInsidePair(String text, int at) {
        return at > 0 && at < text.length()
                && (Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)) || text.startsWith("\r\n", at - 1));
    }
}
