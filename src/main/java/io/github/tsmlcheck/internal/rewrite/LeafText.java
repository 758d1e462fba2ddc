package io.github.tsmlcheck.internal.rewrite;

import java.util.BitSet;

/**
 * The content of an element without child elements, as it is written. Its words can be replaced, while white space,
 * comments and the bounds of CDATA sections stay where they are.
 */
final class LeafText {
    private final String written;
    /** The written characters that stand for white space, and for parts of words. The rest are markup. */
    private final BitSet spaces = new BitSet();
    private final BitSet letters = new BitSet();
    private final BitSet inCdata = new BitSet();

    private LeafText(String written) {
        this.written = written;
        for (int at = 0; at < written.length();) {
            int end = Markup.endOfPiece(written, at);
            if (written.charAt(at) == '&') {
                (isSpaceReference(written.substring(at, end)) ? spaces : letters).set(at, end);
            } else if (written.startsWith(Markup.CDATA_START, at)) {
                classify(at + Markup.CDATA_START.length(), end - Markup.CDATA_END.length());
                inCdata.set(at, end);
            } else if (written.charAt(at) != '<') {
                classify(at, end);
            }
            at = end;
        }
    }

    /**
     * Puts new text in the place of the old: word for word if it has as many words, or else as a whole.
     *
     * @param written content that refers to no entity of the document's own
     * @param text words between single spaces
     */
    static String reword(String written, String text) {
        return new LeafText(written).reword(text);
    }

    private String reword(String text) {
        String[] words = text.split(" ", -1);
        boolean wordForWord = !text.isEmpty() && words.length == countWords();
        StringBuilder out = new StringBuilder(written.length());
        int at = 0;
        for (String word : wordForWord ? words : new String[] {text}) {
            int start = text.isEmpty() ? 0 : letters.nextSetBit(at);
            int end = text.isEmpty() ? written.length() : wordForWord ? endOfWord(start) : letters.length();
            out.append(written, at, start).append(inCdata.get(start) ? word : escaped(word));
            for (int i = start; i < end; i++) {
                if (!letters.get(i) && !spaces.get(i)) {
                    out.append(written.charAt(i));
                }
            }
            at = end;
        }
        return out.append(written, at, written.length()).toString();
    }

    private int countWords() {
        int count = 0;
        for (int start = letters.nextSetBit(0); start >= 0; start = letters.nextSetBit(endOfWord(start))) {
            count++;
        }
        return count;
    }

    private int endOfWord(int start) {
        int space = spaces.nextSetBit(start);
        return space < 0 ? written.length() : space;
    }

    private void classify(int start, int end) {
        for (int i = start; i < end; i++) {
            (Markup.isSpace(written.charAt(i)) ? spaces : letters).set(i);
        }
    }

    private static String escaped(String word) {
        return word.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static boolean isSpaceReference(String reference) {
        return reference.matches("&#(0*(9|10|13|32)|x0*([9aAdD]|20));");
    }
}
