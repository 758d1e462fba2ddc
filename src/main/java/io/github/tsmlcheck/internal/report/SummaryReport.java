package io.github.tsmlcheck.internal.report;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.report.Excerpts.Excerpt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to fix first: one block for each id, with its true count and its first case. */
final class SummaryReport implements ReportWriter {
    private static final int LINE_WIDTH = 90;
    private static final int MAX_FAULT = 64;
    private static final int MAX_MESSAGE = 600;
    private static final String CUT = "…";

    private final OutputStream out;
    private final Paint paint;
    private final Map<String, Block> blocks = new HashMap<>();
    private List<String> advice = List.of();

    private static final class Block {
        private final String file;
        private final ListedFinding first;
        private final @Nullable Excerpt excerpt;
        private long count;
        private long documents;

        Block(DocumentReport report, ListedFinding first) {
            file = report.name();
            this.first = first;
            excerpt = report.illustrations().excerpts().get(first);
        }
    }

    SummaryReport(OutputStream out, boolean colour) {
        this.out = out;
        paint = new Paint(colour);
    }

    @Override
    public void write(DocumentReport report) {
        Map<String, Long> counts = new HashMap<>(report.counts());
        for (ListedFinding finding : report.findings()) {
            Long count = counts.remove(finding.id());
            if (count != null) {
                // XML Schema can make an error, in one document, of what is a warning in others.
                Block block = blocks.computeIfAbsent(finding.id() + " " + finding.severity(),
                        key -> new Block(report, finding));
                block.count += count;
                block.documents++;
            }
        }
    }

    @Override
    public void advise(List<String> lines) {
        advice = lines;
    }

    @Override
    public void finish(Totals totals) throws IOException {
        List<String> lines = new ArrayList<>();
        blocks.values().stream().sorted(Comparator.<Block, Severity>comparing(block -> block.first.severity())
                        .thenComparingLong(block -> -block.count).thenComparing(block -> block.first.id()))
                .forEach(block -> describe(block, totals.documents() > 1, lines));
        lines.add(paint.bold(totals.sentence()));
        advice.forEach(line -> lines.add(Phrases.oneLine(line)));
        out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private void describe(Block block, boolean several, List<String> lines) {
        ListedFinding first = block.first;
        Excerpt excerpt = block.excerpt;
        int line = excerpt == null ? first.line() : excerpt.region().startLine();
        int column = excerpt == null ? first.column() : excerpt.region().startColumn();
        String margin = " ".repeat(Integer.toString(line).length());
        lines.add(paint.as(first.severity(), first.severity() + "[" + Phrases.oneLine(first.id()) + "]") + ": "
                + head(Phrases.oneLine(first.message()), MAX_MESSAGE));
        lines.add(margin + paint.faint("--> ") + Phrases.oneLine(block.file) + (line > 0
                ? ":" + line + ":" + column : "")
                + " " + paint.bold("(" + Phrases.count(block.count, "finding")
                        + (several ? " in " + Phrases.count(block.documents, "document") : "") + ")"));
        if (excerpt != null && !excerpt.marked().fault().isBlank()) {
            String fault = head(printable(excerpt.marked().fault()), MAX_FAULT);
            String rest = fault.endsWith(CUT) ? "" : printable(excerpt.marked().rest()).stripTrailing();
            int room = LINE_WIDTH - fault.length();
            String lead = tail(printable(excerpt.marked().lead()).stripLeading(),
                    Math.max(room / 2, room - rest.length()));
            lines.add(paint.faint(line + " | ") + lead + fault + head(rest, room - lead.length()));
            lines.add(paint.faint(margin + " | ") + " ".repeat(width(lead))
                    + paint.as(first.severity(), "^".repeat(width(fault)))
                    + first.suggestion().map(text -> " suggestion: " + Phrases.oneLine(text)).orElse(""));
        }
        lines.add("");
    }

    private static String printable(String source) {
        return Phrases.oneLine(source.replace('\t', ' '));
    }

    private static String head(String text, int most) {
        return text.codePointCount(0, text.length()) <= most ? text
                : text.substring(0, text.offsetByCodePoints(0, Math.max(most - 1, 0))) + CUT;
    }

    private static String tail(String text, int most) {
        return text.codePointCount(0, text.length()) <= most ? text
                : CUT + text.substring(text.offsetByCodePoints(text.length(), 1 - most));
    }

    /** In the cells of a terminal, where a combining mark takes none, and an East Asian character or emoji two. */
    private static int width(String text) {
        return text.codePoints().map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0
                : (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1).sum();
    }
}
