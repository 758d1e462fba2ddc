package io.github.tsmlcheck.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Turns lines and columns of a text into offsets, and back. All count from 0, in UTF-16 units. */
final class Lines {
    private final String text;
    private final int[] starts;

    /** Lines as the protocol has them, which end in CR, LF or both. */
    Lines(String text) {
        this(text, false);
    }

    /** XML 1.1 also ends a line at NEL, CR NEL and the line separator. */
    Lines(String text, boolean xml11) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\r' ? !(at + 1 < text.length() && isFeed(text.charAt(at + 1), xml11))
                    : isFeed(c, xml11) || (xml11 && c == 0x2028)) {
                found.add(at + 1);
            }
        }
        starts = found.build().toArray();
    }

    private static boolean isFeed(char c, boolean xml11) {
        return c == '\n' || (xml11 && c == 0x85);
    }

    int count() {
        return starts.length;
    }

    /** Beyond the last line, the end of the text. */
    int start(int line) {
        return line < starts.length ? starts[Math.max(line, 0)] : text.length();
    }

    /** A column beyond the end of its line means that end. */
    int offset(int line, int column) {
        int start = start(line);
        int end = start(line + (line < starts.length ? 1 : 0));
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return start + Math.min(Math.max(column, 0), end - start);
    }

    int offset(Position position) {
        return offset(position.getLine(), position.getCharacter());
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }
}
