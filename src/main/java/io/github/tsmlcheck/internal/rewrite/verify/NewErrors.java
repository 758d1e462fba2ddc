package io.github.tsmlcheck.internal.rewrite.verify;

import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Severity;
import io.github.tsmlcheck.internal.report.DocumentReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Finds an error that a rewrite has made, as against one that it has brought to light. */
final class NewErrors {
    /** Nothing is judged in a wrong namespace, or behind a link that leads nowhere. */
    private static final Set<String> HIDE_ALL = Set.of("namespace", "xlink-valid-local-reference");
    /** For the rule of a mended finding, the rules that could not be judged before. */
    private static final Map<String, Set<String>> HIDDEN_BY = Map.of(
            "iso8601-time", Set.of("time-zone", "time-increasing"),
            "time-zone", Set.of("time-increasing"),
            "schema", Set.of("schema"),
            "timeseries-metadata", Set.of("schema"),
            "observation-type", Set.of("result"),
            "vocabulary-references", Set.of("result"));

    private NewErrors() {
    }

    /** The source is checked only if the result has errors. */
    static Optional<ListedFinding> first(Supplier<DocumentReport> source, DocumentReport result) {
        if (result.count(Severity.ERROR) == 0) {
            return Optional.empty();
        }
        Map<String, Long> before = source.get().counts();
        Map<String, Long> after = result.counts();
        List<String> mended = before.keySet().stream()
                .filter(id -> after.getOrDefault(id, 0L) < before.getOrDefault(id, 0L))
                .map(ListedFinding::ruleOf).toList();
        return result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .filter(error -> after.getOrDefault(error.id(), 0L) > before.getOrDefault(error.id(), 0L))
                .filter(error -> mended.stream().noneMatch(rule -> HIDE_ALL.contains(rule)
                        || HIDDEN_BY.getOrDefault(rule, Set.of()).contains(error.rule())))
                .findFirst();
    }
}
