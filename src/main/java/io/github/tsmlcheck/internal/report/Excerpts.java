package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.input.DocumentBytes;
import io.github.tsmlcheck.internal.input.DocumentSource;
import io.github.tsmlcheck.internal.input.DocumentText;
import io.github.tsmlcheck.internal.input.UnreadableDocumentException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Cuts the text around each finding out of a document, in one pass that stops at the last of them. */
final class Excerpts {
    private static final int BEFORE = 500;
    private static final int AFTER = 250;
    /** Room for a start tag with all its namespace declarations. */
    private static final int RING = 1 << 15;
    private static final int MAX_PER_ID = 1000;
    private static final String CUT = "…";
    private static final Pattern XML_1_1 = Pattern.compile("<\\?xml\\s+version\\s*=\\s*.1\\.1");

    private final Deque<ListedFinding> waiting = new ArrayDeque<>();
    private final Deque<Begun> begun = new ArrayDeque<>();
    private final Map<ListedFinding, Excerpt> done = new HashMap<>();
    /** The latest characters, as a ring. */
    private final char[] recent = new char[RING];
    private long count;
    private int line = 1;
    private int column = 1;
    private Mark tag = new Mark(0, 1, 1);

    /**
     * The text on each side of a finding's place. Lines end in a line feed, and an ellipsis marks a cut line.
     *
     * @param marked the first line of the region, between what stands before and after it on that line
     */
    public record Excerpt(String before, String after, Region region, MarkedLine marked) {
    }

    public record MarkedLine(String lead, String fault, String rest) {
    }

    private record Mark(long offset, int line, int column) {
    }

    /** The start is that of the element's tag, or where there is none, of the character before the place. */
    private record Begun(ListedFinding finding, long offset, Mark start, boolean atTag) {
    }

    private Excerpts() {
    }

    /** The findings are in document order. */
    static Map<ListedFinding, Excerpt> of(List<ListedFinding> findings, DocumentSource source, long maxBytes)
            throws IOException {
        Excerpts excerpts = new Excerpts();
        Map<String, Integer> taken = new HashMap<>();
        for (ListedFinding finding : findings) {
            if (finding.line() > 0 && taken.merge(finding.id(), 1, Integer::sum) <= MAX_PER_ID) {
                excerpts.waiting.add(finding);
            }
        }
        if (!excerpts.waiting.isEmpty()) {
            try (InputStream packed = source.reopen(); InputStream in = new DocumentBytes(packed, maxBytes)) {
                excerpts.scan(new DocumentText(in, DocumentText.start(in)));
            } catch (UnreadableDocumentException e) {
                // That is the document's finding. What came before it can still be shown.
                excerpts.finish();
            }
        }
        return excerpts.done;
    }

    private void scan(DocumentText text) throws IOException {
        boolean moreBreaks = XML_1_1.matcher(text.head()).find();
        char[] buffer = new char[1 << 13];
        char previous = 0;
        while (text.badBytes() == null && !(waiting.isEmpty() && begun.isEmpty())) {
            text.progress();
            int read = text.read(buffer);
            if (read < 0) {
                break;
            }
            for (int i = 0; i < read; i++) {
                char c = buffer[i];
                boolean feed = c == '\n' || (moreBreaks && c == 0x85);
                if (!(feed && previous == '\r')) {
                    take(feed || c == '\r' || (moreBreaks && c == 0x2028) ? '\n' : c);
                }
                previous = c;
            }
        }
        finish();
    }

    private void take(char c) {
        while (!waiting.isEmpty() && isReached(waiting.element(), c)) {
            begun.add(begin(waiting.remove()));
        }
        if (c == '<') {
            tag = new Mark(count, line, column);
        }
        recent[(int) (count++ % RING)] = c;
        line += c == '\n' ? 1 : 0;
        column = c == '\n' ? 1 : column + 1;
        while (!begun.isEmpty() && count - begun.element().offset() == AFTER) {
            cut(begun.remove(), c == '\n' ? "" : CUT);
        }
    }

    /** After a lone carriage return the parser counts too few columns, so an element's place waits for its ">". */
    private boolean isReached(ListedFinding finding, char next) {
        return finding.line() == line && (next == '\n'
                || (finding.column() <= column && (finding.path().equals("/") || (count > 0 && at(count - 1) == '>'))));
    }

    private void finish() {
        waiting.stream().filter(finding -> finding.line() == line)
                .forEach(finding -> begun.add(begin(finding)));
        begun.forEach(entry -> cut(entry, ""));
    }

    private void cut(Begun entry, String ending) {
        long start = Math.max(entry.offset() - BEFORE, 0);
        String opening = start == 0 || at(start - 1) == '\n' ? "" : CUT;
        String text = between(entry.start().offset(), count);
        int length = (int) (entry.offset() - entry.start().offset());
        FaultyPart part = entry.atTag() ? FaultyPart.of(entry.finding(), text, length)
                : new FaultyPart(0, length + (text.length() > length && text.charAt(length) != '\n' ? 1 : 0));
        done.put(entry.finding(), new Excerpt(
                opening + between(start, entry.offset()), between(entry.offset(), count) + ending,
                Region.of(text, entry.start().line(), entry.start().column(), part.from(), part.to()),
                markedLine(entry.start().offset() + part.from(), entry.start().offset() + part.to())));
    }

    private Begun begin(ListedFinding finding) {
        boolean atTag = !finding.path().equals("/") && count > 0 && at(count - 1) == '>'
                && count - tag.offset() < RING - BEFORE - AFTER;
        int back = column > 1 ? 1 : 0;
        return new Begun(finding, count, atTag ? tag : new Mark(count - back, line, column - back), atTag);
    }

    private MarkedLine markedLine(long from, long to) {
        String lead = between(Math.max(from - BEFORE, 0), from);
        String line = between(from, Math.min(count, to + AFTER)).lines().findFirst().orElse("");
        int length = (int) Math.min(to - from, line.length());
        return new MarkedLine(lead.substring(lead.lastIndexOf('\n') + 1), line.substring(0, length),
                line.substring(length));
    }

    private String between(long from, long to) {
        StringBuilder text = new StringBuilder();
        for (long i = from; i < to; i++) {
            text.append(at(i));
        }
        return text.toString();
    }

    private char at(long offset) {
        return recent[(int) (offset % RING)];
    }
}
