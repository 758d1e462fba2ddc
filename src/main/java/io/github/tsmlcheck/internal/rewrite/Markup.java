package io.github.tsmlcheck.internal.rewrite;

/** Divides XML that is known to be well-formed into pieces: tags, comments, references, runs of text and the like. */
final class Markup {
    static final String CDATA_START = "<![CDATA[";
    static final String CDATA_END = "]]>";

    private Markup() {
    }

    /** A DOCTYPE's piece ends where its internal subset begins, and each declaration there is a piece. */
    static int endOfPiece(String text, int start) {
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
        if (text.startsWith("<!--", start)) {
            return after("-->", text, start + "<!--".length());
        }
        if (text.startsWith(CDATA_START, start)) {
            return after(CDATA_END, text, start);
        }
        if (text.startsWith("<?", start)) {
            return after("?>", text, start);
        }
        int at = start;
        for (char c = '<'; c != '>' && c != '['; c = text.charAt(at)) {
            at = c == '"' || c == '\'' ? after(String.valueOf(c), text, at + 1) : at + 1;
        }
        return at + 1;
    }

    static boolean isStartTag(String text, int start) {
        return text.charAt(start) == '<' && "/!?".indexOf(text.charAt(start + 1)) < 0;
    }

    /** Where the end tag begins, for content that begins at a place. */
    static int endOfContent(String text, int start) {
        int at = start;
        for (int depth = 0; depth > 0 || !text.startsWith("</", at);) {
            int end = endOfPiece(text, at);
            if (text.startsWith("</", at)) {
                depth--;
            } else if (isStartTag(text, at) && text.charAt(end - 2) != '/') {
                depth++;
            }
            at = end;
        }
        return at;
    }

    static int endOfElement(String text, int start) {
        int end = endOfPiece(text, start);
        return text.charAt(end - 2) == '/' ? end : endOfPiece(text, endOfContent(text, end));
    }

    static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    private static int after(String mark, String text, int from) {
        int found = text.indexOf(mark, from);
        if (found < 0) {
            throw new IllegalStateException("The text lacks a " + mark + " that the parser saw.");
        }
        return found + mark.length();
    }
}
