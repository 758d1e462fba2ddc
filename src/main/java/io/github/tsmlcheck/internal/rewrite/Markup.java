package io.github.tsmlcheck.internal.rewrite;

/** Divides XML that is known to be well-formed into pieces: tags, comments, references, runs of text and the like. */
final class Markup {
    static final String CDATA_START = "<![CDATA[";
    static final String CDATA_END = "]]>";

    private Markup() {
    }

    /** A DOCTYPE's piece ends where its internal subset begins, and each declaration there is a piece. */
    static int endOfPiece(CharSequence text, int start) {
        if (text.charAt(start) == '&') {
            return after(";", text, start);
        }
        if (text.charAt(start) != '<') {
            int end = start;
            while (end < text.length() && text.charAt(end) != '<' && text.charAt(end) != '&') {
                end++;
            }
            return end;
        }
        char second = text.charAt(start + 1);
        if (second == '!' && startsWith("<!--", text, start)) {
            return after("-->", text, start + "<!--".length());
        }
        if (second == '!' && startsWith(CDATA_START, text, start)) {
            return after(CDATA_END, text, start);
        }
        if (second == '?') {
            return after("?>", text, start);
        }
        int at = start;
        for (char c = '<'; c != '>' && c != '['; c = text.charAt(at)) {
            at = c == '"' || c == '\'' ? after(c == '"' ? "\"" : "'", text, at + 1) : at + 1;
        }
        return at + 1;
    }

    static boolean isStartTag(CharSequence text, int start) {
        return text.charAt(start) == '<' && "/!?".indexOf(text.charAt(start + 1)) < 0;
    }

    /** Where the end tag begins, for content that begins at a place. */
    static int endOfContent(CharSequence text, int start) {
        int at = start;
        for (int depth = 0; depth > 0 || !startsWith("</", text, at);) {
            int end = endOfPiece(text, at);
            if (startsWith("</", text, at)) {
                depth--;
            } else if (isStartTag(text, at) && text.charAt(end - 2) != '/') {
                depth++;
            }
            at = end;
        }
        return at;
    }

    static int endOfElement(CharSequence text, int start) {
        int end = endOfPiece(text, start);
        return text.charAt(end - 2) == '/' ? end : endOfPiece(text, endOfContent(text, end));
    }

    static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    static boolean startsWith(String mark, CharSequence text, int start) {
        for (int i = 0; i < mark.length(); i++) {
            if (start + i >= text.length() || text.charAt(start + i) != mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static int after(String mark, CharSequence text, int from) {
        char first = mark.charAt(0);
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == first && startsWith(mark, text, at)) {
                return at + mark.length();
            }
        }
        throw new IllegalStateException("The text lacks a " + mark + " that the parser saw.");
    }
}
