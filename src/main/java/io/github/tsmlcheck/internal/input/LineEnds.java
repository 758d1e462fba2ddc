package io.github.tsmlcheck.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives the JDK's parser a text in which it counts lines and columns rightly. It misses a column after a lone carriage
 * return, and every line end before the version in the XML declaration.
 */
final class LineEnds extends Reader {
    private static final Pattern VERSION = Pattern.compile(
            "<\\?xml[ \t\r\n]+version[ \t\r\n]*=[ \t\r\n]*(\"1\\.[0-9]\"|'1\\.[0-9]')(?=[ \t\r\n?])");
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final char NEXT_LINE = 0x85;

    private final Reader in;
    private final boolean isXml11;
    /** What stands for the start of the declaration, which is then skipped. */
    private String start = "";
    private int replaced;
    private boolean followsReturn;

    LineEnds(Reader in, String head) {
        this.in = in;
        Matcher version = VERSION.matcher(head);
        boolean declared = version.lookingAt();
        isXml11 = declared && version.group(1).contains("1.1");
        String[] lines = LINE_END.split(declared ? version.group() : "", -1);
        if (lines.length > 1) {
            start = "<?xml version=" + version.group(1) + "\n".repeat(lines.length - 1)
                    + " ".repeat(lines[lines.length - 1].length());
            replaced = version.end();
        }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!start.isEmpty()) {
            int count = Math.min(length, start.length());
            start.getChars(0, count, buffer, offset);
            start = start.substring(count);
            return count;
        }
        while (replaced > 0) {
            replaced -= (int) in.skip(replaced);
        }
        int count;
        do {
            int read = in.read(buffer, offset, length);
            count = read <= 0 ? read : normalise(buffer, offset, offset + read);
        } while (count == 0 && length > 0);
        return count;
    }

    /** Makes a line feed of each line end that starts with a carriage return, and gives the new length. */
    private int normalise(char[] text, int offset, int end) {
        int from = offset;
        while (!followsReturn && from < end && text[from] != '\r') {
            from++;
        }
        int to = from;
        for (; from < end; from++) {
            char next = text[from];
            if (!(followsReturn && (next == '\n' || (isXml11 && next == NEXT_LINE)))) {
                text[to++] = next == '\r' ? '\n' : next;
            }
            followsReturn = next == '\r';
        }
        return to - offset;
    }

    /** The text belongs to the caller. */
    @Override
    public void close() {
    }
}
