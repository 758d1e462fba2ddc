package io.github.tsmlcheck.cli;

import java.util.HexFormat;

/** Wording for a terminal, the same in every locale. */
final class Text {
    private Text() {
    }

    /** Spells out the characters with which a user's text could break a line, reorder it or command a terminal. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line.append("\\n");
            } else if (c == '\r') {
                line.append("\\r");
            } else if (c == '\t') {
                line.append("\\t");
            } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                line.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    /** A count with commas between thousands. */
    static String number(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** A count and a noun whose plural ends in s: {@code 1 point}, {@code 5,012 points}. */
    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
