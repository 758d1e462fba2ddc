package io.github.tsmlcheck.internal.findings;

import java.util.HexFormat;

/** Values and numbers as messages write them, the same in every locale. */
public final class Phrases {
    private Phrases() {
    }

    /** Spells out the characters with which a user's text could break a line, reorder it or command a terminal. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line.append("\\n");
            } else if (c == '\r') {
                line.append("\\r");
            } else if (c == '\t') {
                line.append("\\t");
            } else if (isUnprintable(c)) {
                line.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    public static boolean isUnprintable(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** A user's value in a message: on one line, and cut if it is long. */
    public static String quote(String value) {
        String line = value.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        return '"' + (line.codePointCount(0, line.length()) > 160
                ? line.substring(0, line.offsetByCodePoints(0, 160)) + "..." : line) + '"';
    }

    /** A count with commas between thousands. */
    public static String number(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** A count and a noun whose plural ends in s: {@code 1 point}, {@code 5,012 points}. */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
