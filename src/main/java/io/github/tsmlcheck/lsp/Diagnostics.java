package io.github.tsmlcheck.lsp;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.report.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Puts a report in the terms of the protocol. */
final class Diagnostics {
    /** A finding, the text that it covers, and what the editor is told of it. */
    record Shown(ListedFinding finding, Span span, Diagnostic diagnostic) {
    }

    private Diagnostics() {
    }

    static List<Shown> of(DocumentReport report, Buffer buffer) {
        Map<String, Long> totals = report.counts();
        Map<String, Long> listed =
                report.findings().stream().collect(Collectors.groupingBy(ListedFinding::id, Collectors.counting()));
        Map<String, Long> seen = new HashMap<>();
        List<Shown> shown = new ArrayList<>();
        for (ListedFinding finding : report.findings()) {
            long number = seen.merge(finding.id(), 1L, Long::sum);
            long unlisted = number == listed.getOrDefault(finding.id(), 0L)
                    ? totals.getOrDefault(finding.id(), number) - number : 0;
            Span span = span(finding, report, buffer).whole(buffer.text());
            Diagnostic diagnostic = new Diagnostic(buffer.lines().range(span), finding.message()
                    + (unlisted > 0 ? " (And " + Phrases.number(unlisted) + " more of this kind, not marked.)" : ""),
                    severity(finding), "tsmlcheck", finding.id());
            finding.requirement().filter(uri -> uri.matches("https?://\\S+"))
                    .ifPresent(uri -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(uri)));
            shown.add(new Shown(finding, span, diagnostic));
        }
        return shown;
    }

    /** A report has regions for the first thousand findings of an id. Any other gets the tag that ends at its place. */
    private static Span span(ListedFinding finding, DocumentReport report, Buffer buffer) {
        var excerpt = report.illustrations().excerpts().get(finding);
        if (excerpt == null) {
            int end = buffer.offsetOfReported(finding.line(), finding.column());
            return buffer.text().startsWith(">", end - 1)
                    ? new Span(Math.max(buffer.text().lastIndexOf('<', end - 1), 0), end) : Span.at(end);
        }
        Region region = excerpt.region();
        return new Span(buffer.offsetOfReported(region.startLine(), region.startColumn()),
                buffer.offsetOfReported(region.endLine(), region.endColumn()));
    }

    private static DiagnosticSeverity severity(ListedFinding finding) {
        return switch (finding.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        };
    }
}
