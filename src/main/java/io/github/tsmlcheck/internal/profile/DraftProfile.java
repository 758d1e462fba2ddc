package io.github.tsmlcheck.internal.profile;

import io.github.tsmlcheck.internal.findings.Phrases;
import io.github.tsmlcheck.internal.findings.Policy;
import io.github.tsmlcheck.internal.findings.Wording;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import net.sf.saxon.om.NodeInfo;

/** Notes a publisher's habits as documents are checked, and writes a profile to start from. Thread-safe. */
public final class DraftProfile implements Policy.Adviser {
    private static final int MAX_SPELLINGS = 200;

    private final Map<Habit.Kind, SortedMap<String, String>> guesses = new EnumMap<>(Habit.Kind.class);
    private final Set<Habit.Kind> cut = EnumSet.noneOf(Habit.Kind.class);

    @Override
    public synchronized Wording reword(String id, NodeInfo node, Wording wording) {
        Habit.behind(id, node).ifPresent(habit -> {
            SortedMap<String, String> ofKind = guesses.computeIfAbsent(habit.kind(), kind -> new TreeMap<>());
            ofKind.merge(habit.written().get(0), Objects.requireNonNullElse(wording.suggestion(), ""),
                    BinaryOperator.maxBy(Comparator.naturalOrder()));
            if (ofKind.size() > MAX_SPELLINGS) {
                ofKind.remove(ofKind.lastKey());
                cut.add(habit.kind());
            }
        });
        return wording;
    }

    /** As it stands it changes nothing: whatever would state a meaning is a comment. */
    public synchronized String text() {
        StringBuilder text = new StringBuilder("""
                # A tsmlcheck profile; name it with --config. Each line below that begins with # is a guess or a blank.
                # Make it true of this publisher, and only then remove the #: fix writes what a profile states.
                version = 1
                """);
        option(text, Habit.Kind.ZONE, "Times such as %s have no zone. Give Z, an offset such as +10:00, or a region.",
                "assume-zone = \"\"");
        option(text, Habit.Kind.BARE_DATE, "Dates such as %s have no time of day. Give it as hh:mm:ss, and their zone.",
                "assume-time = \"\"" + (guesses.containsKey(Habit.Kind.ZONE) ? "" : "\n# assume-zone = \"\""));
        option(text, Habit.Kind.GAP_MARKER, "Values such as %s may mark gaps.",
                of(Habit.Kind.GAP_MARKER).keySet().stream().map(Habit::plainNumber).distinct()
                        .map(marker -> marker.matches("-?[0-9]{1,15}(\\.[0-9]+)?") ? marker : quoted(marker))
                        .collect(Collectors.joining(", ", "no-data = [", "]")));
        table(text, Habit.Kind.UNIT, "units", "what this publisher writes = its UCUM code");
        table(text, Habit.Kind.TERM, "terms", "what this publisher writes = the URI of the term");
        table(text, Habit.Kind.TITLE, "titles", "a link = its title");
        return text.toString();
    }

    private SortedMap<String, String> of(Habit.Kind kind) {
        return guesses.getOrDefault(kind, Collections.emptySortedMap());
    }

    private void option(StringBuilder text, Habit.Kind kind, String explanation, String line) {
        if (guesses.containsKey(kind)) {
            text.append("\n# ").append(explanation.replace("%s", quoted(of(kind).firstKey()))).append("\n# ")
                    .append(line).append('\n');
        }
    }

    private void table(StringBuilder text, Habit.Kind kind, String name, String explanation) {
        text.append("\n[").append(name).append("]  # ").append(explanation).append('\n');
        of(kind).forEach((written, guess) ->
                text.append("# ").append(quoted(written)).append(" = ").append(quoted(guess)).append('\n'));
        if (cut.contains(kind)) {
            text.append("# There are more than these ").append(MAX_SPELLINGS).append(".\n");
        }
    }

    private static String quoted(String text) {
        return '"' + Phrases.oneLine(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
